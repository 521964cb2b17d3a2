import { type App, expect, readCase, test } from './app';

const suggestions = (app: App) => app.page.locator('.suggest-widget.visible .monaco-list-row .label-name');

/** The word itself, in the first line that holds this text. */
const word = (app: App, line: string, text: string) =>
  app.editor.locator('.view-line', { hasText: line }).first().getByText(text, { exact: true });

test('completion knows its place', async ({ app, page }) => {
  await app.clickLine('format: Format');
  await page.keyboard.type('\nsimilar(to: Alb');
  await expect(suggestions(app)).toHaveText(['AlbumInput']);
  await app.press('Tab');
  // Monaco closes a bracket by itself only on a line that it has had time to colour, and then types over it.
  await page.keyboard.type('): Alb');
  await expect(suggestions(app)).toHaveText(['Album']);
  await app.press('Enter');
  await page.keyboard.type(' @');
  await expect(suggestions(app)).toHaveText(['deprecated']);
  await app.press('Enter');
  expect(await app.sdl()).toContain('  similar(to: AlbumInput): Album @deprecated\n');
});

test('a hover gives the description and the wrapping, as text', async ({ app, page }) => {
  await word(app, 'addAlbum(', 'Album').hover();
  await expect(page.locator('.monaco-hover:visible')).toContainText('A release that we stock.');
  await expect(page.locator('.monaco-hover:visible')).toContainText('Always one value, never null.');
  await app.open(readCase('sdl/markup-in-text.graphql'));
  await word(app, 'type Query', 'Query').hover();
  await expect(page.locator('.monaco-hover:visible')).toContainText('tick');
  await expect(page.locator('.monaco-hover img[src]')).toHaveCount(0);
  await expect(page).toHaveTitle('Pasted schema · Typeloom');
});

test('definition, references and symbols', async ({ app, page }) => {
  await word(app, 'addAlbum(', 'AlbumInput').click();
  await app.press('F12');
  await expect(app.at('AlbumInput')).toHaveAttribute('aria-current', 'true');
  await app.press('ControlOrMeta+Shift+o');
  await page.keyboard.type('Node');
  await page.locator('.quick-input-list').getByText('Node', { exact: true }).click();
  await expect(app.at('Node')).toHaveAttribute('aria-current', 'true');
  await word(app, 'interface Node', 'Node').click();
  await app.press('Shift+F12');
  await expect(page.locator('.reference-zone-widget .referenceMatch')).toHaveCount(3);
});

test('renaming in the editor is the edit of the canvas', async ({ app }) => {
  const before = await app.sdl();
  await word(app, 'type Query', 'Query').click();
  await app.press('F2');
  await app.enter('Reads');
  await expect(app.at('Reads')).toHaveAccessibleName('Reads, query root');
  expect(await app.sdl()).toContain('schema {\n  query: Reads');
  await app.press('ControlOrMeta+z');
  expect(await app.sdl()).toBe(before);
});

test('fixes come from the list, the card and the light bulb', async ({ app, page }) => {
  await app.open(readCase('mistakes/misspelt-and-misplaced-types.graphql'));
  await expect(app.status).toContainText('3 errors');
  await app.problems.getByRole('button', { name: 'Change to Ticket' }).click();
  await expect(app.status).toContainText('2 errors');
  await app.button('Problems of Query.seats').click();
  await page.getByRole('menuitem', { name: 'Change to Int' }).click();
  await expect(app.status).toContainText('1 error');
  await app.problems.getByText('so it cannot be an argument').click();
  await app.editor.locator('.lightBulbWidget:visible, [class*=codicon-gutter-lightbulb]').click();
  await expect(page.locator('.action-widget').getByText('Derive TicketInput and use it')).toBeVisible();
  await app.press('Enter');
  await expect(app.status).toContainText('0 errors');
  await expect(app.at('TicketInput.price')).toBeVisible();
});

test('formatting keeps comments and is one step', async ({ app }) => {
  const text = '# top\ntype Query{a(b:Int):Int # why\n}\ntype Other{c:Int}';
  await app.open(text);
  await app.palette('Format document');
  await expect(app.editor).toContainText('a(b: Int): Int # why');
  expect(await app.sdl()).toBe('# top\ntype Query {\n  a(b: Int): Int # why\n}\ntype Other {\n  c: Int\n}\n');
  await app.press('ControlOrMeta+z');
  expect(await app.sdl()).toBe(text);
});

test('find and replace, and folding', async ({ app, page }) => {
  await app.palette('Find and replace');
  await app.editor.getByRole('textbox', { name: 'Find', exact: true }).fill('seconds');
  await app.editor.getByRole('textbox', { name: 'Replace', exact: true }).fill('minutes');
  await page.getByRole('button', { name: /^Replace All/ }).click();
  await expect(app.at('Track.minutes')).toBeVisible();
  await app.press('Escape');
  await app.clickLine('type Track');
  await app.press('ControlOrMeta+Shift+BracketLeft');
  await expect(app.editor).not.toContainText('minutes: Int');
});

test('a lint rule is switched off for one design, and stays off', async ({ app, page }) => {
  await app.open('type Query { tags: [String] }');
  await expect(app.problems).toContainText('may hold nulls');
  await expect(app.at('Query.tags')).toHaveAttribute('data-severity', 'hint');
  await app.button('Choose lint rules…').click();
  await page.getByRole('checkbox', { name: 'The items of a list are non-null' }).uncheck();
  await page.getByRole('checkbox', { name: 'Types and fields have descriptions' }).check();
  await page.reload();
  await expect(app.problems).toContainText('has no description');
  await expect(app.problems).not.toContainText('may hold nulls');
});
