import { expect, test } from './app';

test('a card changes as its text is typed, and nothing else moves', async ({ app, page }) => {
  const places = await app.places();
  await app.clickLine('format: Format');
  await app.press('Enter');
  await page.keyboard.type('year:');
  await expect(app.at('Album')).toHaveAttribute('data-state', 'broken');
  await expect(app.canvas.locator('[data-state=broken]')).toHaveCount(1);
  await expect(app.at('Album.format')).toBeVisible();
  await page.keyboard.type(' Int');
  await expect(app.at('Album.year')).toHaveText('yearInt');
  await expect(app.at('Album')).toHaveAttribute('data-state', 'sound');
  expect(await app.places()).toEqual(places);
});

test('no other card is touched while a new definition is typed', async ({ app, page }) => {
  const places = await app.places();
  const removed = await app.canvas.evaluateHandle((canvas, names) => {
    const gone: string[] = [];
    const cards = names.map((name) => canvas.querySelector(`[data-coordinate="${name}"]`)!);
    new MutationObserver(() =>
      gone.push(
        ...cards
          .filter((card) => !card.isConnected || card.dataset.state !== 'sound')
          .map((card) => card.dataset.coordinate),
      ),
    ).observe(canvas, { childList: true, subtree: true, attributes: true });
    return gone;
  }, Object.keys(places));
  await app.clickLine('union Hit');
  await page.keyboard.type(
    '\n\n"""Who made it"""\ntype Label implements Node {\nid: ID!\nalbums(first: Int = 3): [Album]',
  );
  await expect(app.at('Label.albums')).toBeVisible();
  expect(await removed.jsonValue()).toEqual([]);
  expect(await app.places()).toMatchObject(places);
});

test('a card keeps its place through a rename typed letter by letter', async ({ app, page }) => {
  const { Mutation: place } = await app.places();
  await app.clickLine('type Mutation');
  await app.press('ArrowLeft', 'ArrowLeft', ...Array(8).fill('Backspace'));
  await page.keyboard.type('AlbumWrites');
  expect((await app.places()).AlbumWrites).toBe(place);
});

test('errors are underlined, listed and marked on their row', async ({ app, page }) => {
  await app.clickLine('released: Date');
  await page.keyboard.type('x');
  await expect(app.status).toContainText('1 error');
  await expect(app.editor.locator('.squiggly-error')).toHaveCount(1);
  await expect(app.at('Album.released')).toHaveAttribute('data-severity', 'error');
  await app.header('Query').click();
  await app.problems.getByText('There is no type named Datex. Did you mean Date?').click();
  await expect(app.at('Album.released')).toHaveAttribute('aria-current', 'true');
});

test('the caret and the selection follow each other', async ({ app }) => {
  await app.clickLine('artist: Artist!');
  await expect(app.at('Album.artist')).toHaveAttribute('aria-current', 'true');
  await app.press('ArrowUp');
  await expect(app.at('Album.title')).toHaveAttribute('aria-current', 'true');
  await expect(app.at('Album')).toHaveAttribute('aria-current', 'true');
  await app.at('Format.TAPE').click();
  await expect(app.editor.locator('.view-line', { hasText: 'TAPE' })).toBeInViewport();
  await expect(app.editor.locator('.active-line-number')).toHaveText('40');
});

test('one history serves both panes', async ({ app, page }) => {
  const texts = [await app.sdl()];
  await app.clickLine('released: Date');
  await page.keyboard.type('! # typed');
  texts.push(await app.sdl());
  await app.rename('Track', 'Song');
  texts.push(await app.sdl());
  const places = await app.places();
  await app.drag(app.header('Song'), { x: 700, y: 720 });
  expect(await app.places()).not.toEqual(places);

  await app.clickLine('type Song');
  await app.press('ControlOrMeta+z');
  expect(await app.places()).toEqual(places);
  await app.press('ControlOrMeta+z');
  await expect(app.at('Track')).toBeVisible();
  expect(await app.sdl()).toBe(texts[1]);
  await app.header('Query').click();
  await app.press('ControlOrMeta+z');
  await expect(app.editor).not.toContainText('typed');
  expect(await app.sdl()).toBe(texts[0]);
  await app.press('ControlOrMeta+Shift+z', 'ControlOrMeta+Shift+z');
  await expect(app.editor).toContainText('[Song!]!');
  expect(await app.sdl()).toBe(texts[2]);
});

test('mixed line ends outlive typing and canvas edits', async ({ app, page }) => {
  await app.open('type Query {\r\n  a: A\r\n}\n\rtype A {\n  b: Int\n}\r');
  await app.clickLine('a: A');
  await page.keyboard.type('\nc: ID');
  await app.rename('A.b', 'd');
  await expect(app.editor).toContainText('d: Int');
  expect(await app.sdl()).toBe('type Query {\r\n  a: A\r\n  c: ID\r\n}\n\rtype A {\n  d: Int\n}\r');
});

test('a schema pasted over the text is arranged and keeps its line ends', async ({ app }) => {
  const text = `type Query { a: A }\r\n${[...'ABCDEFGH'].map((name) => `type ${name} { next: A }\r\n`).join('')}`;
  await app.clickLine('type Query');
  await app.press('ControlOrMeta+a');
  await app.paste(text);
  await expect(app.at('H')).toBeInViewport();
  expect(await app.sdl()).toBe(text);
});
