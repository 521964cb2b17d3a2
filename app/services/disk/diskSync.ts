import type { StoreApi } from 'zustand';
import type { DesignFile } from '../../../src/design/design';
import { writeLayoutFile } from '../../../src/design/designFile';
import { type FileChange, reconcile, withChanges } from '../../../src/design/reconcile';
import { restoreLayout } from '../../../src/design/savedDesign';
import { exportSdl } from '../../../src/exporting/exportSdl';
import { createMutex } from '../../../src/lib/mutex';
import type { DesignStore } from '../../../src/store/designStore';
import { designOf, type DesignState, filesOf } from '../../../src/store/state';
import { whyUnsavable } from '../../../src/text/reencoding';
import { listNames, messageOf } from '../../../src/text/wording';
import type { Notify } from '../../state/notices';
import type { Link } from '../storage/links';
import type { VersionHistory } from '../versions/versionHistory';
import type { Disk } from './disk';
import { destructiveChanges, ownFiles, recreatedFiles, unsavedChanges } from './unsaved';

interface Options {
  readonly design: DesignStore;
  /** Files that both sides have changed, each from the user's version to the disk's. */
  readonly conflicts: StoreApi<readonly FileChange[]>;
  /** Of the open design. */
  readonly currentLink: () => Link | undefined;
  /** Stores a link that has changed. */
  readonly saveLink: (link: Link) => Promise<void>;
  readonly diskOf: (link: Link) => Disk;
  readonly showConflicts: () => void;
  /** Asks whether a save may make these changes. The answer is a call of `save` or of `restoreFromDisk`. */
  readonly confirmSave: (destructive: readonly FileChange[]) => void;
  readonly keepBefore: VersionHistory['keepBefore'];
  readonly notify: Notify;
}

export interface DiskSync {
  /** Takes on what has changed on disk, and asks where the user has changed the same file. */
  readonly refresh: () => Promise<unknown>;
  /** Writes the changed files, unless the user has to be asked first. */
  readonly save: (confirmed?: readonly FileChange[]) => Promise<void>;
  /** Either way the disk's version is the new base. Taking it can be undone, and keeping one's own writes nothing yet. */
  readonly resolveConflict: (conflict: FileChange, choice: 'mine' | 'disk') => void;
  /** Gives up unsaved changes for what is on disk, as a step in the history. */
  readonly restoreFromDisk: (unsaved: readonly FileChange[]) => void;
}

/** A design needs a file, also while there is none on disk. */
export const PLACEHOLDER: DesignFile = { name: 'schema.graphql', text: '', encoding: 'UTF-8' };

