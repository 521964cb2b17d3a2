import { growthOf, type TextEdit } from '../text/textEdit';

/** A pause this long, in milliseconds, ends a run. */
const PAUSE = 1500;

/** Names the history group of each editor change, so that a run of keystrokes in one place is undone as one. */
export function createTypingRuns(): (file: string, edits: readonly TextEdit[], time: number) => string {
  let run = 0;
  let last: { file: string; start: number; end: number; time: number } | undefined;
  return (file, edits, time) => {
    const [first] = edits;
    // Two characters allow for a bracket that closes itself. More is a paste, which is a step of its own.
    const isKeystroke = first !== undefined && first.text.trim().length <= 2;
    const isAdjacent = first && last?.file === file && first.start <= last.end + 1 && first.end >= last.start;
    const isSmall = first !== undefined && growthOf(first) >= -8;
    if (!isKeystroke || !isAdjacent || !isSmall || time - (last?.time ?? 0) > PAUSE) run++;
    last = isKeystroke ? { file, start: first.start, end: first.start + first.text.length, time } : undefined;
    return `typing ${run}`;
  };
}
