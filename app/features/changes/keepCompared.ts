import { type Change, NO_DIFFERENCE } from '../../../src/changes/change';
import { canKeep, keepDeprecated } from '../../../src/changes/keepDeprecated';
import type { Baseline } from '../../../src/design/design';
import { parentOf } from '../../../src/model/coordinates';
import { hasTexts } from '../../../src/model/model';
import { listNames, messageOf } from '../../../src/text/wording';
import { applyEdit } from '../../commands/actions/editing';
import { reviewCommands } from '../../commands/reviewCommands';
import { checkWorker } from '../../services/workers/schemaClient';
import { withModel } from '../../services/workers/withModel';
import { type ChangesState, useChanges, withCards } from '../../state/changes';
import { design } from '../../state/design';
import { notify } from '../../state/notices';
import type { Command } from '../../ui/command';

/** The baseline that each worker has. */
const sent = new WeakMap<object, Baseline>();

/** Has the worker compare the design with its baseline, each time the problems are in. */
export function keepCompared(): void {
  design.subscribe((state, previous) => {
    if (state.id !== previous.id)
      useChanges.setState({ ...NO_DIFFERENCE, showsOnlyChanged: false, breakingWarning: undefined });
    if (state.isChecked && (!previous.isChecked || state.baseline !== previous.baseline))
      void compare(state.baseline === previous.baseline);
  });
}

async function compare(isAfterEdit: boolean): Promise<void> {
  const { model, baseline, lastChange } = design.getState();
  useChanges.setState({ isComparing: true });
  try {
    const found = hasTexts(model, baseline.files)
      ? NO_DIFFERENCE
      : await checkWorker.ask(
          withModel(model, (api) => {
            const isKnown = sent.get(api) === baseline;
            sent.set(api, baseline);
            return api.compare(isKnown ? undefined : baseline.files, baseline.isIntrospected);
          }),
        );
    if (!found || model !== design.getState().model || baseline !== design.getState().baseline) return;
    const isOfCanvas = isAfterEdit && lastChange.origin === 'canvas';
    useChanges.setState({
      ...found,
      breakingWarning: isOfCanvas ? warningOf(worthSaying(found.changes)) : undefined,
    });
  } catch (error) {
    notify('error', `The design could not be compared with its baseline. ${messageOf(error)}`);
  } finally {
    useChanges.setState({ isComparing: false });
  }
}

/** `undefined` unless each of them can stay as a deprecated member. */
export function deprecateInsteadCommand(removals: readonly Change[]): Command | undefined {
  if (!canKeep(design.getState().model, removals)) return undefined;
  return {
    label: 'Deprecate the old one instead',
    run: () => applyEdit(keepDeprecated(removals, useChanges.getState().changes)),
  };
}

/** What is newly broken, or else what is left of the last warning. */
function worthSaying(now: readonly Change[]): Change[] {
  const { changes, breakingWarning } = useChanges.getState();
  const breaking = withCards(now).filter(({ level }) => level === 'breaking');
  const [known, said] = [messagesOf(changes), messagesOf(breakingWarning?.changes ?? [])];
  const fresh = breaking.filter(({ message }) => !known.has(message));
  return fresh.length > 0 ? fresh : breaking.filter(({ message }) => said.has(message));
}

function messagesOf(changes: readonly Change[]): Set<string> {
  return new Set(changes.map(({ message }) => message));
}

function warningOf(fresh: readonly Change[]): ChangesState['breakingWarning'] {
  if (fresh.length === 0) return undefined;
  // No client uses what is new, only what holds it.
  const used = fresh.filter(({ effect }) => effect !== 'added').map(({ coordinate }) => coordinate);
  const names = used.length > 0 ? used : fresh.map(({ coordinate }) => parentOf(coordinate));
  return {
    message: `Breaking change for clients that use ${listNames([...new Set(names)], 2)}.`,
    changes: fresh,
    action: deprecateInsteadCommand(fresh) ?? reviewCommands.changes,
  };
}
