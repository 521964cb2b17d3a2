import { countBelow } from './lines';

/**
 * A text as an editor that knows only LF sees it. Translating offsets lets a file keep
 * whatever mix of line ends it came with.
 */
export interface LfView {
  readonly length: number;
  toView(offset: number): number;
  toText(viewOffset: number): number;
}

export function createLfView(text: string): LfView {
  const pairs: number[] = [];
  for (let at = text.indexOf('\r\n'); at !== -1; at = text.indexOf('\r\n', at + 2)) pairs.push(at);
  return {
    length: text.length - pairs.length,
    toView: (offset) => offset - countBelow(pairs, offset, (at) => at),
    toText: (viewOffset) => viewOffset + countBelow(pairs, viewOffset, (at, index) => at - index),
  };
}
