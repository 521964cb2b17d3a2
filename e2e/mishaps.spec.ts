import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Page } from '@playwright/test';
import { App, expect } from './app';
import { findViolations } from './axe';
import { test } from './command';

const QUERY = 'type Query {\n  park: Park\n}\n';
const PARK = 'type Park {\n  name: String\n}\n';

function writeSchema(folder: string) {
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, 'query.graphql'), QUERY);
  writeFileSync(join(folder, 'park.graphql'), PARK);
}

test.beforeEach(({ folder }) => writeSchema(folder));

/** A tab whose console may have errors, unlike the fixture's. */
async function newTab(page: Page) {
  return new App(await page.context().newPage());
}

test('with storage really full, every load shows the design and says that it is not saved', async ({
  app,
  page,
  serve,
}) => {
  await serve();
  const url = page.url();
  // The quota is looked up when the database is opened, and then not for half a minute.
  const other = await newTab(await (await page.context().browser()!.newContext()).newPage());
  const cdp = await other.page.context().newCDPSession(other.page);
  await cdp.send('Storage.overrideQuotaForOrigin', { origin: new URL(url).origin, quotaSize: 1 });
  for (let load = 0; load < 6; load++) {
    await other.page.goto(url);
    await expect(other.at('Park.name')).toBeVisible();
    await expect(other.page.getByRole('alert').filter({ hasText: 'storage is full' })).toBeVisible();
  }
  await other.rename('Park.name', 'title');
  await other.press('ControlOrMeta+s');
  await expect(other.page.getByText('Saved on disk')).toBeVisible();
  await expect(app.at('Park.title')).toBeVisible();
  await other.page.context().close();
});

test('a quota that is reached while editing loses nothing that was stored', async ({ browser, baseURL }) => {
  const app = new App(await browser.newPage({ permissions: ['clipboard-read', 'clipboard-write'] }));
  const { page } = app;
  const cdp = await page.context().newCDPSession(page);
  await cdp.send('Storage.overrideQuotaForOrigin', { origin: new URL(baseURL!).origin, quotaSize: 300_000 });
  await page.goto(baseURL!);
  await app.rename('Track', 'Song');
  await expect(page.getByText('Saved in this browser')).toBeVisible();
  let noise = 1;
  const lines = Array.from({ length: 60_000 }, () => `# ${(noise = (noise * 48271) % 2147483647)}`);
  await app.open(`type Big { id: ID }\n${lines.join('\n')}`);
  await expect(page.getByRole('alert').filter({ hasText: 'storage is full' })).toBeVisible();
  await page.reload();
  await expect(app.at('Song')).toBeVisible();
  await page.close();
});

test('with every later chunk blocked, edits work and are saved, and Try again recovers', async ({ page }) => {
  const app = await newTab(page);
  await app.page.route(/assets\/(?!index-).*\.js$/, (route) => route.abort());
  await app.page.goto('./');
  await expect(app.page.getByText('This pane could not be loaded').first()).toBeVisible();
  await app.rename('Track', 'Song');
  await expect(app.page.getByText('Saved in this browser')).toBeVisible();
  expect(await app.sdl()).toContain('type Song');

  await app.page.route('./', (route) => route.abort());
  await app.button('Try again').first().click();
  await expect(app.page.getByText('the page was not reloaded')).toBeVisible();
  await app.page.unrouteAll();
  await app.button('Try again').first().click();
  await app.ready();
  await expect(app.at('Song')).toBeVisible();
});

test('a change of branch under unsaved edits is one undo step, and a save after that undo asks', async ({
  app,
  page,
  folder,
  serve,
}) => {
  const git = (...args: string[]) =>
    String(execFileSync('git', ['-C', folder, '-c', 'user.name=test', '-c', 'user.email=', ...args]));
  git('init', '-q', '-b', 'main');
  git('add', '.');
  git('commit', '-qm', 'Main');
  git('checkout', '-qb', 'ponds');
  writeFileSync(join(folder, 'query.graphql'), QUERY.replace('}', '  pond: Pond\n}'));
  writeFileSync(join(folder, 'park.graphql'), PARK.replace('name', 'label'));
  writeFileSync(join(folder, 'pond.graphql'), 'type Pond {\n  depth: Int\n}\n');
  git('add', '.');
  git('commit', '-qm', 'Ponds');
  git('checkout', '-q', 'main');
  await serve();
  await app.rename('Park.name', 'mine');

  git('checkout', '-q', 'ponds');
  await app.button('Use the version on disk').click();
  for (const row of ['Query.pond', 'Pond.depth', 'Park.label']) await expect(app.at(row)).toBeVisible();
  await app.press('ControlOrMeta+z');
  await expect(app.at('Park.mine')).toBeVisible();
  for (const gone of ['Query.pond', 'Pond']) await expect(app.at(gone)).toHaveCount(0);

  await app.press('ControlOrMeta+s');
  await expect(page.getByRole('dialog')).toContainText('pond.graphql would be deleted');
  await expect(page.getByText('That undid a change made on disk')).toBeHidden();
  expect(await findViolations(page, '[role=dialog]')).toEqual([]);
  await app.button('Keep the disk’s files').click();
  await expect(page.getByText('Saved on disk')).toBeVisible();
  expect(git('status', '--porcelain')).toBe('');

  await app.palette('Version history');
  await page.getByRole('dialog').getByText('Before using the version on disk').first().click();
  await expect(page.getByRole('dialog')).toContainText('mine');
});

