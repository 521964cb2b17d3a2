import { once } from 'node:events';
import { createServer } from 'node:http';
import sirv from 'sirv';
import { App, expect, readCase, test } from './app';
import { readMermaid, readSvg } from './pictures';

test('markup stays text in the SVG, the Markdown and the Mermaid', async ({ app, page }) => {
  const keywords = ['class', 'note', 'o', 'link', 'style', '_self', 'namespace', 'constructor', 'TB'];
  const awkward = keywords.map(
    (name, index) =>
      `type ${name} { direction(a: Int): ${keywords[index + 1] ?? 'Query'}, accTitle: [Int!] }`,
  );
  await app.open(
    [readCase('sdl/markup-in-text.graphql'), ...awkward, 'union either = class | o', 'scalar click'].join(
      '\n',
    ),
  );
  const exported = async (command: string) => String(await app.download(() => app.palette(command)));
  const svg = await readSvg(page, await exported('Export SVG'));
  expect(svg.elements).toEqual(['g', 'path', 'rect', 'svg', 'text', 'title', 'tspan']);
  expect(svg.text).toContain(']]> </text></svg> & |');
  const markdown = await exported('Export Markdown');
  expect(markdown).toContain('&lt;b&gt;old');
  expect(markdown).not.toMatch(/<|[^\\]\]\((?!#)/);
  expect(await readMermaid(page, await exported('Export Mermaid'))).toEqual([
    'Query',
    ...keywords,
    'either',
    'click',
  ]);
});

test('the dialog previews, copies and downloads a picture of the selection', async ({ app, page }) => {
  await app.header('Album').click();
  await app.header('Track').click({ modifiers: ['Shift'] });
  await app.choose('Export', 'Preview and export…');
  await expect(page.getByLabel('Preview')).toContainText('type Query');
  await page.getByRole('tab', { name: 'SVG' }).click();
  await page.getByLabel('Colours').selectOption('Dark');
  await expect(page.getByAltText('The exported diagram')).toBeVisible();
  await app.button('Copy').click();
  await expect(page.getByText('Copied.')).toBeVisible();
  const svg = await page.evaluate(() => navigator.clipboard.readText());
  expect(svg).toContain('fill="#12141a"');
  expect([svg.includes('>Track<'), svg.includes('>Query<')]).toEqual([true, false]);
  await page.getByRole('tab', { name: 'PNG' }).click();
  const png = await app.download(() => app.button('Download').click());
  expect([png.toString('latin1', 1, 4), png.readUInt32BE(16)]).toEqual([
    'PNG',
    2 * Number(/width="(\d+)"/.exec(svg)![1]),
  ]);
});

test('a share link and a design file each open as a new design', async ({ app, page }) => {
  await app.rename('Track', 'Song');
  await app.button('Fit').click();
  const places = await app.places();
  const file = String(await app.download(() => app.palette('Export the design file')));
  await app.button('Share').click();
  await expect(page.getByLabel('Preview')).toContainText('#design=');
  const other = new App(await page.context().newPage());
  await other.page.goto((await page.getByLabel('Preview').textContent())!);
  await other.ready();
  await expect(other.page).toHaveTitle(/^Record shop 2/);
  await expect(other.at('Song')).toBeVisible();
  await other.open(file);
  await other.button('Fit').click();
  await expect.poll(() => other.places()).toEqual(places);
});

test('the app works from a static host, under a sub-path and a strict policy', async ({ app, page }) => {
  const files = sirv('dist/app');
  const server = createServer((request, response) => {
    response.setHeader(
      'Content-Security-Policy',
      "default-src 'self'; style-src 'self' 'unsafe-inline'; img-src 'self' data: blob:",
    );
    request.url = request.url!.startsWith('/tools/loom/')
      ? request.url!.slice('/tools/loom'.length)
      : '/outside';
    files(request, response);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const url = `http://127.0.0.1:${server.address().port}/tools/loom/`;
  const faults: string[] = [];
  page.on('console', (message) => message.type() === 'error' && faults.push(message.text()));
  app.allow(url);
  await page.goto(url);
  await app.ready();
  await app.open('type Query { a: Nope, b: B } type B { c: Int }');
  await expect(app.problems).toContainText('Nope');
  expect((await app.download(() => app.palette('Export PNG'))).length).toBeGreaterThan(1000);
  expect(faults).toEqual([]);
  server.close().closeAllConnections();
});

test('the whole diagram is exported out of a focus, and a PNG is copied', async ({ app, page }) => {
  await app.header('Track').click();
  await app.press('f');
  await expect(app.at('Query')).toBeHidden();
  await app.choose('Export', 'Preview and export…');
  await page.getByRole('tab', { name: 'SVG' }).click();
  const extent = page.getByRole('combobox').filter({ hasText: 'The whole diagram' });
  for (const [label, hasQuery] of [
    ['The current view', false],
    ['The whole diagram', true],
  ] as const) {
    await extent.selectOption(label);
    const svg = String(await app.download(() => app.button('Download').click()));
    expect([svg.includes('>Track<'), svg.includes('>Query<')]).toEqual([true, hasQuery]);
  }
  await page.getByRole('tab', { name: 'PNG' }).click();
  await app.button('Copy').click();
  await expect(page.getByText('Copied the picture.')).toBeVisible();
  const width = await page.evaluate(async () => {
    const [item] = await navigator.clipboard.read();
    return (await createImageBitmap(await item!.getType('image/png'))).width;
  });
  expect(width).toBeGreaterThan(1000);
});

test('a picture can be of what is on the screen', async ({ app, page }) => {
  await app.palette('Query');
  await app.press('+', '+', '+', '+');
  await app.choose('Export', 'Preview and export…');
  await page.getByRole('tab', { name: 'SVG' }).click();
  await page.getByLabel('What to draw').selectOption('What is on the screen');
  const svg = String(await app.download(() => app.button('Download').click()));
  const drawn = svg.match(/<g transform/g).length;
  expect(drawn).toBeLessThan(10);
  expect(drawn).toBeGreaterThan(0);
});
