import * as v from 'valibot';
import { AS_OPENED, type Template } from '../../src/formats/design';
import { distance, restoreDesign, salvageTexts, saveDesign } from '../../src/formats/savedDesign';
import { applyPatch, type TextPatch, textPatch } from '../../src/formats/textPatch';
import { withMoves } from '../../src/store/positionSets';
import { database } from './database';

const number = v.pipe(v.number(), v.finite());

const bookmark = v.object({
  version: v.literal(1),
  id: v.string(),
  name: v.string(),
  openedAt: number,
  activeFile: v.string(),
  selection: v.array(v.string()),
  viewport: v.optional(v.object({ x: number, y: number, zoom: v.pipe(number, v.gtValue(0)) })),
});

/** Where the user was in a design. It is kept apart, so that neither panning nor listing designs touches their text. */
export type Bookmark = v.InferOutput<typeof bookmark>;

export function blankBookmark(id: string, name: string, openedAt = 0): Bookmark {
  return { version: 1, id, name, openedAt, activeFile: '', selection: [] };
}

/** One for every stored design, even if its own is damaged. The design opened last comes first. */
export async function listBookmarks(): Promise<Bookmark[]> {
  const db = await database();
  const [ids, stored] = await Promise.all([db.getAllKeys('designs'), db.getAll('bookmarks')]);
  const sound = new Map(stored.filter((entry) => v.is(bookmark, entry)).map((entry) => [entry.id, entry]));
  return ids
    .map((id) => sound.get(id) ?? blankBookmark(id, 'Recovered design'))
    .sort((a, b) => b.openedAt - a.openedAt);
}

const move = v.tuple([
  v.string(),
  v.optional(v.object({ x: distance, y: distance, region: v.optional(v.string()) })),
]);
const patchRecord = v.optional(
  v.object({
    revision: number,
    edits: textPatch,
    moves: v.optional(v.array(move), []),
    overviewMoves: v.optional(v.array(move), []),
    revealed: v.optional(v.array(v.string())),
  }),
  { revision: 0, edits: [] },
);

async function readRaw(id: string): Promise<{ record: unknown; patch: unknown }> {
  const transaction = (await database()).transaction(['designs', 'patches']);
  const [record, patch] = await Promise.all([
    transaction.objectStore('designs').get(id),
    transaction.objectStore('patches').get(id),
  ]);
  return { record, patch };
}

export async function readDesign(id: string): Promise<{ template: Template; revision: number }> {
  const { record, patch } = await readRaw(id);
  const template = restoreDesign(record);
  const {
    revision,
    edits,
    moves,
    overviewMoves,
    revealed = template.revealed ?? [],
  } = v.parse(patchRecord, patch);
  const { files, baseline = { label: AS_OPENED, files } } = template;
  const positions = withMoves(template.positions, new Map(moves));
  const overviewPositions = withMoves(template.overviewPositions ?? new Map(), new Map(overviewMoves));
  return {
    template: {
      ...template,
      baseline,
      files: applyPatch(files, edits),
      positions,
      overviewPositions,
      revealed,
    },
    revision,
  };
}

/** The text of a design that cannot be opened or, failing that, the record itself. */
export async function salvage(id: string): Promise<{ name: string; text: string }[]> {
  const raw = await readRaw(id);
  const texts = salvageTexts(raw.record);
  const patch = v.safeParse(patchRecord, raw.patch).output;
  try {
    if (texts.length > 0 && v.is(patchRecord.wrapped, patch)) return applyPatch(texts, patch.edits);
  } catch {
    // The patch does not fit the text, so both are handed over as they are.
  }
  return [...texts, { name: 'record.json', text: JSON.stringify(raw, null, 2) }];
}

type Move = v.InferOutput<typeof move>;

export interface Content {
  /** The one that this was made from. */
  readonly revision: number;
  readonly change:
    { whole: Template } | { edits: TextPatch; moves: Move[]; overviewMoves: Move[]; revealed: string[] };
}

/** Whether a write failed because another tab has written since. */
export function isOvertaken(error: unknown): boolean {
  return error instanceof DOMException && error.name === 'ConstraintError';
}

/**
 * A revision can be claimed once, so a write from an outdated one fails as a whole. Unlike reading it first, that
 * needs no answer from the database, for which a page that is closing could not wait.
 */
export async function write(place: Bookmark, content?: Content): Promise<void> {
  const transaction = (await database()).transaction(
    ['designs', 'bookmarks', 'patches', 'claims'],
    'readwrite',
  );
  const writes: Promise<unknown>[] = [];
  try {
    if (content) {
      const { revision, change } = content;
      writes.push(transaction.objectStore('claims').add(true, [place.id, revision]));
      writes.push(
        transaction
          .objectStore('patches')
          .put({ revision: revision + 1, ...('edits' in change ? change : { edits: [] }) }, place.id),
      );
      if ('whole' in change)
        writes.push(transaction.objectStore('designs').put({ ...saveDesign(change.whole), id: place.id }));
    }
    writes.push(transaction.objectStore('bookmarks').put(place));
    transaction.commit();
  } catch (error) {
    // Half a write would pair a new patch with an old text.
    transaction.abort();
    await Promise.allSettled([...writes, transaction.done]);
    throw error;
  }
  const results = await Promise.allSettled([...writes, transaction.done]);
  const failure = results.find((result) => result.status === 'rejected');
  if (failure) throw transaction.error ?? failure.reason;
}

/** Returns what puts the design back. */
export async function deleteDesign(id: string): Promise<() => Promise<void>> {
  const names = ['designs', 'bookmarks', 'patches', 'links'] as const;
  const transaction = (await database()).transaction([...names, 'claims'], 'readwrite');
  const kept = await Promise.all(names.map((name) => transaction.objectStore(name).get(id)));
  const last = kept[2];
  const revision = v.is(patchRecord.wrapped, last) ? last.revision : 0;
  const claims = transaction.objectStore('claims');
  // Its claims stay, with one more, so that a tab that still has the design saves it as a copy.
  await Promise.all([
    ...names.map((name) => transaction.objectStore(name).delete(id)),
    claims.put(true, [id, revision]),
    transaction.done,
  ]);
  return async () => {
    const undoing = (await database()).transaction([...names, 'claims'], 'readwrite');
    const adds = names.flatMap((name, index) => {
      const store = undoing.objectStore(name);
      return kept[index] === undefined ? [] : store.add(kept[index], store.keyPath === null ? id : undefined);
    });
    await Promise.all([...adds, undoing.objectStore('claims').delete([id, revision]), undoing.done]);
  };
}

/** The first revision that nobody has claimed. It is above 0 for the id of a design that was deleted. */
export async function nextRevision(id: string): Promise<number> {
  const claims = await (await database()).getAllKeys('claims', IDBKeyRange.bound([id, 0], [id, Infinity]));
  return (claims.at(-1)?.[1] ?? -1) + 1;
}
