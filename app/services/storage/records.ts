import * as v from 'valibot';
import { AS_OPENED, type DesignData } from '../../../src/design/design';
import { distance, restoreDesign, salvageTexts, saveDesign } from '../../../src/design/savedDesign';
import { applyPatch, type TextPatch, textPatch } from '../../../src/design/textPatch';
import { withMoves } from '../../../src/store/positionSets';
import { claim, claimAll } from './claims';
import { keysOf, send, transact } from './database';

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
  const [ids, stored] = await transact(['designs', 'bookmarks'], 'readonly', (transaction) =>
    Promise.all([
      transaction.objectStore('designs').getAllKeys(),
      transaction.objectStore('bookmarks').getAll(),
    ]),
  );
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
  const [record, patch] = await transact(['designs', 'patches'], 'readonly', (transaction) =>
    Promise.all([transaction.objectStore('designs').get(id), transaction.objectStore('patches').get(id)]),
  );
  return { record, patch };
}

export async function readDesign(id: string): Promise<{ designData: DesignData; revision: number }> {
  const { record, patch } = await readRaw(id);
  const designData = restoreDesign(record);
  const {
    revision,
    edits,
    moves,
    overviewMoves,
    revealed = designData.revealed ?? [],
  } = v.parse(patchRecord, patch);
  const { files, baseline = { label: AS_OPENED, files } } = designData;
  const positions = withMoves(designData.positions, new Map(moves));
  const overviewPositions = withMoves(designData.overviewPositions ?? new Map(), new Map(overviewMoves));
  return {
    designData: {
      ...designData,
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
    { whole: DesignData } | { edits: TextPatch; moves: Move[]; overviewMoves: Move[]; revealed: string[] };
}

/** Fails if another tab has written since `content.revision`. */
export function write(place: Bookmark, content?: Content): Promise<void> {
  return transact(['designs', 'bookmarks', 'patches', 'claims'], 'readwrite', (transaction) => {
    if (content) {
      const { revision, change } = content;
      claim(transaction, place.id, revision);
      const patch = { revision: revision + 1, ...('edits' in change ? change : { edits: [] }) };
      send(transaction.objectStore('patches').put(patch, place.id));
      if ('whole' in change)
        send(transaction.objectStore('designs').put({ ...saveDesign(change.whole), id: place.id }));
    }
    send(transaction.objectStore('bookmarks').put(place));
    transaction.commit();
  });
}

/** Deletes a design with its versions. Resolves to what puts them back. */
export async function deleteDesign(id: string): Promise<() => Promise<void>> {
  const names = ['designs', 'bookmarks', 'patches', 'links', 'versions', 'versionContents'] as const;
  const { records, revision } = await transact([...names, 'claims'], 'readwrite', async (transaction) => {
    const taking = names.map(async (name) => {
      const store = transaction.objectStore(name);
      const range = name.startsWith('version') ? keysOf(id) : IDBKeyRange.only(id);
      const [keys, values] = await Promise.all([store.getAllKeys(range), store.getAll(range)]);
      send(store.delete(range));
      return keys.map((key, index) => ({ name, key, value: values[index] }));
    });
    const taken = (await Promise.all(taking)).flat();
    const last = taken.find(({ name }) => name === 'patches')?.value;
    // A tab that still has the design then saves it as a copy.
    return {
      records: taken,
      revision: claimAll(transaction, id, v.is(patchRecord.wrapped, last) ? last.revision : 0),
    };
  });
  return () =>
    transact([...names], 'readwrite', (transaction) => {
      for (const { name, key, value } of records) {
        const store = transaction.objectStore(name);
        if (name !== 'patches') send(store.add(value, store.keyPath === null ? key : undefined));
      }
      const patch = records.find(({ name }) => name === 'patches')?.value ?? { edits: [] };
      send(transaction.objectStore('patches').put({ ...patch, revision }, id));
    });
}
