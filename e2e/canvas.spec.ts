import { CARD_FOOT, HEADER_HEIGHT, intersects, ROW_HEIGHT, rowMiddle } from '../src/diagram/geometry';
import { expect, test } from './app';

test('adds a type of every kind to an empty design', async ({ app }) => {
  await app.choose('Open', 'New empty design');
  await expect(app.status).toContainText(/^0 types/);
  for (const [kind, name, member] of [
    ['Type', 'Query', 'id: ID'],
    ['Interface', 'Node', 'id: ID'],
    ['Union', 'Hit', 'Query'],
    ['Enum', 'Size', 'BIG'],
    ['Input', 'Filter', 'size: Size = BIG'],
  ]) {
    await app.button(kind).click();
    await app.enter(name);
    await expect(app.at(name)).toHaveAttribute('data-state', 'unfinished');
    await app.enter(member);
    await app.press('Escape');
  }
  await app.choose('More', 'Add a scalar');
  await app.enter('Day');
  await app.choose('More', 'Add a directive');
  await app.enter('auth');
  await app.press('Escape');
  expect(await app.sdl()).toBe(
    'type Query {\n  id: ID\n}\n\ninterface Node {\n  id: ID\n}\n\nunion Hit = Query\n\nenum Size {\n  BIG\n}\n\n' +
      'input Filter {\n  size: Size = BIG\n}\n\nscalar Day\n\ndirective @auth on FIELD_DEFINITION\n',
  );
  await app.settled();
  await expect(app.status).toContainText('0 errors');
});

test('adds a field, with completion of the legal types', async ({ app, page }) => {
  const before = await app.sdl();
  await app.header('Track').click();
  await app.button('+ Add field').click();
  await page.keyboard.type('on: [Alb');
  await expect(page.getByRole('listbox').getByRole('option')).toHaveText([/^Album/]);
  await app.press('Tab');
  await app.enter('!]');
  await expect(app.editor).toContainText('on: [Album!]');
  expect(await app.sdl()).toBe(before.replace('seconds: Int\n', 'seconds: Int\n  on: [Album!]\n'));
});

test('renames, retypes and deletes', async ({ app }) => {
  const before = await app.sdl();
  await app.rename('Artist', 'Band');
  await app.rename('Track.seconds', 'length');
  await app.at('Track.length').getByText('Int').dblclick();
  await app.enter('Float!');
  await app.at('Album.released').click();
  await app.press('Delete');
  await app.header('Date').click({ button: 'right' });
  await app.page.getByRole('menuitem', { name: 'Delete', exact: true }).click();
  await expect(app.at('Date')).toHaveCount(0);
  expect(await app.sdl()).toBe(
    before
      .replaceAll('Artist', 'Band')
      .replace('seconds: Int', 'length: Float!')
      .replace('  released: Date\n', '')
      .replace('\nscalar Date\n', ''),
  );
});

test('Escape cancels a rename', async ({ app, page }) => {
  await app.header('Track').click();
  await app.press('F2');
  await page.keyboard.type('Song');
  await app.press('Escape');
  await expect(app.header('Track')).toBeVisible();
  await expect(app.button('Undo')).toBeDisabled();
});

test('draws a field, an implements and a union member', async ({ app, page }) => {
  const before = await app.sdl();
  await app.connect('Track', 'Artist');
  await app.enter('composer');
  await app.connect('Track', 'Node');
  await page.getByRole('menuitem', { name: 'Implement Node' }).click();
  await expect(app.at('Track.id')).toBeVisible();
  await app.connect('Hit', 'Track');
  expect(await app.sdl()).toBe(
    before
      .replace('type Track {', 'type Track implements Node {')
      .replace('seconds: Int\n', 'seconds: Int\n  composer: Artist\n  id: ID!\n')
      .replace('Album | Artist', 'Album | Artist | Track'),
  );
  await app.press('ControlOrMeta+z', 'ControlOrMeta+z', 'ControlOrMeta+z');
  expect(await app.sdl()).toBe(before);
});

