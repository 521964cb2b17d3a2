import { expect, test } from './app';

test('a description is shown as Markdown, without HTML or pictures', async ({ app, page }) => {
  await app.header('Track').click();
  const box = app.details.getByRole('textbox', { name: 'Description' });
  await box.fill('**Bold** <i>raw</i> ![cover](https://example.com/a.png) [run](javascript:alert(1))');
  await app.press('Tab');
  const shown = app.details.getByRole('group', { name: 'Description' });
  await expect(shown.locator('strong')).toHaveText('Bold');
  await expect(shown).toContainText('<i>raw</i> [image: cover] run');
  await expect(shown.locator('img, i, a')).toHaveCount(0);

  await shown.getByText('Bold').click();
  await page.keyboard.type(' and more');
  await app.press('Escape');
  await expect(app.canvas).toBeFocused();
  expect(await app.sdl()).toContain('and more');
});

test('a description is in the design while it is typed, as one step', async ({ app, page }) => {
  await app.header('Track').click();
  await app.details.getByRole('textbox', { name: 'Description' }).click();
  await page.keyboard.type('One song');
  await expect(app.editor).toContainText('One song');
  await app.press('ControlOrMeta+Enter', 'ControlOrMeta+z');
  await expect(app.button('Undo')).toBeDisabled();
});

test('saving commits a name that is still in its box', async ({ app, page }) => {
  await app.header('Track').click();
  await app.press('F2');
  await page.keyboard.type('Song');
  await app.press('ControlOrMeta+s');
  await expect(page.getByText('Export gives you a file')).toBeVisible();
  await page.reload();
  await expect(app.at('Song')).toBeVisible();
});

test('a directive is declared, and applied through a form', async ({ app, page }) => {
  const { details } = app;
  await app.choose('More', 'Add a directive');
  for (const text of ['auth', 'scope: String!', 'format: Format', '']) await app.enter(text);
  await app.header('@auth').click();
  await details.getByRole('checkbox', { name: 'OBJECT', exact: true }).check();
  await details.getByRole('checkbox', { name: 'Repeatable' }).check();
  await app.palette('Track');
  await app.button('+ Add directive').click();
  await expect(page.getByRole('dialog').getByRole('option')).toHaveText([/^@auth/]);
  await app.press('Enter');
  await app.enter('shop\\admin');
  await details.getByRole('combobox', { name: 'format' }).selectOption('CD');
  const text = await app.sdl();
  expect(text).toContain('type Track @auth(scope: "shop\\\\admin", format: CD) {');
  expect(text).toContain(
    'directive @auth(scope: String!, format: Format) repeatable on FIELD_DEFINITION | OBJECT',
  );
});

test('deprecation, defaults, oneOf, specifiedBy, roots and extensions', async ({ app, page }) => {
  const { details } = app;
  const before = await app.sdl();
  await app.at('Track.seconds').click();
  await app.button('Deprecate').click();
  await app.enter('Ask the label');
  await expect(app.at('Track.seconds').locator('s')).toBeVisible();

  await app.at('Album.tracks').click();
  await details.getByRole('button', { name: /^side/ }).click();
  await details.getByRole('combobox', { name: 'Default' }).fill('"B"');
  await app.press('Enter');
  await expect(page.getByRole('alert').filter({ hasText: 'does not fit its type' })).toBeVisible();
  await details.getByRole('combobox', { name: 'Default' }).fill('2');

  await app.at('AlbumInput.title').click();
  await app.button('Non-null').click();
  await expect(details).toContainText('One value, or null. It may be left out.');
  await app.header('AlbumInput').click();
  await details.getByRole('checkbox', { name: '@oneOf' }).check();
  await app.header('Date').click();
  await details.getByRole('combobox', { name: 'Specification URL' }).click();
  await app.enter('https://example.com/date');
  await app.header('Track').click();
  await details.getByRole('combobox', { name: 'Root' }).selectOption('Subscription root');
  await app.button('+ Extend with a member').click();
  await app.enter('bonus: Boolean');
  expect(await app.sdl()).toBe(
    before
      .replace(
        'seconds: Int\n}',
        'seconds: Int @deprecated(reason: "Ask the label")\n}\n\nextend type Track {\n  bonus: Boolean\n}',
      )
      .replace('side: Int = 1', 'side: Int = 2')
      .replace('AlbumInput {\n  title: String!', 'AlbumInput @oneOf {\n  title: String')
      .replace('scalar Date', 'scalar Date @specifiedBy(url: "https://example.com/date")')
      .replace(
        'type Query',
        'schema {\n  query: Query\n  mutation: Mutation\n  subscription: Track\n}\n\ntype Query',
      ),
  );
});

test('deleting a type in use lists the uses and offers three ways, each one step', async ({ app, page }) => {
  const before = await app.sdl();
  const without = before.replace('\nscalar Date\n', '');
  const dialog = page.getByRole('dialog');
  for (const [way, after] of [
    ['Delete with its uses', without.replace('  released: Date\n', '')],
    ['Replace and delete', without.replace('released: Date', 'released: Int')],
    ['Deprecate instead', before.replace('released: Date', 'released: Date @deprecated')],
  ]) {
    await app.header('Date').click();
    await app.press('Delete');
    await expect(dialog.getByRole('listitem')).toHaveText(['Album.released']);
    await dialog.getByRole('combobox').selectOption('Int');
    await app.button(way).click();
    expect(await app.sdl()).toBe(after);
    await app.press('ControlOrMeta+z');
  }
  expect(await app.sdl()).toBe(before);
});

