import { askTrial } from '../../commands/actions/operations';
import { design } from '../../state/design';
import { showTrial, useTrials } from '../../state/operations';

const QUIET_TIME = 250;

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
