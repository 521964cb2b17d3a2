import { readFileSync } from 'node:fs';
import { buildSchema, introspectionFromSchema } from 'graphql';
import { expectSameSchema } from '../src/testing/introspection';
import { expect, readCase, test } from './app';

const PARKS =
  'type Query { parks(near: Place): [Park!]! }\ntype Park { name: String }\ninput Place { lat: Float }\n';

test('starts on an example with every kind of type and of edge', async ({ app }) => {
  await expect(app.status).toContainText('10 types');
  await expect(app.status).toContainText('0 errors');
  for (const [name, kind] of Object.entries({
    Query: 'query root',
    Track: 'type',
    Node: 'interface',
    Hit: 'union',
    Format: 'enum',
    AlbumInput: 'input',
    Date: 'scalar',
  })) {
    await expect(app.at(name)).toHaveAccessibleName(`${name}, ${kind}`);
  }
  // A line to `Node` is drawn only on demand.
  await app.header('Artist').hover();
  await expect(app.canvas.getByLabel('Artist implements Node')).toBeAttached();
  const styles = await app.canvas
    .locator('[data-edge]')
    .evaluateAll((edges) =>
      edges.map((edge) => [
        edge.dataset.edge,
        `${edge.firstElementChild!.getAttribute('stroke')} ${edge.querySelector('path')!.getAttribute('stroke-dasharray')}`,
      ]),
    );
  expect(new Set(Object.values(Object.fromEntries(styles))).size).toBe(4);
});

test('opens a paste as a new design, fitted, and keeps the one that was open', async ({ app }) => {
  await app.rename('Track', 'Song');
  await app.open(PARKS);
  await expect(app.status).toContainText('3 types');
  for (const name of ['Query', 'Park', 'Place']) await expect(app.at(name)).toBeInViewport({ ratio: 1 });
  await app.choose('Pasted schema', 'Record shop');
  await expect(app.at('Song')).toBeVisible();
});

test('opens introspection JSON, bare or under data, also when pasted into the editor', async ({ app }) => {
  const data = introspectionFromSchema(buildSchema(PARKS));
  await app.open(JSON.stringify(data));
  await expect(app.at('Park.name')).toBeVisible();
  await app.choose('Open', 'New empty design');
  await expect(app.status).toContainText(/^0 types/);
  await app.editor.locator('.monaco-editor').click();
  await app.paste(JSON.stringify({ data }));
  await expect(app.at('Park.name')).toBeVisible();
  expectSameSchema(
    (await app.download(() => app.choose('Export', 'Export introspection JSON'))).toString(),
    PARKS,
  );
});

test('opens a chosen file, and exports the same bytes', async ({ app, page }) => {
  // The system's own picker cannot be driven, so this takes the way of browsers that lack it.
  await page.addInitScript(() => delete window.showOpenFilePicker);
  await page.reload();
  const path = 'e2e/cases/encodings/utf16le.graphql';
  const [chooser] = await Promise.all([page.waitForEvent('filechooser'), app.choose('Open', 'Open a file…')]);
  await chooser.setFiles(path);
  await expect(app.status).toContainText('UTF-16 LE with BOM');
  expect(await app.download(() => app.choose('Export', 'Export SDL'))).toEqual(readFileSync(path));
});

test('opens a dropped file', async ({ app }) => {
  await app.drop('e2e/cases/sdl/not-quite-relay.graphql');
  await expect(app.status).toContainText('8 types');
  await expect(app.button('not-quite-relay.graphql')).toBeVisible();
});

test('opens a file dropped on an element that is replaced at that moment', async ({ app, page }) => {
  // As the editor does to a line whenever it colours it.
  await app.editor.evaluate((editor) =>
    addEventListener(
      'dragenter',
      ({ target }) => editor.contains(target) && target.replaceWith(target.cloneNode(true)),
      { capture: true },
    ),
  );
  await app.drop('e2e/cases/sdl/not-quite-relay.graphql');
  await expect(app.status).toContainText('8 types');
  expect(page.context().pages()).toHaveLength(1);
});

test('says why something cannot be opened, and leaves the design alone', async ({ app, page }) => {
  await app.paste(readCase('introspection/switched-off.json'));
  await expect(
    page.getByRole('alert').filter({ hasText: 'Introspection is disabled on this server' }),
  ).toBeVisible();
  await expect(app.status).toContainText('10 types');
});

test('says what keeps a broken schema from being exported as introspection', async ({ app, page }) => {
  await app.open('type Query { a: Nope }');
  await app.palette('Export introspection JSON');
  await expect(
    page.getByRole('alert').filter({ hasText: 'schema.graphql:1:17: There is no type named Nope' }),
  ).toBeVisible();
});

test('finds everything as it was after a reload', async ({ app, page }) => {
  await app.open(PARKS);
  await app.drag(app.header('Park'), { x: 900, y: 700 });
  await app.button('Zoom out').click();
  await app.addMembers('Park', 'size: Int');
  const places = await app.places();
  await expect(page.getByText('Saved in this browser')).toBeVisible();
  await page.reload();
  await expect(app.at('Park.size')).toHaveAttribute('aria-current', 'true');
  expect(await app.places()).toEqual(places);
  expect(await app.sdl()).toBe(PARKS.replace('name: String', 'name: String, size: Int'));
});

test('keeps an edit made just before a reload', async ({ app, page }) => {
  await app.rename('Track', 'Song');
  await page.reload();
  await expect(app.at('Song')).toBeVisible();
});
