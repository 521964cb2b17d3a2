import { create } from 'zustand';
import { type Change, type Comparison, NO_DIFFERENCE } from '../../src/changes/change';
import { BUILT_IN_SCALARS } from '../../src/model/kinds';
import type { Command } from '../ui/command';

/** What is painted on a card and its rows, by coordinate. */
export type Paint = ReadonlyMap<string, Change['effect']>;

/** The comparison with the baseline, and how it is shown. None of it is saved. */
export interface Review extends Comparison {
  /** What has last been broken on the canvas. */
  readonly caution?:
    { readonly message: string; readonly changes: readonly Change[]; readonly action: Command } | undefined;
  readonly isComparing: boolean;
  readonly isPainted: boolean;
  readonly showsOnlyChanged: boolean;
  /** By card. Empty unless `isPainted`. */
  readonly paints: ReadonlyMap<string, Paint>;
}

export const useReview = create<Review>(() => ({
  ...NO_DIFFERENCE,
  isComparing: false,
  isPainted: false,
  showsOnlyChanged: false,
  paints: new Map(),
}));

/** A built-in scalar goes with its last use, which has a change of its own. */
export function withCards(changes: readonly Change[]): Change[] {
  return changes.filter(({ coordinate }) => !BUILT_IN_SCALARS.includes(coordinate));
}
