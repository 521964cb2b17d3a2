import type { StoreApi } from 'zustand';
import type { DesignStore } from '../../../src/store/designStore';
import { messageOf } from '../../../src/text/wording';
import { debounce } from '../../lib/debounce';
import type { CanvasState } from '../../state/canvas';
import type { Notify } from '../../state/notices';
import { checkWorker } from './schemaClient';
import { withModel } from './withModel';

/** Long enough that a word being typed is not flagged at each letter. */
const QUIET_TIME = 180;
/** A long check that starts between two words is given up, and with few cores it slows the next word. So it waits longer. */
const LONGEST_QUIET_TIME = 600;

interface Options {
  readonly design: DesignStore;
  readonly canvas: StoreApi<CanvasState>;
  readonly notify: Notify;
}

/** Has the worker find the problems now and after each change. */
export function keepChecked({ design, canvas, notify }: Options): void {
  let cancel: (() => void) | undefined;
  let running = 0;
  let quietTime = QUIET_TIME;
  let hasFailed = false;

  function checkIn(delay: number): void {
    cancel?.();
    cancel = debounce(delay, () => void check());
  }

  async function check(): Promise<void> {
    const state = design.getState();
    // With few cores the two would slow each other, and the picture is wanted first.
    if (canvas.getState().isArranging) checkIn(50);
    else if (!state.isChecked) {
      running++;
      const since = performance.now();
      try {
        const problems = await checkWorker.ask(
          withModel(state.model, (api) => api.check(state.settings.lintRules)),
        );
        if (problems) {
          quietTime = Math.min(LONGEST_QUIET_TIME, Math.max(QUIET_TIME, 3 * (performance.now() - since)));
          design.setProblems(state, problems);
        }
        hasFailed = false;
      } catch (error) {
        // Said once, and not again at each keystroke. The next change starts a new worker.
        if (!hasFailed) notify('error', `The schema could not be checked. ${messageOf(error)}`);
        hasFailed = true;
      } finally {
        running--;
      }
    }
  }

  design.subscribe(({ model, settings, lastChange }, previous) => {
    if (model === previous.model && settings === previous.settings) return;
    if (running > 0) checkWorker.ask((api) => api.giveUpCheck()).catch(() => undefined);
    // A moment's wait also lets the change be painted first.
    checkIn(lastChange.origin === 'editor' || canvas.getState().editing ? quietTime : 60);
  });
  checkIn(0);
}
