import { countBelow } from '../lib/countBelow';
import { growthOf, type Sliceable, type TextEdit } from './textEdit';

/**
 * A text as an editor that knows only LF sees it. Translating offsets lets a file keep
 * whatever mix of line ends it came with.
 */
export interface LfView {
  readonly length: number;
  toView(offset: number): number;
  toText(viewOffset: number): number;
  /** The view of the text that these edits have led to. Only their surroundings are read. */
  follow(text: Sliceable, edits: readonly TextEdit[]): LfView;
}

export function createLfView(text: string): LfView {
  return viewOf(text.length, findPairs(text));
}

/** `pairs` has the offset of each CRLF. */
function viewOf(length: number, pairs: readonly number[]): LfView {
  return {
    length: length - pairs.length,
    toView: (offset) => offset - countBelow(pairs, offset, (at) => at),
    toText: (viewOffset) => viewOffset + countBelow(pairs, viewOffset, (at, index) => at - index),
    follow: (text, edits) => viewOf(text.length, movePairs(pairs, text, edits)),
  };
}

function findPairs(text: string): number[] {
  const pairs: number[] = [];
  for (let at = text.indexOf('\r\n'); at !== -1; at = text.indexOf('\r\n', at + 2)) pairs.push(at);
  return pairs;
}

function movePairs(pairs: readonly number[], text: Sliceable, edits: readonly TextEdit[]): number[] {
  const moved: number[] = [];
  let [index, shift] = [0, 0];
  const keepBelow = (limit: number): void => {
    for (let at; (at = pairs[index]) !== undefined && at < limit; index++) moved.push(at + shift);
  };
  for (const edit of edits) {
    keepBelow(edit.start - 1);
    index = countBelow(pairs, edit.end, (at) => at);
    const from = Math.max(0, edit.start + shift - 1);
    for (const at of findPairs(text.slice(from, edit.start + shift + edit.text.length + 1)))
      if (from + at > (moved.at(-1) ?? -1)) moved.push(from + at);
    shift += growthOf(edit);
  }
  keepBelow(Infinity);
  return moved;
}
