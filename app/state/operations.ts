import { create } from 'zustand';
import type { SavedOperation } from '../../src/design/design';
import type { Response } from '../../src/operations/runOperation';
import type { OperationProblem } from '../../src/operations/assist';
import { design } from './design';

interface OperationsState {
  readonly index: number;
  /** Rises when another text takes the place of the one in the editor. */
  readonly shown: number;
  /** Of each saved operation. */
  readonly faults: readonly (readonly OperationProblem[])[];
  readonly prefersNull: boolean;
  readonly isRunning: boolean;
  readonly response: Response | undefined;
}

export const useOperations = create<OperationsState>(() => ({
  index: 0,
  shown: 0,
  faults: [],
  prefersNull: false,
  isRunning: false,
  response: undefined,
}));

export const BLANK_OPERATION: SavedOperation = { text: '', variables: '' };

export function shownOperation(): SavedOperation {
  return design.getState().operations[useOperations.getState().index] ?? BLANK_OPERATION;
}

export function showOperation(index: number): void {
  useOperations.setState(({ shown }) => ({ index, shown: shown + 1, response: undefined }));
}
