import type { Remote } from 'comlink';
import type { Model } from '../../src/model/model';
import { filesOf } from '../../src/store/state';
import { design } from '../store';
import { Lane } from './Lane';
import type { TrialApi } from './trial.worker';

export const trying = new Lane<TrialApi>(
  () => new Worker(new URL('./trial.worker.ts', import.meta.url), { type: 'module' }),
);

const sent = new WeakMap<object, Model>();

/** Asks about the present schema, which is sent only if the worker does not have it. `undefined` if it is cancelled. */
export function askTrial<T>(call: (api: Remote<TrialApi>) => Promise<T>): Promise<T | undefined> {
  const state = design.getState();
  return trying.ask((api) => {
    if (sent.get(api) !== state.model) void api.setSchema(filesOf(state), state.settings.dialect);
    sent.set(api, state.model);
    return call(api);
  });
}
