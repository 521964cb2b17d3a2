import { create } from 'zustand';
import type { Trial } from '../../../src/formats/design';
import type { Fault } from '../../../src/trial/assist';
import type { Response, RunOptions } from '../../../src/trial/runOperation';
import { messageOf } from '../../../src/text/wording';
import { announce } from '../../shell/announce';
import { notify } from '../../shell/notices';
import { design } from '../../store';
import { askTrial, trying } from '../../workers/trialClient';
import { showLowerTab } from '../lowerTabs';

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

const QUIET_TIME = 250;

export function shownTrial(): Trial {
  return design.getState().trials[useTrials.getState().index] ?? BLANK;
}

export function showTrial(index: number): void {
  useTrials.setState(({ shown }) => ({ index, shown: shown + 1, response: undefined }));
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

/** Validates the saved operations after each change to them or to the schema. */
export function keepTrialsChecked(): void {
  let timer: number | undefined;
  async function check(): Promise<void> {
    const { trials, isChecked } = design.getState();
    if (!isChecked) return;
    // While no schema can be built, the last verdict stands.
    const faults =
      trials.length === 0
        ? []
        : await askTrial((api) => api.faults(trials.map(({ text }) => text))).catch(() => undefined);
    if (faults && trials === design.getState().trials) useTrials.setState({ faults });
  }
  design.subscribe((state, previous) => {
    if (state.id !== previous.id) {
      showTrial(0);
      useTrials.setState({ faults: [] });
    }
    if (state.trials === previous.trials && state.isChecked === previous.isChecked) return;
    clearTimeout(timer);
    timer = setTimeout(() => void check(), QUIET_TIME);
  });
}
