import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { strFromU8, unzipSync } from 'fflate';
import { graphqlListener, listen } from '../src/testing/graphqlServer';
import { expect, readCase, test } from './app';

test('a dropped folder opens with a tree, and an edit lands in its own file', async ({ app, page }, info) => {
  const files = {
    'query.graphql': 'type Query { a: A }\n',
    'more/query.txt': 'extend type Query {\n\tb: B\n}\n',
    ...Object.fromEntries([...'ABC'].map((name) => [`types/${name}.gql`, `type ${name} { id: ID }\n`])),
  };
  const skipped = {
    'node_modules/x.graphql': 'scalar X',
    '.git/y.graphql': 'scalar Y',
    'client.graphql': '{ a { id } }',
  };
  for (const [name, text] of Object.entries({ ...files, ...skipped })) {
    mkdirSync(dirname(info.outputPath('shop', name)), { recursive: true });
    writeFileSync(info.outputPath('shop', name), text);
  }
  await app.drop(info.outputPath('shop'));
  await expect(app.status).toContainText('4 types');
  await expect(app.button('5 files')).toBeVisible();
  await expect(page.getByText('client.graphql holds only operations')).toBeVisible();

  await app.rename('Query.b', 'bee');
  await expect(app.editor).toContainText('bee: B');
  await page.getByRole('navigation', { name: 'All files' }).getByRole('button', { name: 'C.gql' }).click();
  await expect(app.editor).toContainText('type C');
  const zip = unzipSync(await app.download(() => app.palette('Export SDL')));
  expect(
    Object.fromEntries(
      Object.entries(zip).map(([name, bytes]) => [name.replace('shop/', ''), strFromU8(bytes)]),
    ),
  ).toEqual({
    ...files,
    'more/query.txt': 'extend type Query {\n\tbee: B\n}\n',
  });
});

test('files are added, renamed and deleted, and a type moves between them', async ({ app, page }) => {
  await app.button('Add a file…').click();
  await app.enter('tracks');
  await app.header('Track').click();
  await app.button('Move to another file…').click();
  await app.enter('tracks');
  await expect(app.details).toContainText('in tracks.graphql');
  await app.choose('File', 'Rename this file…');
  await app.enter('songs.graphql');
  await expect(app.editor).toContainText('type Track');
  await app.choose('File', 'Delete this file');
  await expect(app.problems).toContainText('There is no type named Track');
  await app.button('Undo').click();
  await expect(app.status).toContainText('0 errors');
  await page.reload();
  await expect(app.button('songs.graphql')).toBeVisible();
});

test('a Magento module is detected and edited in its own style', async ({ app, page }) => {
  const text =
    'interface Priced {\n    price: Float @doc(description: "In the store currency")\n}\n\ntype Gift implements Priced {\n    cart: Cart\n}\n';
  await app.open(text);
  await expect(app.status).toContainText('Magento 2');
  await expect(app.status).toContainText('2 types');
  await expect(app.status).toContainText('0 errors');
  await expect(app.at('Cart')).toHaveAccessibleName('Cart, external');
  await expect(app.at('Gift.price')).toHaveAttribute('title', /Inherited from Priced.price/);
  await app.at('Priced.price').click();
  await expect(app.details.getByRole('group', { name: 'Description' })).toContainText(
    'In the store currency',
  );

  await app.header('Gift').click();
  await app.press('Enter');
  await app.enter('buyer: Customer');
  await page.getByRole('option', { name: 'Use Customer from another module' }).click();
  await app.press('Escape');
  await app.details.getByRole('textbox', { name: 'Description' }).fill('Who pays');
  await app.button('+ Add directive').click();
  await app.enter('resolver');
  await app.enter('Shop\\Gift\\Buyer');
  const [download] = await Promise.all([page.waitForEvent('download'), app.palette('Export SDL')]);
  expect(download.suggestedFilename()).toBe('schema.graphqls');
  expect(await app.sdl()).toBe(
    text.replace(
      'Cart\n',
      'Cart\n    buyer: Customer @doc(description: "Who pays") @resolver(class: "Shop\\\\Gift\\\\Buyer")\n',
    ),
  );

  await app.choose('Magento 2', 'Standard GraphQL');
  await expect(app.problems).toContainText('There is no directive named @doc');
  // The list draws only the rows in sight.
  await app.problems.getByRole('list').hover();
  await expect(async () => {
    await page.mouse.wheel(0, 30);
    expect(await app.problems.textContent()).toContain('There is no type named Cart');
  }).toPass({ timeout: 20_000 });
});

