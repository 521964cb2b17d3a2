import type { Page } from '@playwright/test';
import { App, expect, test } from './app';

const saved = (page: Page) => expect(page.getByText('Saved in this browser')).toBeVisible();

async function anotherTab(page: Page, prepare?: () => void) {
  const other = new App(await page.context().newPage());
  if (prepare) await other.page.addInitScript(prepare);
  await other.page.goto('./');
  await other.ready();
  return other;
}

/** Merges fields into the one stored design. */
function spoil(page: Page, fields: object) {
  return page.evaluate(async (change) => {
    const answer = (request) => new Promise((resolve) => (request.onsuccess = () => resolve(request.result)));
    const store = (await answer(indexedDB.open('typeloom')))
      .transaction('designs', 'readwrite')
      .objectStore('designs');
    const [record] = await answer(store.getAll());
    await answer(store.put({ ...record, ...change }));
    return record.id;
  }, fields);
}

test('designs are renamed, duplicated, and deleted with undo', async ({ app, page }) => {
  await app.rename('Track', 'Song');
  await app.choose('Record shop', 'Rename this design…');
  await page.getByLabel('Name', { exact: true }).last().fill('Songs');
  await app.press('Enter');
  await app.choose('Songs', 'All designs…');
  await app.button('Duplicate Songs').click();
  await app.button('Delete Songs copy').click();
  await app.button('Undo deleting Songs copy').click();
  await page.getByRole('button', { name: /^Songs copy/ }).click();
  await app.rename('Song', 'Tune');
  await app.choose('Songs copy', 'Delete this design');
  await expect(app.at('Song')).toBeVisible();
  await page.getByRole('status').getByRole('button', { name: 'Undo' }).click();
  await expect(app.at('Tune')).toBeVisible();
});

// How soon it says so is in the benchmark.
test('a tab that is killed as soon as it says saved has lost nothing', async ({ app, page, context }) => {
  await app.clickLine('format: Format');
  await page.keyboard.type('!');
  await expect(app.at('Album.format')).toContainText('Format!');
  await saved(page);
  const crashed = page.waitForEvent('crash');
  (await context.newCDPSession(page)).send('Page.crash').catch(() => undefined);
  await crashed;
  await expect((await anotherTab(page)).at('Album.format')).toContainText('Format!');
});

test('full storage is announced, and the work goes on and can be downloaded', async ({ app, page }) => {
  await saved(page);

  await page.evaluate(() => {
    const { put } = IDBObjectStore.prototype;
    IDBObjectStore.prototype.put = function (...args) {
      if (this.name === 'designs') throw new DOMException('', 'QuotaExceededError');
      return put.apply(this, args);
    };
  });
  await app.rename('Track', 'Song');
  await expect(page.getByRole('alert').filter({ hasText: 'storage is full' })).toBeVisible();
  await app.rename('Artist', 'Band');
  await expect(page.getByText('Not saved: export')).toBeVisible();
  expect(String(await app.download(() => app.button('Download the design').click()))).toMatch(
    /type Band[^]*type Song/,
  );
  await expect((await anotherTab(page)).at('Track')).toBeVisible();
});

test('without storage the app still works', async ({ page }) => {
  const other = await anotherTab(page, () =>
    Object.defineProperty(window, 'indexedDB', { value: undefined }),
  );
  await expect(other.page.getByRole('alert').filter({ hasText: 'storage is unavailable' })).toBeVisible();
  await other.rename('Track', 'Song');
  expect(await other.sdl()).toContain('type Song');
});

test('a second tab follows the first, and where both have changed both are kept', async ({ app, page }) => {
  await saved(page);
  const follower = await anotherTab(page);
  const deaf = await anotherTab(page, () => (BroadcastChannel.prototype.addEventListener = () => undefined));
  await app.rename('Track', 'Song');
  await expect(follower.at('Song')).toBeVisible();
  await deaf.rename('Artist', 'Band');
  await expect(deaf.page.getByText('Both versions are kept')).toBeVisible();
  await saved(deaf.page);
  await deaf.choose('Record shop (this tab)', 'Record shop');
  await expect(deaf.at('Song')).toBeVisible();
  await app.choose('Record shop', 'Record shop (this tab)');
  await expect(app.at('Band')).toBeVisible();
});

for (const [what, fields, cause] of [
  ['a damaged record', { positions: 7 }, 'damaged'],
  ['a record of a newer version', { version: 999 }, 'newer Typeloom'],
  ['a design that never finished opening', {}, 'did not finish opening'],
] as const) {
  test(`${what} is kept, and its text can be downloaded`, async ({ app, page }) => {
    await app.rename('Track', 'Song');
    await saved(page);
    const id = await spoil(page, fields);
    if (cause.startsWith('did'))
      await page.evaluate((value) => localStorage.setItem('typeloom.opening', value), id);
    await page.reload();
    await expect(page.getByRole('alert').filter({ hasText: cause })).toBeVisible();
    expect(String(await app.download(() => app.button('Download its text').click()))).toContain('type Song');
    await saved(page);
    await app.palette('All designs');
    await expect(page.getByRole('dialog').getByRole('listitem')).toHaveCount(2);
  });
}

test('with the canvas and the workers down, the editor and exports still work', async ({ page }) => {
  const other = await anotherTab(page, () => {
    const { getContext } = HTMLCanvasElement.prototype;
    HTMLCanvasElement.prototype.getContext = function (...args) {
      if (this.dataset.layer) throw new Error('No paint');
      return getContext.apply(this, args);
    };
    window.Worker = class extends Worker {
      constructor(url, options) {
        super(/schema\.worker/.test(url) ? 'missing.js' : url, options);
      }
    };
  });
  await expect(other.page.getByText('The canvas has stopped')).toBeVisible();
  await other.clickLine('format: Format');
  await other.page.keyboard.type('! bpm: Float!');
  expect(String(await other.download(() => other.palette('Export merged SDL')))).toContain('bpm: Float');
});

test('persistent storage is asked for once there is work to keep', async ({ app, page }) => {
  await page.addInitScript(() => {
    window.asked = 0;
    navigator.storage.persist = async () => ++window.asked > 0;
  });
  await page.reload();
  await app.ready();
  await saved(page);
  expect(await page.evaluate(() => window.asked)).toBe(0);
  await app.rename('Track', 'Song');
  await app.rename('Song', 'Tune');
  expect(await page.evaluate(() => window.asked)).toBe(1);
});

test('a small edit and a move in a large design are stored as a patch, and come back', async ({
  app,
  page,
}) => {
  await app.open(
    Array.from({ length: 80 }, (_, index) => `type T${index} {\n  next: T${index + 1}\n}\n`).join('\n'),
  );
  await app.palette('T7');
  await saved(page);
  await app.drag(app.header('T7'), await app.emptySpot());
  await app.rename('T7.next', 'later');
  await saved(page);
  const place = (await app.places()).T7;
  const patches = await page.evaluate(async () => {
    const answer = (request) => new Promise((resolve) => (request.onsuccess = () => resolve(request.result)));
    return answer(
      (await answer(indexedDB.open('typeloom'))).transaction('patches').objectStore('patches').getAll(),
    );
  });
  expect(patches.flatMap(({ overviewMoves = [] }) => overviewMoves.map(([id]) => id))).toContain('T7');
  await page.reload();
  await expect(app.at('T7.later')).toBeVisible();
  expect((await app.places()).T7).toBe(place);
});
