import { readFileSync } from 'node:fs';
import { cpus } from 'node:os';
import { gzipSync } from 'node:zlib';
import { test } from '@playwright/test';
import { corpusPath } from '../../src/testing/corpus';
import { dataSizes, heapSize } from './heap';
import {
  timeCanvasEdits,
  timeGestures,
  timeKeystrokes,
  timePalette,
  timePaste,
  timeRenames,
  timeSaving,
  visit,
} from './measures';
import { timeBareEditor, timeFloor, timeVoyager } from './others';
import { median, percentile } from './probe';
import { report } from './report';
import { GITHUB, multiply, TINY } from './subjects';

const COLD_RUNS = 5;
const EDITING_ROUNDS = 3;

/** The p95 of a keystroke in Monaco alone. The targets for latency are multiples of it. */
function reportYardstick(times: number[]): number {
  const bare = percentile(times, 0.95);
  report('keystroke in bare Monaco, p95', bare, 'ms');
  return bare;
}

function reportLatency(measure: string, times: number[], bare: number, most?: number): void {
  report(`${measure}, median`, median(times), 'ms');
  report(`${measure}, p95`, percentile(times, 0.95), 'ms');
  report(`${measure}, p95 to bare Monaco's`, percentile(times, 0.95) / bare, '×', most);
}

test('opening', async ({ browser }) => {
  console.log(`${cpus().length} × ${cpus()[0]!.model}, Chromium ${browser.version()}`);
  const [floors, pastes] = [[], []];
  for (let run = 0; run < COLD_RUNS; run++) {
    floors.push(await timeFloor(browser, GITHUB));
    const cold = await visit(browser);
    pastes.push(await timePaste(cold, GITHUB));
    await cold.page.close();
  }
  const floor = median(floors);
  report('the floor', floor, 'ms');
  report('paste to the finished picture', median(pastes), 'ms', 2 * floor);

  const app = await visit(browser);
  await timePaste(app, GITHUB);
  const { problems } = await timeKeystrokes(app, 100);
  report('last keystroke to fresh problems', median(problems), 'ms', 1.5 * floor);
  report('keystroke to stored, the slowest', Math.max(...(await timeSaving(app))), 'ms', 1000);
  await app.page.close();
});

test('editing', async ({ browser }) => {
  // The machine's speed drifts, so Monaco and the app take turns, each in a new page, and their times are pooled.
  const [bare, keys, plain, withArgument, renames, palette]: number[][] = [[], [], [], [], [], []];
  for (let round = 0; round < EDITING_ROUNDS; round++) {
    bare.push(...(await timeBareEditor(browser, GITHUB)));
    const app = await visit(browser);
    await timePaste(app, GITHUB);
    keys.push(...(await timeKeystrokes(app, 100)).keys);
    plain.push(...(await timeCanvasEdits(app, 40)));
    withArgument.push(...(await timeCanvasEdits(app, 40, 'Topic', '(a: ID): Int')));
    renames.push(...(await timeRenames(app, 6)));
    palette.push(...(await timePalette(app)));
    await app.page.close();
  }
  const yardstick = reportYardstick(bare);
  reportLatency('keystroke to changed card', keys, yardstick, 1.5);
  reportLatency('canvas edit, a plain field', plain, yardstick, 2);
  reportLatency('canvas edit, with an argument', withArgument, yardstick, 2);
  report('renaming User', median(renames), 'ms', 150);
  reportLatency('palette keystroke to results', palette, yardstick, 1.5);
});

