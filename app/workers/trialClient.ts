import type { Remote } from 'comlink';
import { design } from '../store';
import { about } from './aboutModel';
import { Lane } from './Lane';
import type { TrialApi } from './trial.worker';

export const trying = new Lane<TrialApi>(
  () => new Worker(new URL('./trial.worker.ts', import.meta.url), { type: 'module' }),
);

/** Asks about the present schema. `undefined` if it is cancelled. */
export function askTrial<T>(call: (api: Remote<TrialApi>) => Promise<T>): Promise<T | undefined> {
  return trying.ask(about(design.getState().model, call));
}
