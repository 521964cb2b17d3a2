import { countBelow } from '../lib/countBelow';

/** Offsets are UTF-16 code units, and `end` is exclusive. */
export interface Range {
  readonly start: number;
  readonly end: number;
}

/** A list of text edits is sorted, never overlaps, and counts in the text before any of them. */
export interface TextEdit extends Range {
  readonly text: string;
}

/** A string, or a rope. */
export interface Sliceable {
  readonly length: number;
  slice(start: number, end: number): string;
}

export function insertAt(offset: number, text: string): TextEdit {
  return { start: offset, end: offset, text };
}

export function replaceRange({ start, end }: Range, text: string): TextEdit {
  return { start, end, text };
}

/** V8 keeps a whole string alive for a slice of it. What outlives a version of a file is copied first. */
export function detach(slice: string): string {
  return ` ${slice}`.slice(1);
}

/** Insertions at one offset keep their order. */
export function sortEdits(edits: readonly TextEdit[]): TextEdit[] {
  return edits.toSorted((a, b) => a.start - b.start || a.end - b.end);
}

export function applyEdits(text: string, edits: readonly TextEdit[]): string {
  let result = '';
  let offset = 0;
  for (const edit of edits) {
    if (edit.start < offset || edit.end < edit.start || edit.end > text.length) {
      throw new RangeError(`The text edit at ${edit.start}-${edit.end} overlaps another or leaves the text.`);
    }
    result += text.slice(offset, edit.start) + edit.text;
    offset = edit.end;
  }
  return result + text.slice(offset);
}

export function growthOf(edit: TextEdit): number {
  return edit.text.length - (edit.end - edit.start);
}

/** The edits that turn `applyEdits(text, edits)` back into `text`. */
export function invertEdits(text: Sliceable, edits: readonly TextEdit[]): TextEdit[] {
  let shift = 0;
  return edits.map((edit) => {
    const start = edit.start + shift;
    shift += growthOf(edit);
    return { start, end: start + edit.text.length, text: detach(text.slice(edit.start, edit.end)) };
  });
}

/** Where an offset ends up. `side` decides for one at an insertion or inside replaced text. */
export function mapOffset(offset: number, edits: readonly TextEdit[], side: 'before' | 'after'): number {
  let shift = 0;
  for (const edit of edits) {
    if (edit.start > offset || (edit.start === offset && (side === 'before' || edit.end > offset))) break;
    if (edit.end > offset) return edit.start + shift + (side === 'after' ? edit.text.length : 0);
    shift += growthOf(edit);
  }
  return offset + shift;
}

/** As `mapOffset`, for many offsets: each reads only the edits around it. */
export function createOffsetMapper(
  edits: readonly TextEdit[],
): (offset: number, side: 'before' | 'after') => number {
  let total = 0;
  const shifts = edits.map((edit) => (total += growthOf(edit)));
  return (offset, side) => {
    const first = countBelow(edits, offset, ({ end }) => end);
    const near = edits.slice(
      first,
      countBelow(edits, offset + 1, ({ start }) => start),
    );
    return (shifts[first - 1] ?? 0) + mapOffset(offset, near, side);
  };
}

/** Where the character at an offset ends up, or `undefined` if it is replaced. */
export function mapCharacter(offset: number, edits: readonly TextEdit[]): number | undefined {
  const replaced = edits.some((edit) => edit.start <= offset && offset < edit.end);
  return replaced ? undefined : mapOffset(offset, edits, 'after');
}

/** One list with the effect of `first` and then `second`. `between` is the text after `first`. */
export function composeEdits(
  first: readonly TextEdit[],
  second: readonly TextEdit[],
  between: Sliceable,
): TextEdit[] {
  // Both lists are laid over `between`, and each run of touching spans becomes one edit.
  let shift = 0;
  const spans: (Range & { growth: number; later?: TextEdit })[] = first.map((edit) => {
    const start = edit.start + shift;
    shift += growthOf(edit);
    return { start, end: start + edit.text.length, growth: growthOf(edit) };
  });
  for (const later of second) spans.push({ start: later.start, end: later.end, growth: 0, later });
  spans.sort((a, b) => a.start - b.start);

  const runs: { start: number; end: number; growth: number; edits: TextEdit[] }[] = [];
  for (const { start, end, growth, later } of spans) {
    let run = runs.at(-1);
    if (!run || run.end < start) runs.push((run = { start, end, growth: 0, edits: [] }));
    run.end = Math.max(run.end, end);
    run.growth += growth;
    if (later) run.edits.push(shiftEdit(later, -run.start));
  }

  shift = 0;
  return runs.map((run) => {
    const start = run.start - shift;
    shift += run.growth;
    return {
      start,
      end: run.end - shift,
      text: detach(applyEdits(between.slice(run.start, run.end), run.edits)),
    };
  });
}

export function shiftEdit(edit: TextEdit, by: number): TextEdit {
  return { start: edit.start + by, end: edit.end + by, text: edit.text };
}

const CHUNK = 4096;

/** The single smallest edit that turns one text into the other, or none if they are equal. */
export function editsBetween(before: string, after: string): TextEdit[] {
  if (before === after) return [];
  const shorter = Math.min(before.length, after.length);
  // Whole chunks are compared natively, which is many times quicker.
  const isSame = (at: number, other: number): boolean =>
    before.slice(at, at + CHUNK) === after.slice(other, other + CHUNK);
  let head = 0;
  while (head + CHUNK <= shorter && isSame(head, head)) head += CHUNK;
  while (head < shorter && before.charCodeAt(head) === after.charCodeAt(head)) head++;
  // An editor cannot change half of a surrogate pair.
  if (/[\uD800-\uDBFF]/.test(before.charAt(head - 1))) head--;
  let tail = 0;
  while (tail + CHUNK <= shorter - head && isSame(before.length - tail - CHUNK, after.length - tail - CHUNK))
    tail += CHUNK;
  while (
    tail < shorter - head &&
    before.charCodeAt(before.length - 1 - tail) === after.charCodeAt(after.length - 1 - tail)
  ) {
    tail++;
  }
  if (tail > 0 && /[\uDC00-\uDFFF]/.test(before.charAt(before.length - tail))) tail--;
  return [{ start: head, end: before.length - tail, text: after.slice(head, after.length - tail) }];
}