test('an edge is selected, pointed elsewhere and deleted', async ({ app, page }) => {
  const before = await app.sdl();
  await app.clickEdge('Album.tracks refers to Track');
  await app.drag(page.locator('[data-connect-from="the edge"]'), app.header('Artist'));
  await expect(app.at('Album.tracks')).toContainText('[Artist!]!');
  await app.header('Artist').click();
  await app.clickEdge('Artist implements Node');
  await app.press('Delete');
  expect(await app.sdl()).toBe(
    before.replace('[Track!]!', '[Artist!]!').replace('Artist implements Node', 'Artist'),
  );
});

test('several cards are selected, moved, copied, refactored and deleted', async ({ app, page }) => {
  const places = await app.places();
  await app.header('Track').click();
  await app.header('Album').click({ modifiers: ['Shift'] });
  await expect(app.details).toContainText('2 cards selected');
  await app.drag(app.header('Track'), { x: 1150, y: 480 });
  const moved = Object.entries(await app.places()).filter(([name, place]) => places[name] !== place);
  expect(moved.map(([name]) => name).sort()).toEqual(['Album', 'Track']);
  await app.press('ControlOrMeta+c');
  await expect
    .poll(() => page.evaluate(() => navigator.clipboard.readText()))
    .toMatch(/^"A release[^]*sleeve[^]*\n\ntype Track \{[^}]*\}\n$/);
  await app.button('Extract an interface').click();
  await app.enter('Titled');
  expect(await app.sdl()).toContain('interface Titled {\n  title: String!\n}');
  await app.press('ControlOrMeta+z', 'ControlOrMeta+z');

  const [first, last] = [
    (await app.at('Mutation').boundingBox())!,
    (await app.at('AlbumInput').boundingBox())!,
  ];
  await page.keyboard.down('Shift');
  await page.mouse.move(first.x - 10, first.y - 10);
  await page.mouse.down();
  await page.mouse.move(last.x + last.width + 10, last.y + last.height + 10, { steps: 5 });
  await page.mouse.up();
  await page.keyboard.up('Shift');
  await app.press('Delete');
  await expect(app.status).toContainText('8 types');
});

test('the context menu, the palette and the shortcut sheet offer the same commands', async ({
  app,
  page,
}) => {
  await app.at('Album.tracks').click({ button: 'right' });
  await page.getByRole('menuitem', { name: 'Turn into a Relay connection' }).click();
  await expect(app.at('TrackEdge.node')).toBeAttached();
  await app.palette('Track');
  await app.palette('Derive an input');
  await expect(app.at('TrackInput.seconds')).toBeInViewport();
  await app.press('Shift+F10');
  await expect(page.getByRole('menuitem', { name: 'Duplicate' })).toBeVisible();
  await app.press('Escape');
  await expect(app.canvas).toBeFocused();
  await app.press('?');
  await expect(page.getByRole('dialog')).toContainText('DuplicateD');
});

test('Details stays on its type when a field brings a new one, and a typo is fixed from its notice', async ({
  app,
}) => {
  await app.header('Track').click();
  await app.details.getByRole('combobox', { name: 'Add field' }).click();
  await app.enter('studio: Studio');
  await app.press('Tab');
  await app.enter('take: Int');
  await expect(app.at('Track.take')).toBeVisible();
  await app.page.keyboard.type('mood: Strng');
  await app.header('Album').click();
  await app.button('Use String').click();
  await expect(app.at('Track.mood')).toContainText('String');
});

test("a directive's form is applied when it is left, and gives focus back when it is not", async ({
  app,
  page,
}) => {
  await app.open('type Query { a: Int @resolver(class: "A")\n b: Int\n c: Int }');
  const start = async (name) => {
    await app.button('+ Add directive').click();
    await app.enter(name);
  };
  await app.button('Problems of Query.b').click();
  await expect(page.getByRole('menu')).toContainText('has no @resolver');
  await app.press('Escape');
  await start('resolver');
  await expect(app.details.getByRole('textbox', { name: 'class' })).toBeFocused();
  await page.keyboard.type('Given\\Up');
  await app.press('Escape');
  await expect(app.button('+ Add directive')).toBeFocused();
  await start('resolver');
  await expect(app.details.getByRole('textbox', { name: 'class' })).toBeFocused();
  await page.keyboard.type('Shop\\\\B');
  await app.at('Query.a').click();
  await start('cache');
  await expect(app.details.getByRole('combobox', { name: 'cacheIdentity' })).toBeFocused();
  await start('doc');
  await expect(app.details.getByRole('textbox', { name: 'Description' })).toBeFocused();
  expect(await app.sdl()).toBe(
    'type Query { a: Int @resolver(class: "A") @cache\n b: Int @resolver(class: "Shop\\\\B")\n c: Int }',
  );
});

test("a linked spec's directive is applied by its short name, and imported", async ({ app }) => {
  const subgraph = (imports, rest) =>
    `extend schema @link(url: "https://specs.apollo.dev/federation/v2.3", import: [${imports}])\ntype Query { a: Int${rest} }`;
  await app.open(subgraph('"@key"', ''));
  await app.at('Query.a').click();
  await app.button('+ Add directive').click();
  await app.enter('shareable');
  expect(await app.sdl()).toBe(subgraph('"@key", "@shareable"', ' @shareable'));
});
