import { create } from 'zustand';
import { exportFiles, exportSdl } from '../../../src/formats/exportSdl';
import type { DesignFile } from '../../../src/formats/importFiles';
import { type FileChange, reconcile, withChanges } from '../../../src/formats/reconcile';
import { restoreLayout } from '../../../src/formats/savedDesign';
import type { Served } from '../../../src/formats/served';
import { designOf, filesOf } from '../../../src/store/state';
import { listNames, messageOf } from '../../../src/text/wording';
import { commitTyping } from '../../commands/focus';
import { EMPTY } from '../../examples/examples';
import { download, downloadNow } from '../../exports/downloads';
import { openDialog, useDialog } from '../../shell/dialogs';
import { notify } from '../../shell/notices';
import { design } from '../../store';
import { saveNow } from '../autosave';
import { askToWrite, readHandles, writeHandle } from './handles';
import { currentLink, type Link, ownFiles, setLink, showDiskState, unsavedChanges } from './link';
import { noteTaken } from './takenSteps';
import { ask, isServed } from './server';
import { takingTurns } from '../../../src/formats/turns';
import { writeLayoutFile } from '../../../src/formats/designFile';

/** Files that both sides have changed, each from the user's version to the disk's. */
export const useConflicts = create<readonly FileChange[]>(() => []);

/** A look at the disk in the middle of a save would take the save for someone else's change. */
const inTurn = takingTurns();

/** Takes on what has changed on disk, and asks where the user has changed the same file. */
export function lookAtDisk(): Promise<unknown> {
  return inTurn(() => pull(false));
}

/** Resolves to whether no conflict is left. */
async function pull(insists: boolean): Promise<boolean> {
  const before = currentLink();
  if (!before) return true;
  const served = isServed() ? await ask<Served>('files') : undefined;
  const onDisk = served?.files ?? (await readHandles(before));
  if (before !== currentLink()) return false;
  const { taken, conflicts } = reconcile(before.base, ownFiles(before), onDisk);
  const layout = served ? served.layout : before.layout;
  take(taken);
  if (layout !== undefined && layout !== before.layout) offerLayout(layout, before.layout);
  const isNews =
    JSON.stringify(conflicts.map(({ name, after }) => [name, after])) !==
    JSON.stringify(useConflicts.getState().map(({ name, after }) => [name, after]));
  useConflicts.setState(conflicts, true);
  if (conflicts.length > 0 && (insists || isNews) && useDialog.getState().open?.kind !== 'conflict')
    openDialog({ kind: 'conflict' });
  if (taken.length > 0 || layout !== before.layout)
    await setLink({ ...before, base: withChanges(before.base, taken), layout });
  return conflicts.length === 0;
}

function take(changes: readonly FileChange[]): void {
  if (changes.length === 0) return;
  const own = filesOf(design.getState());
  const isPlaceholder = currentLink()?.base.length === 0 && own.length === 1 && own[0]?.text === '';
  const files = withChanges(isPlaceholder ? [] : own, changes);
  const before = new Set(design.getState().history.done);
  design.replaceFiles(files.length > 0 ? files : EMPTY.files);
  for (const step of design.getState().history.done) if (!before.has(step)) noteTaken(step, changes);
}

/** It is taken at once only if that costs the user no arrangement or view of their own. */
function offerLayout(text: string, lastRead: string | undefined): void {
  try {
    const [layout, own] = [restoreLayout(JSON.parse(text)), writeLayoutFile(designOf(design.getState()))];
    const run = (): void => design.takeLayout(layout);
    if (own === lastRead || currentLink()?.base.length === 0) run();
    else if (own !== writeLayoutFile(layout))
      notify('note', 'The layout file has changed, and differs from your positions and views.', {
        action: { label: 'Use it', run },
      });
  } catch (error) {
    notify('error', `The layout file was passed over. ${messageOf(error)}`);
  }
}

/** Either way the disk's version is the new base. Taking it can be undone, and keeping one's own writes nothing yet. */
export function resolveConflict(conflict: FileChange, choice: 'mine' | 'disk'): void {
  const link = currentLink();
  if (choice === 'disk') take([conflict]);
  useConflicts.setState((all) => all.filter((other) => other !== conflict), true);
  if (link) void setLink({ ...link, base: withChanges(link.base, [conflict]) });
}

/** To the files that the design came from where that is possible, and else to a download or to the browser. */
export async function save(): Promise<void> {
  commitTyping();
  const link = currentLink();
  if (!link && (await saveNow())) {
    notify('done', 'Saved in this browser. Export gives you a file.');
    return;
  }
  if (!link || (!isServed() && link.handles.size === 0)) return downloadNow('sdl');
  try {
    await askToWrite(link, unsavedChanges(link));
    await inTurn(async () => (await pull(true)) && push());
  } catch (error) {
    notify('error', `Nothing more was saved to disk. ${messageOf(error)}`, {
      action: { label: 'Download the files', run: () => downloadNow('sdl') },
    });
  }
}

async function push(): Promise<void> {
  const link = currentLink();
  const changes = link ? unsavedChanges(link) : [];
  if (!link || changes.length === 0) {
    notify('done', 'The files on disk are up to date.');
    return;
  }
  const { saved, notes } = isServed() ? await writeToServer(changes) : await writeToHandles(link, changes);
  const base = withChanges(link.base, saved);
  // A handle that outlived its file's base would be written without a look at the disk.
  const handles = new Map([...link.handles].filter(([name]) => base.some((file) => file.name === name)));
  if (link === currentLink()) await setLink({ ...link, base, handles });
  showDiskState(true);
  const written = saved.flatMap(({ after }) => after ?? []);
  const details = [...written.flatMap((file) => exportSdl(file).notes), ...notes];
  const message =
    written.length > 0 ? `Saved ${listNames(written.map(({ name }) => name))}.` : 'No file was written.';
  notify(details.length > 0 ? 'note' : 'done', message, { details });
}

interface Outcome {
  /** Those that the disk's version no longer has to catch up with. */
  readonly saved: readonly FileChange[];
  readonly notes: readonly string[];
}

function namesGone(changes: readonly FileChange[]): string[] {
  return changes.filter(({ after }) => !after).map(({ name }) => name);
}

async function writeToServer(changes: readonly FileChange[]): Promise<Outcome> {
  const notes = await ask<string[]>('files', changes);
  const gone = namesGone(changes);
  return { saved: changes, notes: gone.length > 0 ? [...notes, `Deleted ${listNames(gone)}.`] : notes };
}

async function writeToHandles(link: Link, changes: readonly FileChange[]): Promise<Outcome> {
  const rest: DesignFile[] = [];
  for (const { after } of changes) if (after && !(await writeHandle(link, after))) rest.push(after);
  if (rest.length > 0) download(exportFiles(design.getState().name, rest, {}));
  const gone = namesGone(changes);
  return {
    // A file whose write was refused is as it was on disk, and so still unsaved.
    saved: changes.filter(({ name }) => !link.handles.has(name) || !rest.some((file) => file.name === name)),
    notes: [
      ...(rest.length > 0
        ? [
            `The browser would not write ${listNames(rest.map(({ name }) => name))} in place, so you have a download instead.`,
          ]
        : []),
      ...(gone.length > 0 ? [`The browser cannot delete ${listNames(gone)}.`] : []),
    ],
  };
}
