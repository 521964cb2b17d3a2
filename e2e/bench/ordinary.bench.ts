import { readFileSync } from 'node:fs';
import { test } from '@playwright/test';
import { corpusPath } from '../../src/testing/corpus';
import { timeDrag, timePaste, visit } from './measures';
import { timeFloor, timeVoyager } from './others';
import { median, percentile } from './probe';
import { report } from './report';
import { GITHUB } from './subjects';

const COLD_RUNS = 5;
const read = (entry: string) => readFileSync(corpusPath(entry), 'utf8');

test.skip(!process.env.TYPELOOM_CORPUS, 'It needs real schemas. Set TYPELOOM_CORPUS.');

for (const entry of ['handwritten/realworld.graphqls', 'handwritten/swapi.graphql']) {
  test(`opening ${entry}`, async ({ browser }) => {
    const [floors, pastes, voyages] = [[], [], []];
    for (let run = 0; run < COLD_RUNS; run++) {
      floors.push(await timeFloor(browser, GITHUB));
      const app = await visit(browser);
      pastes.push(await timePaste(app, read(entry)));
      await app.page.close();
      voyages.push((await timeVoyager(browser, read(entry))).time);
    }
    report('the floor', median(floors), 'ms');
    report('Voyager 2.1.0, to its picture', median(voyages), 'ms');
    report('paste to the finished picture', median(pastes), 'ms', Math.min(median(floors), median(voyages)));
  });
}

test('dragging a card among 47', async ({ browser }) => {
  // A card with a usual number of lines, and the one with the most.
  for (const card of ['Curator', 'GraphAccount']) {
    const app = await visit(browser);
    await timePaste(app, read('thegraph/graph-network.graphql'));
    const frames = await timeDrag(app, card);
    report(`dragging ${card}, median frame`, median(frames), 'ms', 17);
    report(`dragging ${card}, p95 frame`, percentile(frames, 0.95), 'ms');
    await app.page.close();
  }
});
