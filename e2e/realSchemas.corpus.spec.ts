import { readFileSync } from 'node:fs';
import { parse, visit } from 'graphql';
import { corpusEntries, corpusPath } from '../src/testing/corpus';
import { expectSameSchema } from '../src/testing/introspection';
import { expect, test } from './app';

const read = (entry: string) => readFileSync(corpusPath(entry), 'utf8');

for (const [entry, type] of [
  ['handwritten/swapi.graphql', 'Planet'],
  ['handwritten/sourcegraph-2019.graphql', 'Repository'],
  ['introspection-wrapped/yelp.json', 'Business'],
  ['large/github-2026.graphql', 'Repository'],
]) {
  test(`${entry} opens, answers and exports`, async ({ app }) => {
    const text = read(entry);
    await app.open(text);
    await expect(app.status).toContainText(
      `${corpusEntries().find((row) => row.entry === entry)!.types} types`,
    );
    if (!entry.endsWith('.json')) expect(await app.sdl()).toBe(text);
    expectSameSchema((await app.download(() => app.palette('Export introspection JSON'))).toString(), text);

    await app.palette(type);
    await app.settled();
    expect(await app.faultsInPicture()).toEqual([]);
    await expect(app.header(type)).toBeInViewport();
    await app.press('Enter');
    await app.enter('addedHere: Int');
    await expect(app.at(`${type}.addedHere`)).toBeInViewport();
    await expect(app.editor).toContainText('addedHere: Int');
  });
}

test('a large schema mounts only what is near the viewport', async ({ app }) => {
  await app.open(read('large/github-2026.graphql'));
  await app.palette('Issue');
  await expect(app.header('Issue')).toBeInViewport();
  const near = Object.keys(await app.places());
  expect(near.length).toBeGreaterThan(1);
  expect(near.length).toBeLessThan(80);
  await app.palette('Workflow');
  await expect(app.header('Workflow')).toBeInViewport();
  await expect(app.at('Issue')).toHaveCount(0);
});

test('renaming Film changes only where the type is named, and one undo restores the bytes', async ({
  app,
}) => {
  const text = read('handwritten/swapi.graphql');
  const offsets: number[] = [];
  visit(parse(text), { Name: ({ value, loc }) => void (value === 'Film' && offsets.push(loc!.start)) });
  await app.open(text);
  await app.rename('Film', 'Movie');
  expect(await app.sdl()).toBe(
    offsets.reduceRight((all, at) => `${all.slice(0, at)}Movie${all.slice(at + 4)}`, text),
  );
  await app.press('ControlOrMeta+z');
  expect(await app.sdl()).toBe(text);
});
