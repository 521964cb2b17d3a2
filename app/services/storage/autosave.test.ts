import 'fake-indexeddb/auto';
import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import { createStore } from 'zustand';
import { checkEdit } from '../../../src/diagnostics/checkEdit';
import { createDesignStore } from '../../../src/store/designStore';
import { createAutosave } from './autosave';
import { createOpenDesign, newRecord } from './openDesign';
import { blankBookmark, readDesign } from './records';
import { deleteVersions, listVersions, writeVersion } from './versionRecords';

const FILES = [{ name: 'a.graphql', text: 'scalar A', encoding: 'UTF-8' as const }];
const SHOP = { name: 'Shop', files: FILES, positions: new Map() };

beforeEach(async () => {
  // Test files share the database, and space is freed among the versions of all designs.
  await deleteVersions(await listVersions());
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
});
afterEach(() => {
  vi.useRealTimers();
  vi.restoreAllMocks();
});

/** Without an id, on a new design. */
async function openTab(id?: string) {
  const stores = {
    design: createDesignStore({ ...SHOP, id: '' }, checkEdit),
    canvas: createStore(() => ({})),
    saveState: createStore(() => ({ browser: 'saving' })),
    notify: vi.fn(),
  };
  const openDesign = createOpenDesign(stores);
  const broadcast = vi.fn();
  const autosave = createAutosave({ ...stores, openDesign, broadcast, onFork: vi.fn() });
  const stored = id && (await readDesign(id));
  if (stored) openDesign.show(stored.designData, newRecord(id, stored.revision), blankBookmark(id, ''));
  else openDesign.show(SHOP, newRecord());
  autosave.start();
  await autosave.saveNow();
  broadcast.mockClear();
  return {
    ...stores,
    autosave,
    broadcast,
    id: () => openDesign.record().id,
    state: () => stores.saveState.getState().browser,
    type: (text: string) => stores.design.type('a.graphql', [{ start: 8, end: 8, text }]),
  };
}

const storedText = async (id: string) => (await readDesign(id)).designData.files[0].text;

/** Until `isFull` says otherwise, no design can be written. */
function fillStorage(isFull: () => boolean) {
  const { put } = IDBObjectStore.prototype;
  vi.spyOn(IDBObjectStore.prototype, 'put').mockImplementation(function (...args) {
    if (this.name === 'designs' && isFull()) throw new DOMException('', 'QuotaExceededError');
    return put.apply(this, args);
  });
}

it('writes a run of keystrokes once, and says saved only then', async () => {
  const tab = await openTab();
  for (const letter of 'cb') tab.type(letter);
  expect([tab.state(), await storedText(tab.id())]).toEqual(['saving', 'scalar A']);
  const saved = new Promise((resolve) => tab.saveState.subscribe(resolve));
  vi.advanceTimersByTime(200);
  await saved;
  expect([tab.state(), await storedText(tab.id())]).toEqual(['saved', 'scalar Abc']);
  expect(tab.broadcast).toHaveBeenCalledTimes(1);
});

it('stores what is typed during a write, and asks a closing page to wait for it', async () => {
  const tab = await openTab();
  tab.type('c');
  expect(tab.autosave.flush()).toBe(false);
  tab.type('b');
  expect(tab.autosave.flush()).toBe(true);
  await tab.autosave.saveNow();
  expect([await storedText(tab.id()), tab.notify.mock.calls]).toEqual(['scalar Abc', []]);
});

it.each([
  ['goes on as a copy if another tab has written something else', 'y', 'Shop (this tab)'],
  ['stays with the design if another tab has written the same', 'x', 'Shop'],
])('%s', async (_, letter, name) => {
  const first = await openTab();
  const second = await openTab(first.id());
  for (const [tab, text] of [
    [first, 'x'],
    [second, letter],
  ] as const) {
    tab.type(text);
    expect(await tab.autosave.saveNow()).toBe(true);
  }
  expect([await storedText(first.id()), await storedText(second.id())]).toEqual([
    'scalar Ax',
    `scalar A${letter}`,
  ]);
  expect((await readDesign(second.id())).designData.name).toBe(name);
});

it('says once that storage is full, keeps what was stored, and recovers', async () => {
  const tab = await openTab();
  let isFull = true;
  fillStorage(() => isFull);
  for (const letter of 'cb') {
    tab.type(letter);
    expect(await tab.autosave.saveNow()).toBe(false);
  }
  expect([tab.state(), tab.autosave.flush(), await storedText(tab.id())]).toEqual([
    'failed',
    true,
    'scalar A',
  ]);
  expect(tab.notify.mock.calls.map(([, message]) => message)).toEqual([
    expect.stringContaining('storage is full'),
  ]);
  isFull = false;
  await tab.autosave.saveNow();
  expect([tab.state(), await storedText(tab.id())]).toEqual(['saved', 'scalar Abc']);
});

it('deletes old versions to make room for the design', async () => {
  const tab = await openTab();
  for (const time of [1, 2, 3, 4])
    await writeVersion({ designId: tab.id(), time, reason: '', size: 1000, hash: time, types: 1 }, SHOP);
  let tries = 0;
  fillStorage(() => tries++ === 0);
  tab.type('b');
  expect(await tab.autosave.saveNow()).toBe(true);
  expect((await listVersions(tab.id())).map(({ time }) => time)).toEqual([4, 3]);
});
