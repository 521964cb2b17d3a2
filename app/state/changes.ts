import { create } from 'zustand';
import { type Change, type Comparison, NO_DIFFERENCE } from '../../src/changes/change';
import { BUILT_IN_SCALARS } from '../../src/model/kinds';
import type { Command } from '../ui/command';

/** What is highlighted on a card and its rows, by coordinate. */
export type Highlights = ReadonlyMap<string, Change['effect']>;

/** The comparison with the baseline, and how it is shown. None of it is saved. */
export interface ChangesState extends Comparison {
  /** What has last been broken on the canvas. */
  readonly breakingWarning?:
    { readonly message: string; readonly changes: readonly Change[]; readonly action: Command } | undefined;
  readonly isComparing: boolean;
  readonly isHighlighted: boolean;
  readonly showsOnlyChanged: boolean;
  /** By card. Empty unless `isHighlighted`. */
  readonly highlights: ReadonlyMap<string, Highlights>;
}

export const useChanges = create<ChangesState>(() => ({
  ...NO_DIFFERENCE,
  isComparing: false,
  isHighlighted: false,
  showsOnlyChanged: false,
  highlights: new Map(),
}));

/** A built-in scalar goes with its last use, which has a change of its own. */
export function withCards(changes: readonly Change[]): Change[] {
  return changes.filter(({ coordinate }) => !BUILT_IN_SCALARS.includes(coordinate));
}
