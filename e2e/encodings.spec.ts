import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { CODE_PAGES, decodeLossily } from '../src/text/codePages';
import { expect } from './app';
import { test } from './command';

const pathOf = (name: string) => `e2e/cases/encodings/${name}.graphql`;
const renamed = (bytes: Buffer, from: string, to: string) =>
  Buffer.from(bytes.toString('latin1').replace(from, to), 'latin1');

test('a guess is named, can be changed and undone, and changes no byte', async ({ app, page }) => {
  const bytes = readFileSync(pathOf('windows-1251'));
  const exported = async () => Buffer.from(await app.download(() => app.palette('Export SDL')));
  await app.visit();
  await app.drop(pathOf('windows-1251'));
  await expect(page.getByText('was read as Windows-1251')).toBeVisible();
  await expect(app.editor).toContainText('Список');

  await app.choose('Encoding: Windows-1251', 'Reread in another encoding…');
  await app.enter('Windows-1252');
  await expect(app.editor).toContainText('Ñïèñîê');
  await expect(app.status).toContainText('Windows-1252');
  expect(await exported()).toEqual(bytes);
  await app.button('Undo').click();
  await expect(app.editor).toContainText('Список');

  await app.choose('Encoding: Windows-1251', 'Save as UTF-8');
  await expect(app.status).toContainText('UTF-8');
  expect(String(await exported())).toContain('Список заказов');
});

test('a stray byte survives an edit, a reload and the design file', async ({ app, page }, info) => {
  await app.visit();
  await app.drop(pathOf('utf8-with-stray-byte'));
  await expect(page.getByText('(line 1) has stray bytes')).toBeVisible();
  await expect(app.editor).toContainText('brûlée');
  await expect(app.status).toContainText('0 errors');
  await app.rename('Query.dessert', 'pudding');
  await expect(page.getByText('Not yet on disk')).toBeVisible();
  await page.reload();
  await expect(app.at('Query.pudding')).toBeVisible();
  const design = info.outputPath('a.typeloom.json');
  writeFileSync(design, await app.download(() => app.palette('Export the design file')));
  await app.rename('Query.pudding', 'other');
  await app.drop(design);
  await expect(app.at('Query.pudding')).toBeVisible();
  expect(Buffer.from(await app.download(() => app.palette('Export SDL')))).toEqual(
    renamed(readFileSync(pathOf('utf8-with-stray-byte')), 'dessert', 'pudding'),
  );
});

test('a served file keeps its bytes and the chosen encoding', async ({ app, page, folder, serve }) => {
  const path = join(folder, 'a.graphql');
  const bytes = readFileSync(pathOf('windows-1251'));
  writeFileSync(path, bytes);
  await serve();
  await app.choose('Encoding: Windows-1251', 'Reread in another encoding…');
  await app.enter('KOI8-R');
  await app.rename('Query.orders', 'sales');
  await app.press('ControlOrMeta+s');
  await expect.poll(() => readFileSync(path)).toEqual(renamed(bytes, 'orders', 'sales'));

  writeFileSync(path, renamed(bytes, 'orders', 'theirs'));
  await expect(app.at('Query.theirs')).toBeVisible();
  await expect(app.status).toContainText('KOI8-R');
  await expect(page.getByText('Saved on disk')).toBeVisible();
});

test('a served file is saved again and again as chosen, and as UTF-8 only when asked', async ({
  app,
  page,
  folder,
  serve,
}) => {
  const path = join(folder, 'a.graphql');
  const bytes = readFileSync(pathOf('windows-1251'));
  writeFileSync(path, bytes);
  await serve();
  await app.choose('Encoding: Windows-1251', 'Reread in another encoding…');
  await app.enter('Windows-1252');
  await expect(app.status).toContainText('Windows-1252');
  await expect(page.getByText('Saved on disk')).toBeVisible();
  for (const [from, to] of [
    ['orders', 'sales'],
    ['sales', 'deals'],
  ] as const) {
    await app.rename(`Query.${from}`, to);
    await app.press('ControlOrMeta+s');
    await expect.poll(() => readFileSync(path)).toEqual(renamed(bytes, 'orders', to));
  }

  await app.clickLine('type');
  await page.keyboard.insertText(' # 日本');
  await app.press('ControlOrMeta+s');
  await expect(page.getByRole('alert').filter({ hasText: 'Windows-1252 cannot hold' })).toBeVisible();
  expect(readFileSync(path)).toEqual(renamed(bytes, 'orders', 'deals'));

  await app.choose('Encoding: Windows-1252', 'Reread in another encoding…');
  await app.enter('Windows-1251');
  await app.choose('Encoding: Windows-1251', 'Save as UTF-8');
  await expect(app.status).toContainText('UTF-8');
  await app.press('ControlOrMeta+s');
  await expect.poll(() => readFileSync(path, 'utf8')).toMatch(/Список[^]*日本/);
});

test('the browser and the command read every code page alike', async ({ page }) => {
  const singles = [...Array(128).keys()].map((at) => [0x80 + at]);
  const pairs = singles.flatMap(([lead]) => [...Array(191).keys()].map((at) => [lead!, 0x40 + at]));
  for (const codePage of CODE_PAGES) {
    const sequences = /^(Shift|GBK|EUC|Big5)/.test(codePage) ? [...singles, ...pairs] : singles;
    const theirs: string[] = JSON.parse(
      await page.evaluate(
        ([label, json]) =>
          JSON.stringify(
            JSON.parse(json).map((bytes) => new TextDecoder(label).decode(Uint8Array.from(bytes))),
          ),
        [codePage, JSON.stringify(sequences)] as const,
      ),
    );
    // Only sequences that stand for one character enter a table.
    const differing = sequences.filter((bytes, at) => {
      const both = [theirs[at]!, decodeLossily(Uint8Array.from(bytes), codePage)];
      return both[0] !== both[1] && both.some((text) => /^.$/u.test(text));
    });
    expect(differing.slice(0, 5), codePage).toEqual([]);
  }
});
