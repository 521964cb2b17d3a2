import type { FileChange } from '../../../src/formats/reconcile';
import type { Step } from '../../../src/store/history';
import { listNames } from '../../../src/text/wording';
import { notify } from '../../shell/notices';
import { design } from '../../store';

/** The steps in the history that came from the disk, each with the names of its files. */
const taken = new WeakMap<Step, string[]>();

export function noteTaken(step: Step, changes: readonly FileChange[]): void {
  taken.set(
    step,
    changes.map(({ name }) => name),
  );
}

/** Someone who means to undo an edit of their own may not know that the disk has changed since. */
export function warnOfUndoingTaken(): void {
  design.subscribe(({ history: { undone } }, previous) => {
    const step = undone.length > previous.history.undone.length ? undone.at(-1) : undefined;
    const names = step && taken.get(step);
    if (!names) return;
    const run = (): void => {
      while (design.getState().history.undone.includes(step)) design.redo();
    };
    notify(
      'note',
      `That undid a change made on disk, to ${listNames(names)}. Saving would undo it there too.`,
      {
        action: { label: 'Redo it', run },
      },
    );
  });
}
