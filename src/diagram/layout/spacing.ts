import type { Point, Positions } from '../geometry';
import { STUB, TRACK } from '../routing/wire';
import { type Box, type Chord, snap } from './boxes';

const LEAST_CHANNEL = 56;

/** Sets the columns side by side, with a channel between each two that has a track for every line that runs along it. */
export function spaceColumns(columns: readonly (readonly Box[])[], chords: readonly Chord[]): Positions {
  const positions = new Map<string, Point>();
  const top = Math.min(...columns.map(([first]) => first?.y ?? 0));
  let x = 0;
  for (const boxes of columns) {
    for (const { cards, y } of boxes)
      for (const card of cards) positions.set(card.id, { x, y: y + card.top - top });
    const tracks = tracksAfter(boxes[0]?.column ?? 0, chords);
    const channel = Math.max(LEAST_CHANNEL, 2 * STUB + TRACK * (tracks - 1));
    x += snap(Math.max(...boxes.map(({ width }) => width))) + channel;
  }
  return positions;
}

/** The most lines that run side by side in the channel to the right of a column. */
function tracksAfter(column: number, chords: readonly Chord[]): number {
  const spans = chords.flatMap(({ from, to, fromOffset, toOffset, toNet, isOnRight }) => {
    const [first, last] = [Math.min(from.column, to.column), Math.max(from.column, to.column)];
    const isLoop = first === last;
    if (isLoop ? column !== (isOnRight ? first : first - 1) : column < first || column >= last) return [];
    const [start, end] = [from.y + fromOffset, to.y + toOffset];
    // A line through several channels does a part of its climbing in each.
    const at = (edge: number): number =>
      start + ((end - start) * (edge - from.column)) / (to.column - from.column);
    const ends = isLoop ? [start, end] : [at(column), at(column + 1)];
    return { top: Math.min(...ends), bottom: Math.max(...ends), toNet };
  });
  const countAt = (y: number): number =>
    new Set(spans.filter(({ top, bottom }) => top <= y && y <= bottom).map(({ toNet }) => toNet)).size;
  return Math.max(0, ...spans.map(({ top }) => countAt(top)));
}
