import type { StoreApi } from 'zustand';
import type { DesignData } from '../../../src/design/design';
import type { DesignStore } from '../../../src/store/designStore';
import { designOf } from '../../../src/store/state';
import { newId } from '../../lib/newId';
import type { Notify } from '../../state/notices';
import type { DeletedDesign } from '../../state/saving';
import { EMPTY } from '../examples/examples';
import type { Library, Listed } from './library';
import type { OpenDesign } from './openDesign';
import { blankBookmark, deleteDesign, readDesign, write } from './records';

interface Options {
  readonly design: DesignStore;
  readonly deleted: StoreApi<readonly DeletedDesign[]>;
  readonly openDesign: OpenDesign;
  readonly library: Library;
  readonly notify: Notify;
  readonly broadcast: (id: string) => void;
}

export interface LibraryEdits {
  readonly rename: (entry: Listed, name: string) => Promise<void>;
  readonly duplicate: (entry: Listed) => Promise<Listed>;
  /** It can be undone until the page closes. */
  readonly remove: (entry: Listed) => Promise<void>;
}

export function createLibraryEdits({
  design,
  deleted,
  openDesign,
  library,
  notify,
  broadcast,
}: Options): LibraryEdits {
  const { unsaved } = library;

  async function designDataOf(id: string): Promise<DesignData> {
    return id === openDesign.record().id
      ? designOf(design.getState())
      : (unsaved.get(id) ?? (await readDesign(id)).designData);
  }

  async function rename({ id, openedAt }: Listed, name: string): Promise<void> {
    const kept = unsaved.get(id);
    if (id === openDesign.record().id) design.setName(name);
    else if (kept) unsaved.set(id, { ...kept, name });
    else {
      const { designData, revision } = await readDesign(id);
      await write(blankBookmark(id, name, openedAt), {
        revision,
        change: { whole: { ...designData, name } },
      });
      broadcast(id);
    }
  }

  async function duplicate({ id, name }: Listed): Promise<Listed> {
    const copy = blankBookmark(
      newId(),
      await library.freeName(`${name} copy`),
      openDesign.record().openedAt - 1,
    );
    await write(copy, { revision: 0, change: { whole: { ...(await designDataOf(id)), name: copy.name } } });
    return copy;
  }

  async function remove({ id, name }: Listed): Promise<void> {
    if (id === openDesign.record().id) {
      const [, next] = await library.list();
      if (!next || !(await library.open(next))) await library.openNew(EMPTY);
    }
    const kept = unsaved.get(id);
    const putBack = await deleteDesign(id).catch((error: unknown) => {
      if (!kept) throw error;
    });
    unsaved.delete(id);
    const entry = {
      name,
      async undo(): Promise<void> {
        if (!deleted.getState().includes(entry)) return;
        if (kept) unsaved.set(id, kept);
        await putBack?.();
        broadcast(id);
        deleted.setState((all) => all.filter((other) => other !== entry), true);
      },
    };
    deleted.setState((all) => [...all, entry], true);
    notify('note', `Deleted \`${name}\`.`, {
      action: { label: 'Undo', run: () => entry.undo().then(() => library.open({ id, name, openedAt: 0 })) },
    });
  }

  return { rename, duplicate, remove };
}
