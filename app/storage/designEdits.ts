import { create } from 'zustand';
import type { Template } from '../../src/formats/design';
import { designOf } from '../../src/store/state';
import { EMPTY } from '../examples/examples';
import { notify } from '../shell/notices';
import { design } from '../store';
import { otherTabs } from './autosave';
import { current, newId } from './current';
import { freeName, listDesigns, type Listed, openStored, openTemplate, unsaved } from './designs';
import { blankBookmark, deleteDesign, readDesign, write } from './records';

/** What was deleted since the page loaded, and can be brought back. */
export const useDeleted = create<readonly { readonly name: string; readonly undo: () => Promise<void> }[]>(
  () => [],
);

async function templateOf(id: string): Promise<Template> {
  return id === current().id
    ? designOf(design.getState())
    : (unsaved.get(id) ?? (await readDesign(id)).template);
}

export async function renameDesign({ id, openedAt }: Listed, name: string): Promise<void> {
  const kept = unsaved.get(id);
  if (id === current().id) design.setName(name);
  else if (kept) unsaved.set(id, { ...kept, name });
  else {
    const { template, revision } = await readDesign(id);
    await write(blankBookmark(id, name, openedAt), { revision, change: { whole: { ...template, name } } });
    otherTabs.postMessage(id);
  }
}

export async function duplicateDesign({ id, name }: Listed): Promise<Listed> {
  const copy = blankBookmark(newId(), await freeName(`${name} copy`), current().openedAt - 1);
  await write(copy, { revision: 0, change: { whole: { ...(await templateOf(id)), name: copy.name } } });
  return copy;
}

export async function removeDesign({ id, name }: Listed): Promise<void> {
  if (id === current().id) {
    const [, next] = await listDesigns();
    if (!next || !(await openStored(next))) await openTemplate(EMPTY);
  }
  const kept = unsaved.get(id);
  const putBack = await deleteDesign(id).catch((error: unknown) => {
    if (!kept) throw error;
  });
  unsaved.delete(id);
  const entry = {
    name,
    async undo(): Promise<void> {
      if (!useDeleted.getState().includes(entry)) return;
      if (kept) unsaved.set(id, kept);
      await putBack?.();
      otherTabs.postMessage(id);
      useDeleted.setState((all) => all.filter((other) => other !== entry), true);
    },
  };
  useDeleted.setState((all) => [...all, entry], true);
  notify('note', `Deleted \`${name}\`.`, {
    action: { label: 'Undo', run: () => entry.undo().then(() => openStored({ id, name, openedAt: 0 })) },
  });
}
