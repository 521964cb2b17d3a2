import type { Chord } from './boxes';

// Costs, in pixels of length that are as bad.
const CROSSING = 420;
const COLUMN = 110;
/** For each column that a line must find its way through. */
const PASSING = 300;
const LOOP = 150;
const BEND = 30;
const BACKWARD = 70;
/** The share of its costs that a line has if it is seldom drawn. */
const ON_DEMAND = 0.06;

function lengthOf({ from, to, fromOffset, toOffset, isTwoWay, isDrawn }: Chord): number {
  const across = Math.abs(to.column - from.column);
  const down = Math.abs(to.y + toOffset - from.y - fromOffset);
  const length =
    (across === 0 ? LOOP : COLUMN + PASSING * (across - 1)) +
    (down === 0 ? 0 : BEND + down / 2) +
    (!isTwoWay && to.column <= from.column ? BACKWARD : 0);
  return isDrawn ? length : length * ON_DEMAND;
}

export function costOf(chords: readonly Chord[]): number {
  return chords.reduce((sum, { length, crossings }) => sum + length + (CROSSING * crossings) / 2, 0);
}

function mayJoin(a: Chord, b: Chord): boolean {
  return a.toNet === b.toNet || a.fromNet === b.fromNet;
}

/**
 * Whether the chords of boxes that have moved cost at most `allowance` more than before. If so, they follow their boxes.
 * Only crossings among the `counted` chords are looked for.
 */
export function acceptMove(moving: readonly Chord[], counted: readonly Chord[], allowance: number): boolean {
  const crossable = counted.length > 0 ? moving.filter(({ isDrawn }) => isDrawn) : [];
  let left = allowance;
  for (const chord of moving) left += chord.length - lengthOf(chord) + CROSSING * chord.crossings;
  // Most moves fail here, where all their old crossings are taken to be gone and no new one is counted yet.
  if (left < 0) return false;
  for (const chord of crossable) chord.next.follow(chord);
  for (const chord of crossable) {
    for (const other of counted) {
      // A pair of moving chords is met twice, as it was among the old crossings, so half of either is taken back.
      const count = other.isMoving
        ? (Number(chord.next.crosses(other.next)) + Number(chord.line.crosses(other.line))) / 2
        : Number(chord.next.crosses(other.line));
      if (count > 0 && !mayJoin(chord, other)) left -= CROSSING * count;
    }
    if (left < 0) return false;
  }
  for (const chord of moving) chord.length = lengthOf(chord);
  for (const chord of crossable) follow(chord, counted);
  return true;
}

/** Takes in where the chords lie at first. */
export function measureChords(chords: readonly Chord[], counted: readonly Chord[]): void {
  for (const chord of chords) {
    chord.length = lengthOf(chord);
    chord.line.follow(chord);
  }
  for (const chord of counted)
    chord.crossings = counted.filter(
      (other) => chord.line.crosses(other.line) && !mayJoin(chord, other),
    ).length;
}

function follow(chord: Chord, counted: readonly Chord[]): void {
  const { line, next } = chord;
  for (const other of counted) {
    const change = Number(next.crosses(other.line)) - Number(line.crosses(other.line));
    if (change === 0 || mayJoin(chord, other)) continue;
    chord.crossings += change;
    other.crossings += change;
  }
  chord.line = next;
  chord.next = line;
}
