import { filesOf } from '../../src/store/state';
import { messageOf } from '../../src/text/wording';
import { useCanvas } from '../canvas/canvasStore';
import { notify } from '../shell/notices';
import { design } from '../store';
import { checking } from './schemaClient';

/** Long enough that a word being typed is not flagged at each letter. */
const QUIET_TIME = 180;

/** Has the worker find the problems now and after each change. */
export function keepChecked(): void {
  let timer: number | undefined;
  let hasFailed = false;

  function checkIn(delay: number): void {
    clearTimeout(timer);
    timer = setTimeout(() => void check(), delay);
  }

  async function check(): Promise<void> {
    const state = design.getState();
    // With few cores the two would slow each other, and the picture is wanted first.
    if (useCanvas.getState().isArranging) checkIn(50);
    else if (!state.isChecked) {
      try {
        const problems = await checking.ask((api) => api.check(filesOf(state), state.settings));
        if (problems) design.setProblems(state, problems);
        hasFailed = false;
      } catch (error) {
        // Said once, and not again at each keystroke. The next change starts a new worker.
        if (!hasFailed) notify('error', `The schema could not be checked. ${messageOf(error)}`);
        hasFailed = true;
      }
    }
  }

  design.subscribe(({ model, settings, lastChange }, previous) => {
    if (model === previous.model && settings === previous.settings) return;
    checking.ask((api) => api.giveUpCheck()).catch(() => undefined);
    // A moment's wait also lets the change be painted first.
    checkIn(lastChange.origin === 'editor' ? QUIET_TIME : 60);
  });
  checkIn(0);
}
