import { spawn } from 'node:child_process';
import { existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { expect } from './app';
import { findViolationsInBothThemes } from './axe';
import { COMMAND, test } from './command';

const QUERY = 'type Query {\n  park: Park\n}\n';
const PARK = 'type Park {\n  name: String\n}\n';

test.beforeEach(({ folder }) => {
  writeFileSync(join(folder, 'query.graphql'), QUERY);
  writeFileSync(join(folder, 'park.graphql'), PARK);
});

test('unsaved edits survive a reload, and the layout is written only when asked', async ({
  app,
  page,
  folder,
  serve,
}) => {
  await serve();
  await app.rename('Park.name', 'title');
  await expect(page.getByText('Not yet on disk')).toBeVisible();
  await page.reload();
  await app.ready();
  await expect(app.at('Park.title')).toBeVisible();
  expect(readFileSync(join(folder, 'park.graphql'), 'utf8')).toBe(PARK);
  await app.press('ControlOrMeta+s');
  await expect(page.getByText('Saved on disk')).toBeVisible();
  expect(readFileSync(join(folder, 'park.graphql'), 'utf8')).toBe(PARK.replace('name', 'title'));
  expect(readdirSync(folder)).toHaveLength(2);

  await app.drag(app.header('Park'), { x: 900, y: 700 });
  await app.button('Fit').click();
  const places = await app.places();
  await app.palette('Save the layout');
  await expect.poll(() => existsSync(join(folder, 'schema.typeloom-layout.json'))).toBe(true);
  // Another port has a storage of its own, so the places can only come from the file.
  await serve();
  await app.button('Fit').click();
  await expect.poll(() => app.places()).toEqual(places);
});

test('a change on disk appears, and one on both sides is the user’s to settle', async ({
  app,
  page,
  folder,
  serve,
}) => {
  await serve();
  writeFileSync(join(folder, 'tree.graphql'), 'type Tree { age: Int }');
  writeFileSync(join(folder, 'park.graphql'), PARK.replace('name', 'label'));
  await expect(app.at('Tree.age')).toBeVisible();
  await expect(app.editor).toContainText('label: String');
  rmSync(join(folder, 'tree.graphql'));
  await expect(app.status).toContainText('2 types');

  await app.rename('Park.label', 'mine');
  writeFileSync(join(folder, 'park.graphql'), PARK.replace('name', 'theirs'));
  const dialog = page.getByRole('dialog');
  await expect(dialog).toContainText('theirs: String');
  await expect(dialog).toContainText('mine: String');
  expect(await findViolationsInBothThemes(page, '[role=dialog]')).toEqual([]);
  await app.button('Use the version on disk').click();
  await expect(app.at('Park.theirs')).toBeVisible();
  await app.press('ControlOrMeta+z');
  await expect(app.at('Park.mine')).toBeVisible();

  writeFileSync(join(folder, 'park.graphql'), PARK.replace('name', 'again'));
  await app.button('Keep mine').click();
  expect(readFileSync(join(folder, 'park.graphql'), 'utf8')).toContain('again');
  await app.press('ControlOrMeta+s');
  await expect
    .poll(() => readFileSync(join(folder, 'park.graphql'), 'utf8'))
    .toBe(PARK.replace('name', 'mine'));
});

test('a chosen file is saved in place', async ({ app, page }) => {
  // The system's picker cannot be driven. A file of the browser's private disk has the same kind of handle.
  await page.addInitScript((text) => {
    window.showOpenFilePicker = async () => {
      const handle = await (
        await navigator.storage.getDirectory()
      ).getFileHandle('park.graphql', { create: true });
      await new Blob([text]).stream().pipeTo(await handle.createWritable());
      return [(window.chosen = handle)];
    };
  }, PARK);
  await app.visit();
  await app.choose('Open', 'Open a file…');
  await app.rename('Park.name', 'title');
  await app.press('ControlOrMeta+s');
  await expect
    // A file that is replaced between the two calls cannot be read.
    .poll(() => page.evaluate(async () => (await window.chosen.getFile()).text().catch(String)))
    .toBe(PARK.replace('name', 'title'));

  // A write that is refused gives a download, and the next look at the disk must not undo the edit.
  await page.evaluate(
    () => (FileSystemFileHandle.prototype.createWritable = () => Promise.reject(new Error('Refused'))),
  );
  await app.rename('Park.title', 'label');
  for (const attempt of ['first', 'second'])
    expect(String(await app.download(() => app.press('ControlOrMeta+s'))), attempt).toContain('label');
  await expect(page.getByText('Not yet on disk')).toBeVisible();
});

test('without a way to write in place, saving downloads', async ({ app, page, folder }) => {
  await page.addInitScript(() => delete window.showOpenFilePicker);
  await app.visit();
  const [chooser] = await Promise.all([page.waitForEvent('filechooser'), app.choose('Open', 'Open a file…')]);
  await chooser.setFiles(join(folder, 'park.graphql'));
  await app.rename('Park.name', 'title');
  expect(String(await app.download(() => app.press('ControlOrMeta+s')))).toBe(PARK.replace('name', 'title'));
});

test('the command hands its URL to the browser', async ({ app, page, folder }) => {
  test.skip(process.platform !== 'linux', 'Only there can a script stand in for the opener.');
  const opened = join(folder, 'opened.txt');
  writeFileSync(join(folder, 'xdg-open'), '#!/bin/sh\nprintf %s "$1" > "$OPENED"\n', { mode: 0o755 });
  const env = { ...process.env, OPENED: opened, PATH: folder + delimiter + process.env.PATH };
  const child = spawn(process.execPath, [COMMAND, folder, '--port', '0'], { env });
  try {
    await expect.poll(() => existsSync(opened) && readFileSync(opened, 'utf8')).toMatch(/^http:.*token=/);
    const url = readFileSync(opened, 'utf8');
    app.allow(url);
    await page.goto(url);
    await expect(app.at('Park.name')).toBeVisible();
    await page.goto('about:blank');
  } finally {
    child.kill();
  }
});

test('a large schema from disk opens fitted, however soon its layout is done', async ({
  app,
  folder,
  serve,
}) => {
  const types = Array.from({ length: 150 }, (_, index) => `type Part${index} { park: Park }`);
  writeFileSync(join(folder, 'parts.graphql'), types.join('\n'));
  await serve();
  await expect(app.status).toContainText('152 types');
  await app.settled();
  await expect(app.canvas.getByTitle('Zoom to 100%')).not.toHaveText('100%');
});

test('an undo that takes back a change from the disk says so', async ({ app, page, folder, serve }) => {
  await serve();
  await app.rename('Park.name', 'title');
  writeFileSync(join(folder, 'pond.graphql'), 'type Pond { depth: Int }');
  await expect(app.status).toContainText('3 types');
  await app.press('ControlOrMeta+z');
  await expect(page.getByText('That undid a change made on disk, to pond.graphql')).toBeVisible();
  await app.button('Redo it').click();
  await expect(app.status).toContainText('3 types');
});