test('refuses an illegal edit with its reason', async ({ app, page }) => {
  const reason = (text: string) => expect(page.getByRole('alert').filter({ hasText: text })).toBeVisible();
  await app.rename('Track', 'Album');
  await reason('There is already an object type named Album.');
  await expect(page.getByRole('combobox', { name: 'Name of Track' })).toHaveValue('Album');
  await app.press('Escape');
  await app.connect('Hit', 'Node');
  await reason('Node is an interface, so it cannot be a member of a union.');
  await app.at('Album.id').click();
  await app.press('Delete');
  await reason('Album.id is required by the interface Node.');
  await expect(app.button('Undo')).toBeDisabled();
});

test('Arrange clears an overlap, and can be undone', async ({ app }) => {
  const isOverlapping = async () =>
    intersects((await app.at('Track').boundingBox())!, (await app.at('Album').boundingBox())!);
  await app.drag(app.header('Track'), app.header('Album'));
  const piled = await app.places();
  await app.button('Arrange').click();
  await expect.poll(() => app.places()).not.toEqual(piled);
  expect(await isOverlapping()).toBe(false);
  await app.press('ControlOrMeta+z');
  expect(await isOverlapping()).toBe(true);
});

test('rows are drawn where the geometry says they are', async ({ app }) => {
  await app.page.getByTitle('Zoom to 100%').click();
  const [card, row] = [(await app.at('Album').boundingBox())!, (await app.at('Album.format').boundingBox())!];
  expect([Math.round(row.y + row.height / 2 - card.y), Math.round(card.height)]).toEqual([
    rowMiddle(5),
    HEADER_HEIGHT + 6 * ROW_HEIGHT + CARD_FOOT,
  ]);
});

test('follows the system into the dark, and has a switch', async ({ app, page }) => {
  await page.emulateMedia({ colorScheme: 'dark' });
  await expect(app.editor.locator('.monaco-editor')).toHaveClass(/vs-dark/);
  await app.button('Switch between light and dark').click();
  await page.reload();
  await expect(page.locator('body')).toHaveCSS('background-color', 'rgb(255, 255, 255)');
});

test('the middle button pans from a card, and selects nothing', async ({ app, page }) => {
  const before = (await app.at('Album.title').boundingBox())!;
  await app.at('Album.title').hover();
  await page.mouse.down({ button: 'middle' });
  await page.mouse.move(before.x, before.y + 90, { steps: 3 });
  await page.mouse.up({ button: 'middle' });
  expect((await app.at('Album.title').boundingBox())!.y).toBeGreaterThan(before.y + 40);
  await expect(app.canvas.locator('[aria-current=true]')).toHaveCount(0);
});

test('a misspelt scalar is fixed by Tab, and a field that is left unfinished is not lost', async ({
  app,
  page,
}) => {
  await app.header('Track').click();
  await app.press('Enter');
  await app.enter('price: number');
  await app.press('Tab', 'Enter');
  await expect(app.at('Track.price')).toContainText('Float');

  await page.keyboard.type('studio: Studio');
  await app.status.click({ position: { x: 4, y: 4 } });
  await app.button('Create type Studio').click();
  await expect(app.at('Track.studio')).toContainText('Studio');
});

test('the box for a long signature grows no further than the canvas', async ({ app, page }) => {
  await app.header('Track').click();
  await app.press('Enter');
  await page.keyboard.type('takes(first: Int = 10, after: String, where: String, orderBy: String): [Tr');
  const [box, canvas] = [await page.locator('input:focus').boundingBox(), await app.canvas.boundingBox()];
  expect(box!.x + box!.width).toBeLessThan(canvas!.x + canvas!.width);
});

test('a row that is nearly readable stays under the pointer when its box opens', async ({ app }) => {
  await app.canvas.focus();
  await app.press('0', '-', '-');
  const middle = async () => {
    const { y, height } = (await app.at('Album.title').boundingBox())!;
    return y + height / 2;
  };
  const before = await middle();
  await app.at('Album.title').getByText('title').dblclick();
  await expect(app.canvas.getByTitle('Zoom to 100%')).toHaveText('70%');
  expect(Math.abs((await middle()) - before)).toBeLessThan(2);
});
