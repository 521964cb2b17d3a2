import { composeEdits, invertEdits, sortEdits, type Sliceable, type TextEdit } from './textEdit';

/** Text edits by file name. A file without edits has no entry. */
export type Changes = ReadonlyMap<string, readonly TextEdit[]>;

export interface FileEdit extends TextEdit {
  readonly file: string;
}

export const NO_CHANGES: Changes = new Map();

export function collectChanges(edits: readonly FileEdit[]): Changes {
  const byFile = new Map<string, TextEdit[]>();
  for (const { file, start, end, text } of edits) {
    if (start === end && text === '') continue;
    const list = byFile.get(file) ?? [];
    list.push({ start, end, text });
    byFile.set(file, list);
  }
  return new Map([...byFile].map(([file, list]) => [file, joinDeletions(sortEdits(list))]));
}

/** Two neighbours that are removed together may both claim the white space between them. */
function joinDeletions(sorted: readonly TextEdit[]): TextEdit[] {
  const joined: TextEdit[] = [];
  for (const edit of sorted) {
    const last = joined.at(-1);
    if (last?.text === '' && edit.text === '' && edit.start < last.end) {
      joined[joined.length - 1] = { ...last, end: Math.max(last.end, edit.end) };
    } else joined.push(edit);
  }
  return joined;
}

export function invertChanges(changes: Changes, textBefore: (file: string) => Sliceable): Changes {
  return new Map([...changes].map(([file, edits]) => [file, invertEdits(textBefore(file), edits)]));
}

export function composeChanges(
  first: Changes,
  second: Changes,
  textBetween: (file: string) => Sliceable,
): Changes {
  const composed = new Map(first);
  for (const [file, edits] of second) {
    const earlier = first.get(file);
    composed.set(file, earlier ? composeEdits(earlier, edits, textBetween(file)) : edits);
  }
  return composed;
}