test('typing with the Changes panel open', async ({ browser }) => {
  test.skip(!process.env.TYPELOOM_CORPUS, 'It needs two versions of a schema. Set TYPELOOM_CORPUS.');
  const [now, before] = ['2026', 'benchmark'].map((name) =>
    readFileSync(corpusPath(`large/github-${name}.graphql`), 'utf8'),
  );
  const bare = reportYardstick(await timeBareEditor(browser, GITHUB));
  const app = await visit(browser);
  await timePaste(app, now!);
  await app.page.getByRole('tab', { name: 'Changes' }).click();
  await app.choose('Baseline: the schema as opened', 'Pasted text…');
  await app.page.getByLabel('SDL or introspection JSON').focus();
  await app.paste(before!);
  await app.button('OK').click();
  await app.page.getByText(/\d+ breaking/).waitFor();
  reportLatency('keystroke with Changes open', (await timeKeystrokes(app, 100)).keys, bare, 1.5);
  await app.page.close();
});

test('a schema of three types', async ({ browser }) => {
  const app = await visit(browser);
  await timePaste(app, TINY);
  report('keystroke in three types, p95', percentile((await timeKeystrokes(app, 100)).keys, 0.95), 'ms');
  report('canvas edit in three types, p95', percentile(await timeCanvasEdits(app, 40), 0.95), 'ms');
  await app.page.close();
});

test('gestures', async ({ browser }) => {
  const app = await visit(browser);
  await timePaste(app, GITHUB);
  for (const percent of [100, 59, 35, 4]) {
    for (const [gesture, frames] of Object.entries(await timeGestures(app, percent))) {
      report(`${gesture} at ${percent}%, median frame`, median(frames), 'ms', 17);
      report(`${gesture} at ${percent}%, p95 frame`, percentile(frames, 0.95), 'ms', 33);
    }
  }
  await app.page.close();
});

test('memory and ten times the schema', async ({ browser }) => {
  const app = await visit(browser);
  const laidOut = await timePaste(app, GITHUB);
  const heap = await heapSize(app.page);
  report('heap of the page and its workers', heap, 'MB', 300);
  await timeKeystrokes(app, 100);
  const [warm, data] = [await heapSize(app.page), await dataSizes(app.page)];
  report('heap after 100 edits', warm, 'MB', 300);
  await timeKeystrokes(app, 500);
  report('growth over 500 more', (await heapSize(app.page)) - warm, 'MB');
  const grown = await dataSizes(app.page);
  report('growth of the history', (grown.history - data.history) * 1000, 'KB');
  report('growth of all else but compiled code', (grown.rest - data.rest) * 1000, 'KB');
  await app.page.close();

  const large = await visit(browser);
  report('ten times: time to open', (await timePaste(large, multiply(GITHUB, 10))) / laidOut, '×', 12);
  report('ten times: heap', (await heapSize(large.page)) / heap, '×', 12);
  report('ten times: keystroke, p95', percentile((await timeKeystrokes(large, 60)).keys, 0.95), 'ms', 100);
  await large.page.close();
});

test('a first visit', async ({ page, request }) => {
  await page.addInitScript(() => {
    new MutationObserver((_, observer) => {
      if (!document.querySelector('[data-coordinate="Album"]')) return;
      observer.disconnect();
      requestAnimationFrame(() => performance.mark('drawn'));
    }).observe(document, { childList: true, subtree: true });
  });
  await page.goto('./');
  await page.locator('.view-line').first().waitFor();
  const scripts = await page.evaluate(() =>
    performance
      .getEntriesByType('resource')
      .filter(
        ({ name, startTime }) =>
          name.endsWith('.js') && startTime < performance.getEntriesByName('drawn')[0]!.startTime,
      )
      .map(({ name }) => name),
  );
  let bytes = 0;
  for (const url of new Set(scripts)) bytes += gzipSync(await (await request.get(url)).body()).length;
  report('script asked for before the example is drawn, gzipped', bytes / 1000, 'KB', 400);
});

test('Voyager', async ({ browser }) => {
  test.skip(!process.env.VOYAGER, 'It takes minutes. Set VOYAGER=1 to measure it.');
  const { time, drawn } = await timeVoyager(browser, GITHUB);
  report(`Voyager 2.1.0, to draw ${drawn} types`, time / 1000, 's');
});
