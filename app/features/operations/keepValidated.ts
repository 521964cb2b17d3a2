import { askOperationsWorker } from '../../commands/actions/operations';
import { design } from '../../state/design';
import { showOperation, useOperations } from '../../state/operations';

const QUIET_TIME = 250;

/** Validates the saved operations after each change to them or to the schema. */
export function keepOperationsValidated(): void {
  let timer: number | undefined;
  async function check(): Promise<void> {
    const { operations, isChecked } = design.getState();
    if (!isChecked) return;
    // While no schema can be built, the last result stands.
    const faults =
      operations.length === 0
        ? []
        : await askOperationsWorker((api) => api.faults(operations.map(({ text }) => text))).catch(
            () => undefined,
          );
    if (faults && operations === design.getState().operations) useOperations.setState({ faults });
  }
  design.subscribe((state, previous) => {
    if (state.id !== previous.id) {
      showOperation(0);
      useOperations.setState({ faults: [] });
    }
    if (state.operations === previous.operations && state.isChecked === previous.isChecked) return;
    clearTimeout(timer);
    timer = setTimeout(() => void check(), QUIET_TIME);
  });
}
