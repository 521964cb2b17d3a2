import type { Remote } from 'comlink';
import type { SavedOperation } from '../../../src/design/design';
import { messageOf } from '../../../src/text/wording';
import type { RunOptions } from '../../../src/operations/runOperation';
import { announce } from '../../lib/announce';
import type { OperationsApi } from '../../services/workers/operations.worker';
import { operationsWorker } from '../../services/workers/operationsClient';
import { withModel } from '../../services/workers/withModel';
import { design } from '../../state/design';
import { showLowerTab } from '../../state/lowerTabs';
import { notify } from '../../state/notices';
import { shownOperation, showOperation, useOperations } from '../../state/operations';

/** Asks the worker about the present schema. `undefined` if it is cancelled. */
export function askOperationsWorker<T>(
  call: (api: Remote<OperationsApi>) => Promise<T>,
): Promise<T | undefined> {
  return operationsWorker.ask(withModel(design.getState().model, call));
}

export function changeOperation(change: Partial<SavedOperation>): void {
  design.setOperations(
    design
      .getState()
      .operations.toSpliced(useOperations.getState().index, 1, { ...shownOperation(), ...change }),
  );
}

export function addOperation(operation: SavedOperation): void {
  const others = design
    .getState()
    .operations.filter(
      ({ text, variables }) =>
        (text + variables).trim() !== '' && (text !== operation.text || variables !== operation.variables),
    );
  design.setOperations([...others, operation]);
  showOperation(others.length);
  showLowerTab('Try a query');
}

export function removeOperation(): void {
  const [operation, { index }] = [shownOperation(), useOperations.getState()];
  design.setOperations(design.getState().operations.toSpliced(index, 1));
  showOperation(Math.max(0, index - 1));
  if (operation.text.trim() !== '')
    notify('note', 'Deleted the operation.', {
      action: { label: 'Undo', run: () => addOperation(operation) },
    });
}

export async function queryThis(coordinate: string): Promise<void> {
  try {
    const operation = await askOperationsWorker((api) => api.queryFor(coordinate));
    if (!operation) return;
    addOperation(operation);
    await runShownOperation();
  } catch (error) {
    notify('refusal', messageOf(error));
  }
}

let runs = 0;

export async function runShownOperation(caret?: RunOptions['caret']): Promise<void> {
  if (useOperations.getState().isRunning) operationsWorker.stop();
  const [own, operation, { prefersNull, shown }] = [++runs, shownOperation(), useOperations.getState()];
  useOperations.setState({ isRunning: true });
  const response = await askOperationsWorker((api) => api.run(operation, { prefersNull, caret })).catch(
    (error: unknown) => ({ text: '', notes: [messageOf(error)] }),
  );
  if (own !== runs) return;
  if (response) announce(response.text === '' ? response.notes.join(' ') : 'The response is ready.');
  useOperations.setState({
    isRunning: false,
    response:
      shown === useOperations.getState().shown
        ? (response ?? { text: '', notes: ['The run was cancelled.'] })
        : undefined,
  });
}