test('a save deletes a file that another editor added only when that is confirmed, also after a reload', async ({
  app,
  page,
  folder,
  serve,
}) => {
  await serve();
  await app.rename('Park.name', 'title');
  writeFileSync(join(folder, 'pond.graphql'), 'type Pond { depth: Int }');
  await expect(app.status).toContainText('3 types');
  await app.press('ControlOrMeta+z', 'ControlOrMeta+z');
  await page.reload();
  await app.ready();
  await app.press('ControlOrMeta+s');
  await expect(app.button('Delete and save')).toBeVisible();
  expect(existsSync(join(folder, 'pond.graphql'))).toBe(true);
  await app.button('Delete and save').click();
  await expect.poll(() => existsSync(join(folder, 'pond.graphql'))).toBe(false);
});

test('a served folder that is deleted and comes back is seen again', async ({ app, folder, serve }) => {
  await serve();
  rmSync(folder, { recursive: true });
  await expect(app.status).toContainText(/^0 types/);
  writeSchema(folder);
  await expect(app.at('Park.name')).toBeVisible();
  writeFileSync(join(folder, 'park.graphql'), PARK.replace('name', 'label'));
  await expect(app.at('Park.label')).toBeVisible();
});

test('a tab that goes on as a copy still saves to the disk, also after a reload', async ({
  app,
  page,
  folder,
  serve,
}) => {
  await serve();
  const deaf = await newTab(page);
  await deaf.page.addInitScript(() => (BroadcastChannel.prototype.addEventListener = () => undefined));
  await deaf.page.goto(page.url());
  await deaf.ready();
  await app.rename('Query.park', 'garden');
  await expect(page.getByText('Not yet on disk')).toBeVisible();
  await deaf.rename('Park.name', 'title');
  await expect(deaf.page.getByText('Both save to the same files')).toBeVisible();
  await expect(deaf.page.getByText('Not yet on disk')).toBeVisible();
  await deaf.page.reload();
  await deaf.ready();
  await deaf.press('ControlOrMeta+s');
  await expect.poll(() => readFileSync(join(folder, 'park.graphql'), 'utf8')).toContain('title');
});

test('browser storage of format 2 opens whole', async ({ app, page, folder, serve }) => {
  await serve();
  const url = page.url();
  const token = new URL(url).searchParams.get('token');
  const answer = await page.request.get(new URL('api/files', url).href, {
    headers: { Authorization: `Bearer ${token}` },
  });
  // A served design's id comes from its path.
  const fixture = readFileSync(new URL('fixtures/browser-storage-2.json', import.meta.url), 'utf8').replace(
    /disk-\w+/g,
    (await answer.json()).id,
  );
  await page.goto(new URL('icon.svg', url).href);
  await page.evaluate(async (json) => {
    const { version, stores } = JSON.parse(json, (_, value) => (value?.$map ? new Map(value.$map) : value));
    indexedDB.deleteDatabase('typeloom');
    const request = indexedDB.open('typeloom', version);
    request.onupgradeneeded = () => {
      for (const { name, keyPath, records } of stores) {
        const store = request.result.createObjectStore(name, { keyPath });
        for (const [key, value] of records) store.put(value, keyPath ? undefined : key);
      }
    };
    await new Promise((resolve) => (request.onsuccess = resolve));
    request.result.close();
  }, fixture);

  await page.goto(url);
  await expect(app.at('Park.title')).toBeVisible();
  await app.press('ControlOrMeta+s');
  await expect.poll(() => readFileSync(join(folder, 'park.graphql'), 'utf8')).toContain('title');

  const stored = JSON.parse(fixture).stores.find(({ name }) => name === 'designs').records;
  const exported = async (from: string, name: string) => {
    await app.choose(from, name);
    await expect(page).toHaveTitle(`${name} · Typeloom`);
    const { files, positions, operations, baseline } = JSON.parse(
      String(await app.download(() => app.palette('Export the design file'))),
      (key, value) => (['text', 'variables'].includes(key) ? value.join('') : value),
    );
    const old = stored.find(([, design]) => design.name === name)[1];
    old.positions = old.positions.map((position) => position.filter((part) => part !== null));
    return [{ files, positions, operations, baseline }, old];
  };
  const [shop, oldShop] = await exported('park', 'Record shop');
  expect(oldShop).toMatchObject(shop);
  const [pasted, { files, positions }] = await exported('Record shop', 'Pasted schema');
  expect(pasted.files[0].text).toBe(files[0].text.replace('next: T8', 'later: T8'));
  expect(pasted.positions).toEqual(positions.map((each) => (each[0] === 'T7' ? ['T7', 2024, 427] : each)));
  await expect(app.button('Everything')).toHaveAttribute('aria-pressed', 'true');

  await app.rename('T7.later', 'last');
  await app.palette('Version history…');
  await expect(page.getByRole('radio')).toHaveAccessibleName(/^As opened/);
  await page.goto(new URL('/', url).href);
  await expect(app.at('T7.last')).toBeVisible();
});
