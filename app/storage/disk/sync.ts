import { create } from 'zustand';
import { exportFiles, exportSdl } from '../../../src/formats/exportSdl';
import type { DesignFile } from '../../../src/formats/importFiles';
import { type FileChange, reconcile, withChanges } from '../../../src/formats/reconcile';
import { restoreLayout } from '../../../src/formats/savedDesign';
import type { Served } from '../../../src/formats/served';
import { filesOf } from '../../../src/store/state';
import { listNames, messageOf } from '../../../src/text/wording';
import { EMPTY } from '../../examples/examples';
import { download, downloadNow } from '../../exports/downloads';
import { openDialog, useDialog } from '../../shell/dialogs';
import { notify } from '../../shell/notices';
import { design } from '../../store';
import { saveNow } from '../autosave';
import { askToWrite, readHandles, writeHandle } from './handles';
import { currentLink, type Link, ownFiles, setLink, showDiskState, unsavedChanges } from './link';
import { ask, isServed } from './server';

/** Files that both sides have changed, each from the user's version to the disk's. */
export const useConflicts = create<readonly FileChange[]>(() => []);

let queue: Promise<unknown> = Promise.resolve();

/** A look at the disk in the middle of a save would take the save for someone else's change. */
function inTurn<T>(work: () => Promise<T>): Promise<T> {
  const result = queue.then(work);
  queue = result.catch(() => undefined);
  return result;
}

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
  if (layout !== undefined && layout !== before.layout) applyLayout(layout);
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
  const link = currentLink();
  const files = withChanges(link ? ownFiles(link) : filesOf(design.getState()), changes);
  design.replaceFiles(files.length > 0 ? files : EMPTY.files);
}

function applyLayout(text: string): void {
  try {
    design.takeLayout(restoreLayout(JSON.parse(text)));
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
  const written = changes.flatMap(({ after }) => after ?? []);
  const gone = changes.filter(({ after }) => !after).map(({ name }) => name);
  const notes = written.flatMap((file) => exportSdl(file).notes);
  if (isServed()) {
    await ask('files', changes);
    if (gone.length > 0) notes.push(`Deleted ${listNames(gone)}.`);
  } else
    notes.push(
      ...(await writeOrDownload(link, written)),
      ...(gone.length > 0 ? [`The browser cannot delete ${listNames(gone)}.`] : []),
    );
  if (link === currentLink()) await setLink({ ...link, base: withChanges(link.base, changes) });
  showDiskState(true);
  notify(
    notes.length > 0 ? 'note' : 'done',
    written.length > 0 ? `Saved ${listNames(written.map(({ name }) => name))}.` : 'Saved.',
    { details: notes },
  );
}

async function writeOrDownload(link: Link, files: readonly DesignFile[]): Promise<string[]> {
  const rest: DesignFile[] = [];
  for (const file of files) if (!(await writeHandle(link, file))) rest.push(file);
  if (rest.length === 0) return [];
  download(exportFiles(design.getState().name, rest, {}));
  return [
    `The browser would not write ${listNames(rest.map(({ name }) => name))} in place, so you have a download instead.`,
  ];
}