test('an incomplete result is refused, and the full query is offered', async ({ app, page }) => {
  await app.paste(readCase('introspection/names-only.json'));
  await app.button('Copy the full introspection query').click();
  await expect
    .poll(() => page.evaluate(() => navigator.clipboard.readText()))
    .toContain('query IntrospectionQuery');
});

test('an edit that Windows-1252 cannot hold says so', async ({ app, page }) => {
  await app.drop('e2e/cases/encodings/windows-1252.graphql');
  await expect(app.status).toContainText('Windows-1252');
  await app.clickLine('type');
  await page.keyboard.insertText(' # 日本');
  await expect(page.getByText('the file is written as UTF-8')).toBeVisible();
});

test('an endpoint is loaded with its headers, which are not stored', async ({ app, page }) => {
  const answer = graphqlListener('type Query { park: Park } type Park { name: String }');
  let allowsBrowsers = false;
  const server = await listen((request, response) => {
    if (allowsBrowsers)
      response
        .setHeader('access-control-allow-origin', '*')
        .setHeader('access-control-allow-headers', 'content-type, x-key');
    if (request.method === 'OPTIONS') response.end();
    else answer(request, response);
  });
  app.allow(server.url);
  await app.choose('Open', 'Open from an endpoint…');
  await page.getByRole('textbox', { name: /^URL/ }).fill(server.url);
  await page.getByRole('textbox', { name: /^Headers/ }).fill('X-Key: s3cret');
  await app.button('Load the schema').click();
  await expect(page.getByRole('dialog').getByRole('alert')).toContainText('CORS');
  await expect(page.getByRole('textbox', { name: /^Run this/ })).toHaveValue(/^curl .*'x-key: s3cret'/);

  allowsBrowsers = true;
  await app.button('Load the schema').click();
  await expect(app.at('Park.name')).toBeVisible();
  server.close();
  expect(server.requests.at(-1)!.headers['x-key']).toBe('s3cret');
  await expect(page.getByText('Saved in this browser')).toBeVisible();
  const stored = JSON.stringify(await page.context().storageState({ indexedDB: true }));
  expect([stored.includes('type Park'), stored.includes('s3cret')]).toEqual([true, false]);
});

test('a picked folder opens although a file and a subfolder cannot be read', async ({ app, page }) => {
  // The system's picker cannot be driven. A folder of the browser's private disk has the same kind of handle.
  await page.evaluate(() => {
    window.showDirectoryPicker = async () => {
      const shop = await (
        await navigator.storage.getDirectory()
      ).getDirectoryHandle('shop', { create: true });
      const locked = await shop.getDirectoryHandle('locked', { create: true });
      const texts = { 'a.graphql': 'type Query { a: Int }', 'b.graphql': '', 'c.graphql': 'To be written.' };
      const handles = [];
      for (const [name, text] of Object.entries(texts)) {
        const handle = await shop.getFileHandle(name, { create: true });
        await new Blob([text]).stream().pipeTo(await handle.createWritable());
        handles.push(handle);
      }
      await shop.removeEntry('locked');
      await shop.removeEntry('b.graphql');
      return Object.assign(shop, { values: () => [locked, ...handles] });
    };
  });
  await app.choose('Open', 'Open a folder…');
  await expect(app.status).toContainText('1 type');
  for (const note of [
    'cannot be read: shop/locked',
    'cannot be opened: shop/b.graphql',
    'c.graphql holds no',
  ])
    await expect(page.getByText(note)).toBeVisible();
});

test('Mermaid draws the underscores of names', async ({ app, page }) => {
  await app.open(`${readCase('exports/underscores.graphql')}extend type Query { _at_(_id_: ID): _Block_ }`);
  const diagram = String(await app.download(() => app.palette('Export Mermaid')));
  const blank = await page.context().newPage();
  await blank.addScriptTag({ path: 'node_modules/mermaid/dist/mermaid.min.js' });
  const labels = await blank.evaluate(async (text) => {
    document.body.innerHTML = (await mermaid.render('picture', text)).svg;
    return [...document.querySelectorAll('p')].map(({ textContent }) => textContent);
  }, diagram);
  expect(labels).toEqual(
    expect.arrayContaining(['_Meta_', '_Block_', '_meta: _Meta_', '_at_', '_at_(_id_) : _Block_']),
  );
});
