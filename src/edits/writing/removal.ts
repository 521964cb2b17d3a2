import {
  endOfLine,
  endOfPreviousLine,
  isLineEnd,
  startOfLine,
  startOfNextLine,
  startsLine,
} from '../../text/lines';
import { type Range, replaceRange, type TextEdit } from '../../text/textEdit';
import { readToken } from '../../syntax/tokens';
import { type Item, trailingComment, trimmingsOf } from './neighbours';

/** Removes an item with its attached comments, and leaves no doubled separator or blank line behind. */
export function removeItem(text: string, item: Item): TextEdit {
  const trimmings = trimmingsOf(text, item);
  return replaceRange(
    trimmings ? withBlankLines(text, trimmings.above.start, item) : withSeparator(text, item),
    '',
  );
}

/**
 * Removes a range that goes only because its last item does, such as a pair of braces.
 * Comments in and around it stay, unless they are that item's.
 */
export function removeShell(text: string, shell: Item, item: Item, lineEnd: string): TextEdit {
  const own = trimmingsOf(text, item);
  const kept = [
    ...commentsIn(text, { start: shell.start, end: Math.max(shell.start, own?.above.start ?? item.start) }),
    ...commentsIn(text, { start: Math.min(shell.end, own?.trailing.end ?? item.end), end: shell.end }),
  ];
  const end = Math.max(shell.end, own?.trailing.end ?? 0);
  const ownsLines = startsLine(text, shell.start) && text.slice(end, endOfLine(text, end)).trim() === '';
  if (kept.length === 0 && ownsLines) {
    return replaceRange(withBlankLines(text, startOfLine(text, shell.start), { ...shell, end }), '');
  }
  const start = ownsLines ? shell.start : skipBack(text, shell.start, /[ \t]/);
  if (kept.length === 0) return replaceRange({ start, end }, '');
  const closing = end < text.length && !isLineEnd(text[end]) ? lineEnd : '';
  return replaceRange({ start, end }, (ownsLines ? '' : ' ') + kept.join(lineEnd) + closing);
}

/** Removes something that follows other text on its line, such as an applied directive, with the space before it. */
export function removeSuffix(text: string, item: Item, lineEnd: string): TextEdit {
  if (startsLine(text, item.start)) return removeShell(text, item, item, lineEnd);
  return replaceRange({ start: skipBack(text, item.start, /[ \t]/), end: item.end }, '');
}

export function commentsIn(text: string, { start, end }: Range): string[] {
  const slice = text.slice(start, end);
  const comments: string[] = [];
  for (let offset = 0; offset < slice.length;) {
    const token = readToken(slice, offset);
    for (const [comment] of slice.slice(offset, token.start).matchAll(/#[^\r\n]*/g)) comments.push(comment);
    offset = token.end;
  }
  return comments;
}

function withBlankLines(text: string, firstLine: number, item: Item): Range {
  const isBlank = (line: number): boolean => text.slice(line, endOfLine(text, line)).trim() === '';
  const lineBefore = (line: number): number => startOfLine(text, endOfPreviousLine(text, line));
  let start = firstLine;
  let end = startOfNextLine(text, item.end);
  const isLast = end === text.length || /^[ \t]*[})]/.test(text.slice(end, endOfLine(text, end)));
  const isFirst = start === 0 || (/[{(]/.test(text.charAt(item.floor - 1)) && lineBefore(start) < item.floor);
  if (isFirst) {
    while (end < text.length && isBlank(end)) end = startOfNextLine(text, end);
  } else if (isLast || isBlank(end)) {
    while (start > 0 && isBlank(lineBefore(start))) start = lineBefore(start);
  }
  // A file without a final line end does not gain one.
  if (endOfLine(text, item.end) === text.length && start > 0) start = endOfPreviousLine(text, start);
  return { start, end };
}

function withSeparator(text: string, item: Item): Range {
  let next = item.end;
  while (/[ \t,]/.test(text.charAt(next))) next++;
  const endsRun = /^[})\]#\r\n]?$/.test(text.charAt(next));
  if (!endsRun || startsLine(text, item.start)) return { start: item.start, end: next };
  const start = skipBack(text, item.start, /[ \t,]/);
  // After an opening bracket, a comma that followed the item would have nothing to follow.
  const isFirst = /[{([]/.test(text.charAt(start - 1));
  return { start, end: (isFirst ? trailingComment(text, item.end)?.start : undefined) ?? item.end };
}

function skipBack(text: string, offset: number, pattern: RegExp): number {
  let at = offset;
  while (pattern.test(text.charAt(at - 1))) at--;
  return at;
}
