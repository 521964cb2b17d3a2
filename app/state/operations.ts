import { create } from 'zustand';
import type { Trial } from '../../src/formats/design';
import type { Response } from '../../src/trial/runOperation';
import type { Fault } from '../../src/trial/assist';
import { design } from './design';

interface Trials {
  readonly index: number;
  /** Rises when another text takes the place of the one in the editor. */
  readonly shown: number;
  /** Of each saved operation. */
  readonly faults: readonly (readonly Fault[])[];
  readonly prefersNull: boolean;
  readonly isRunning: boolean;
  readonly response: Response | undefined;
}

export const useTrials = create<Trials>(() => ({
  index: 0,
  shown: 0,
  faults: [],
  prefersNull: false,
  isRunning: false,
  response: undefined,
}));

export const BLANK: Trial = { text: '', variables: '' };

export function shownTrial(): Trial {
  return design.getState().trials[useTrials.getState().index] ?? BLANK;
}

export function showTrial(index: number): void {
  useTrials.setState(({ shown }) => ({ index, shown: shown + 1, response: undefined }));
}
