import { expectSameSchema } from '../src/testing/introspection';
import { expect, readCase, test } from './app';

test('house-style: every edit is written as its author would', async ({ app }) => {
  const text = readCase('sdl/house-style.graphql');
  await app.open(text);
  await expect(app.status).toContainText('5 types');
  await expect(app.status).toContainText('0 errors');
  await expect(app.at('Order.note')).toBeVisible();
  await app.rename('Order', 'Sale');
  const renamed = text.replace(/(: |\[|type |\| )Order\b/g, '$1Sale');
  expect(renamed.match(/Sale/g)).toHaveLength(6);
  expect(await app.sdl()).toBe(renamed);

  await app.addMembers('OrderLine', 'price: Float');
  await app.addMembers('State', 'SENT');
  await app.addMembers('Found', 'Query');
  expect(await app.sdl()).toBe(
    renamed
      .replace('\tcount : Int\r\n', '\tcount : Int\r\n\tprice : Float\r\n')
      .replace('OPEN, PAID', 'OPEN, PAID, SENT')
      .replace('\t| OrderLine\r\n', '\t| OrderLine\r\n\t| Query\r\n'),
  );
});

test('no-indentation: keywords serve as field names', async ({ app }) => {
  await app.open(readCase('sdl/no-indentation.graphql'));
  await expect(app.status).toContainText('3 types');
  await expect(app.status).toContainText('0 errors');
  await expect(app.at('Query').locator('[data-coordinate]')).toHaveText([
    /^type/,
    /^input/,
    /^interface/,
    /^schema/,
  ]);
  await expect(app.at('NotAType')).toHaveCount(0);
});

test('javascript-names: drawn, renamed, positioned, saved and exported', async ({ app, page }) => {
  const text = readCase('sdl/javascript-names.graphql');
  await app.open(text);
  await expect(app.status).toContainText('3 types');
  await expect(app.at('prototype.toString')).toBeVisible();
  await app.drag(app.header('constructor'), { x: 900, y: 700 });
  await app.rename('prototype', 'valueOf');
  const places = await app.places();
  await expect(page.getByText('Saved in this browser')).toBeVisible();
  await page.reload();
  await expect(app.at('valueOf')).toBeVisible();
  expect(Object.entries(await app.places())).toEqual(Object.entries(places));
  const renamed = text.replaceAll('prototype', 'valueOf');
  expect(await app.sdl()).toBe(renamed);
  expectSameSchema((await app.download(() => app.palette('Export introspection JSON'))).toString(), renamed);
});

test('unclosed-brace: only the unclosed type is marked', async ({ app }) => {
  await app.open(readCase('mistakes/unclosed-brace.graphql'));
  await expect(app.status).toContainText('3 types');
  await expect(app.status).toContainText('1 error');
  await expect(app.problems).toContainText('not closed');
  await expect(app.problems).toContainText('schema.graphql:1');
  await expect(app.at('Query')).toHaveAttribute('data-state', 'broken');
  for (const name of ['Band', 'Musician']) await expect(app.at(name)).toHaveAttribute('data-state', 'sound');
  for (const row of ['Query.band', 'Band.members', 'Musician.name']) await expect(app.at(row)).toBeVisible();
});

test('markup-in-text: nothing runs and nothing is fetched', async ({ app, page }) => {
  const text = readCase('sdl/markup-in-text.graphql');
  await app.open(text);
  await app.header('Query').click();
  await app.at('Query.note').click();
  await expect(page.locator('img')).toHaveCount(0);
  await expect(page).toHaveTitle('Pasted schema · Typeloom');
  expect(await app.sdl()).toBe(text);
});
