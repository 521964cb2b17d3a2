import type { Remote } from 'comlink';
import type { Trial } from '../../../src/formats/design';
import { messageOf } from '../../../src/text/wording';
import type { RunOptions } from '../../../src/trial/runOperation';
import { announce } from '../../lib/announce';
import type { TrialApi } from '../../services/workers/operations.worker';
import { trying } from '../../services/workers/operationsClient';
import { about } from '../../services/workers/withModel';
import { design } from '../../state/design';
import { showLowerTab } from '../../state/lowerTabs';
import { notify } from '../../state/notices';
import { shownTrial, showTrial, useTrials } from '../../state/operations';

/** Asks the worker about the present schema. `undefined` if it is cancelled. */
export function askTrial<T>(call: (api: Remote<TrialApi>) => Promise<T>): Promise<T | undefined> {
  return trying.ask(about(design.getState().model, call));
}

export function changeTrial(change: Partial<Trial>): void {
  design.setTrials(
    design.getState().trials.toSpliced(useTrials.getState().index, 1, { ...shownTrial(), ...change }),
  );
}

export function addTrial(trial: Trial): void {
  const others = design
    .getState()
    .trials.filter(
      ({ text, variables }) =>
        (text + variables).trim() !== '' && (text !== trial.text || variables !== trial.variables),
    );
  design.setTrials([...others, trial]);
  showTrial(others.length);
  showLowerTab('Try a query');
}

export function removeTrial(): void {
  const [trial, { index }] = [shownTrial(), useTrials.getState()];
  design.setTrials(design.getState().trials.toSpliced(index, 1));
  showTrial(Math.max(0, index - 1));
  if (trial.text.trim() !== '')
    notify('note', 'Deleted the operation.', { action: { label: 'Undo', run: () => addTrial(trial) } });
}

export async function queryThis(coordinate: string): Promise<void> {
  try {
    const trial = await askTrial((api) => api.queryFor(coordinate));
    if (!trial) return;
    addTrial(trial);
    await runTrial();
  } catch (error) {
    notify('refusal', messageOf(error));
  }
}

let runs = 0;

export async function runTrial(caret?: RunOptions['caret']): Promise<void> {
  if (useTrials.getState().isRunning) trying.stop();
  const [own, trial, { prefersNull, shown }] = [++runs, shownTrial(), useTrials.getState()];
  useTrials.setState({ isRunning: true });
  const response = await askTrial((api) => api.run(trial, { prefersNull, caret })).catch(
    (error: unknown) => ({ text: '', notes: [messageOf(error)] }),
  );
  if (own !== runs) return;
  if (response) announce(response.text === '' ? response.notes.join(' ') : 'The response is ready.');
  useTrials.setState({
    isRunning: false,
    response:
      shown === useTrials.getState().shown
        ? (response ?? { text: '', notes: ['The run was cancelled.'] })
        : undefined,
  });
}
