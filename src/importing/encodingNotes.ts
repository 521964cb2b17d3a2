import { isCodePage } from '../text/codePages';
import type { EncodedText } from '../text/encoding';
import { findStrayLines } from '../text/strayBytes';

const MOST_LINES = 5;

/** Names a guessed encoding, and the lines of bytes that it could not read. */
export function describeDecoding(subject: string, { text, encoding }: EncodedText): string[] {
  const notes = isCodePage(encoding)
    ? [
        `${subject} is not UTF-8, and was read as ${encoding}. If its text looks wrong, choose another encoding in the designer's status bar.`,
      ]
    : [];
  const lines = findStrayLines(text);
  if (lines.length === 0) return notes;
  const shown = lines.slice(0, MOST_LINES).join(', ') + (lines.length > MOST_LINES ? ', …' : '');
  return [
    ...notes,
    `${subject} (${lines.length > 1 ? 'lines' : 'line'} ${shown}) has stray bytes, which cannot be read as ${encoding}. They are kept as they are until you retype them.`,
  ];
}
