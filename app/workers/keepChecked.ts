import { filesOf } from '../../src/store/state';
import { messageOf } from '../../src/text/wording';
import { notify } from '../shell/notices';
import { design } from '../store';
import { schemaWorker } from './clients';

/** Long enough that a word being typed is not flagged at each letter. */
const QUIET_TIME = 180;

/** Has the worker find the problems after each change, one check at a time. */
export function keepChecked(): void {
  let timer: number | undefined;
  let queue = Promise.resolve();

  async function check(): Promise<void> {
    const state = design.getState();
    if (state.isChecked) return;
    try {
      design.setProblems(state, await schemaWorker().check(filesOf(state), state.settings));
    } catch (error) {
      notify('error', `The schema could not be checked: ${messageOf(error)}`);
    }
  }

  design.subscribe(({ model, settings, lastChange }, previous) => {
    if (model === previous.model && settings === previous.settings) return;
    clearTimeout(timer);
    timer = setTimeout(() => (queue = queue.then(check)), lastChange.origin === 'editor' ? QUIET_TIME : 0);
  });
}
