import type { Position, Positions } from '../diagram/geometry';
import { hasOwnLayout, type ViewState, type Level } from '../diagram/view';

/** Each level has its own positions, and so has a view with a layout of its own. */
const POSITION_SETS = ['positions', 'overviewPositions', 'focusPositions'] as const;

export type PositionSet = (typeof POSITION_SETS)[number];

export type PositionSets = Readonly<Record<PositionSet, Positions>>;

/** Positions by coordinate. `undefined` takes one away. */
export type Moves = ReadonlyMap<string, Position | undefined>;

export type MovesBySet = Readonly<Partial<Record<PositionSet, Moves | undefined>>>;

export const SET_OF_LEVEL = {
  everything: 'positions',
  overview: 'overviewPositions',
} as const satisfies Record<Level, PositionSet>;

export const NO_MOVES: Moves = new Map();

export function positionSetOf(viewState: ViewState): PositionSet {
  return hasOwnLayout(viewState) ? 'focusPositions' : SET_OF_LEVEL[viewState.level];
}

export function forEachSet<Value>(make: (set: PositionSet) => Value): Record<PositionSet, Value> {
  return {
    positions: make('positions'),
    overviewPositions: make('overviewPositions'),
    focusPositions: make('focusPositions'),
  };
}

export function hasMoves(moves: MovesBySet): boolean {
  return POSITION_SETS.some((set) => (moves[set] ?? NO_MOVES).size > 0);
}

export function withMoves(positions: Positions, moves: Moves): Positions {
  if (moves.size === 0) return positions;
  const moved = new Map(positions);
  for (const [id, point] of moves) {
    if (point) moved.set(id, point);
    else moved.delete(id);
  }
  return moved;
}

export function movesBetween(from: Positions, to: Positions): Moves {
  const moves = new Map<string, Position | undefined>();
  if (from === to) return moves;
  for (const id of from.keys()) if (!to.has(id)) moves.set(id, undefined);
  for (const [id, point] of to) {
    const old = from.get(id);
    if (old?.x !== point.x || old.y !== point.y || old.region !== point.region) moves.set(id, point);
  }
  return moves;
}