/** Keeps the open design and its files on disk in step. */
export function createDiskSync(options: Options): DiskSync {
  const { design, conflicts, currentLink, saveLink, diskOf, notify } = options;
  // A look at the disk in the middle of a save would take the save for someone else's change.
  const exclusively = createMutex();
  /** The names of the files in each step that came from the disk, by its group in the history. */
  const diskSteps = new Map<string, Set<string>>();
  // A link outlives the page, and with it the names of steps.
  const newGroup = (): string => `disk ${Date.now()} ${diskSteps.size}`;
  let group = newGroup();

  /** Resolves to whether no conflict is left. */
  async function pull(link: Link, insists: boolean): Promise<boolean> {
    const { files, layout = link.layout } = await diskOf(link).read();
    if (link !== currentLink()) return false;
    const found = reconcile(link.base, ownFiles(design.getState(), link), files);
    const isNews = describe(found.conflicts) !== describe(conflicts.getState());
    const isLayoutNew = layout !== undefined && layout !== link.layout;
    const wasEmpty = link.base.length === 0;
    // The answers to a change's conflicts join its step, so that one undo never mixes two branches.
    if (found.taken.length > 0 || isNews) group = newGroup();
    take(link, found.taken);
    rebase(link, found.taken);
    if (files.length === 0 && found.taken.length > 0)
      notify('note', 'The schema files are gone from the disk. They will open again if they come back.');
    if (isLayoutNew) offerLayout(layout, link.layout, wasEmpty);
    link.layout = layout;
    conflicts.setState(found.conflicts, true);
    if (found.conflicts.length > 0 && (insists || isNews)) options.showConflicts();
    if (found.taken.length > 0 || isLayoutNew) await saveLink(link);
    return found.conflicts.length === 0;
  }

  function take(link: Link, changes: readonly FileChange[]): void {
    if (changes.length === 0) return;
    const own = filesOf(design.getState());
    const hasOnlyPlaceholder = own.length === 1 && ownFiles(design.getState(), link).length === 0;
    const files = withChanges(hasOnlyPlaceholder ? [] : own, changes);
    const { done, undone } = design.getState().history;
    const isContinued = done.at(-1)?.group === group && undone.length === 0;
    if (!isContinued) group = newGroup();
    diskSteps.set(group, new Set([...(diskSteps.get(group) ?? []), ...changes.map(({ name }) => name)]));
    design.replaceFiles(files.length > 0 ? files : [PLACEHOLDER], group);
  }

  /** It is taken at once only if that costs the user no arrangement or view of their own. */
  function offerLayout(text: string, lastRead: string | undefined, wasEmpty: boolean): void {
    try {
      const [layout, own] = [restoreLayout(JSON.parse(text)), writeLayoutFile(designOf(design.getState()))];
      const run = (): void => design.takeLayout(layout);
      if (own === lastRead || wasEmpty) run();
      else if (own !== writeLayoutFile(layout))
        notify('note', 'The layout file has changed, and differs from your positions and views.', {
          action: { label: 'Use it', run },
        });
    } catch (error) {
      notify('error', `The layout file was skipped. ${messageOf(error)}`);
    }
  }

  async function push(link: Link, confirmed: readonly FileChange[]): Promise<void> {
    const changes = unsavedChanges(design.getState(), link);
    if (changes.length === 0) {
      notify('done', 'The files on disk are up to date.');
      return;
    }
    const [obstacle] = changes.flatMap(({ after }) => (after && whyUnsavable(after)) ?? []);
    if (obstacle !== undefined) throw new Error(obstacle);
    const destructive = destructiveChanges(changes, link);
    const isConfirmed = ({ name, before }: FileChange): boolean =>
      confirmed.some((other) => other.name === name && other.before?.text === before?.text);
    if (!destructive.every(isConfirmed)) {
      // The answer is for all of what was undone, or a file renamed on disk would end up under both names.
      options.confirmSave([...destructive, ...recreatedFiles(changes, link)]);
      return;
    }
    const { saved, notes } = await diskOf(link).write(changes);
    rebase(link, saved);
    // A handle that outlived its file's base would be written without a look at the disk.
    link.handles = new Map(
      [...link.handles].filter(([name]) => link.base.some((file) => file.name === name)),
    );
    await saveLink(link);
    const written = saved.flatMap(({ after }) => after ?? []);
    const details = [...written.flatMap((file) => exportSdl(file).notes), ...notes];
    const message =
      written.length > 0 ? `Saved ${listNames(written.map(({ name }) => name))}.` : 'No file was written.';
    notify(details.length > 0 ? 'note' : 'done', message, { details });
  }

  function noteDeletions(link: Link, state: DesignState, previous: DesignState): void {
    const gone = [...previous.encodings.keys()].filter((name) => !state.encodings.has(name));
    link.deleted = [
      ...link.deleted.filter((name) => !state.encodings.has(name)),
      ...(state.lastChange.origin === 'fileList' ? gone : []),
    ];
  }

  /** Someone who means to undo an edit of their own may not know that the disk has changed since. */
  function noteReverts(link: Link, { history }: DesignState, previous: DesignState): void {
    const [undone, redone] = [history.undone.at(-1), history.done.at(-1)];
    const isUndo = undone !== undefined && undone === previous.history.done.at(-1);
    const step = isUndo ? undone : redone === previous.history.undone.at(-1) ? redone : undefined;
    const { group: id = '' } = step ?? {};
    if (!step || !diskSteps.has(id)) return;
    // Going back through the step puts a file right again, unless it was saved in between.
    const repaired = link.reverted.filter((entry) => entry.step === id).map(({ name }) => name);
    const names = [...(diskSteps.get(id) ?? [])].filter((name) => !repaired.includes(name));
    link.reverted = [
      ...link.reverted.filter((entry) => entry.step !== id),
      ...names.map((name) => ({ name, step: id })),
    ];
    if (!isUndo || names.length === 0) return;
    const run = (): void => {
      while (design.getState().history.undone.includes(step)) design.redo();
    };
    notify('note', `That undid a change made on disk, to ${listNames(names)}. The disk still has it.`, {
      action: { label: 'Redo it', run },
    });
  }

  design.subscribe((state, previous) => {
    if (state.id !== previous.id) conflicts.setState([], true);
    const link = currentLink();
    if (!link || state.id !== previous.id || state.history === previous.history) return;
    const { deleted, reverted } = link;
    if (state.encodings !== previous.encodings) noteDeletions(link, state, previous);
    noteReverts(link, state, previous);
    if (link.deleted !== deleted || link.reverted !== reverted) void saveLink(link);
  });

  const withLink = (work: (link: Link) => Promise<unknown>): Promise<void> =>
    exclusively(async () => {
      const link = currentLink();
      if (link) await work(link);
    });

  function settle(changes: readonly FileChange[], takes: boolean): void {
    const link = currentLink();
    if (!link) return;
    if (takes) options.keepBefore('Before using the version on disk', () => take(link, changes));
    rebase(link, changes);
    void saveLink(link);
  }

  return {
    refresh: () => withLink((link) => pull(link, false)),
    save: (confirmed = []) => withLink(async (link) => (await pull(link, true)) && push(link, confirmed)),
    resolveConflict(conflict, choice) {
      settle([conflict], choice === 'disk');
      const link = currentLink();
      // To keep a file deleted is to delete it.
      if (link && choice === 'mine' && !conflict.before) link.deleted = [...link.deleted, conflict.name];
      conflicts.setState((all) => all.filter((other) => other !== conflict), true);
    },
    restoreFromDisk(unsaved) {
      const link = currentLink();
      if (!link) return;
      const { base } = link;
      // What is given up may be a renamed file, whose text is then only under its old name.
      if (unsaved.some(({ after }) => after)) link.deleted = [];
      settle(
        unsaved.map(({ name, after }) => ({
          name,
          before: after,
          after: base.find((file) => file.name === name),
        })),
        true,
      );
    },
  };
}

/** From here on, these files count as the disk has them. */
function rebase(link: Link, changes: readonly FileChange[]): void {
  const names = new Set(changes.map(({ name }) => name));
  link.base = withChanges(link.base, changes);
  link.reverted = link.reverted.filter(({ name }) => !names.has(name));
}

function describe(conflicts: readonly FileChange[]): string {
  return JSON.stringify(conflicts.map(({ name, after }) => [name, after]));
}
