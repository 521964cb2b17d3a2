import { expect, test } from './app';

test('a breaking edit says so, is listed and highlighted, and offers to deprecate instead', async ({
  app,
  page,
}) => {
  const panel = page.getByRole('region', { name: 'Changes' });
  await page.getByRole('tab', { name: 'Changes' }).click();
  await app.rename('Track.seconds', 'length');
  await expect(page.getByText('Breaking change for clients that use Track.seconds')).toBeVisible();
  await expect(panel).toContainText('1 breaking · 0 dangerous · 1 safe');
  await page.getByLabel('Highlight on the canvas').check();
  await expect(app.at('Track.length')).toHaveAttribute('data-change', 'added');
  await expect(app.at('Track').locator('[data-change=removed]')).toContainText('seconds');
  await page.getByRole('status').getByRole('button', { name: 'Deprecate the old one instead' }).click();
  await expect(panel).toContainText('0 breaking');
  expect(await app.sdl()).toContain('  length: Int\n  seconds: Int @deprecated(reason: "Use `length`.")\n');

  await app.rename('Date', 'Day');
  await expect(app.at('Date')).toHaveAttribute('data-change', 'removed');
  await page.getByLabel('Only changed types').check();
  await expect
    .poll(async () => Object.keys(await app.places()).sort())
    .toEqual(['Album', 'Date', 'Day', 'Track']);
  await panel.getByRole('button', { name: /Album.released changed type/ }).click();
  await expect(app.at('Album.released')).toHaveAttribute('aria-current', 'true');
  await app.button('Copy as Markdown').click();
  await expect
    .poll(() => page.evaluate(() => navigator.clipboard.readText()))
    .toContain('- `Date` was removed.');
  await app.button('Show the diff against the baseline').click();
  await expect(page.getByRole('dialog')).toContainText('scalar Date');
  await expect(page.getByRole('dialog')).toContainText('scalar Day');
});

test('the canvas takes the focus of a button that goes with the next check', async ({ app }) => {
  await app.rename('Album.title', 'name');
  await app.button('Deprecate the old one instead').click();
  await expect(app.canvas).toBeFocused();
});

test('the baseline is saved with the design, and can be set anew', async ({ app, page }) => {
  const panel = page.getByRole('region', { name: 'Changes' });
  await app.open('type Query { a: Int, b: Int }');
  await app.rename('Query.b', 'c');
  await page.reload();
  await page.getByRole('tab', { name: 'Changes 2' }).click();
  await app.choose('Baseline: the schema as opened', 'The current state');
  await expect(panel).toContainText('No changes');
  await page.getByRole('button', { name: 'Baseline:' }).click();
  await page.getByRole('menuitem', { name: 'Pasted text…' }).click();
  await page.getByLabel('SDL or introspection JSON').fill('type Query { a: Int!, c: Int }');
  await app.button('OK').click();
  await expect(panel).toContainText('Query.a changed type from Int! to Int');
});

test('a breaking-change warning outlasts a second rename, and its deprecation names the last', async ({
  app,
}) => {
  await app.rename('Track.title', 'first');
  await expect(app.status).toContainText('Breaking change for clients that use Track.title');
  await app.rename('Track.first', 'second');
  await app.page.getByRole('tab', { name: 'Changes' }).click();
  await expect(app.page.getByText('Track.second was added')).toBeVisible();
  await app.status.getByRole('button', { name: 'Deprecate the old one instead' }).click();
  expect(await app.sdl()).toContain('@deprecated(reason: "Use `second`.")');
});

test('the palette finds a command by its earlier name', async ({ app, page }) => {
  await page.getByRole('tab', { name: 'Changes' }).click();
  await app.palette('Paint the changes, or stop');
  await expect(page.getByLabel('Highlight on the canvas')).toBeChecked();
});
