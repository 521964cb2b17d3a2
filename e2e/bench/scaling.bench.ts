import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, test } from '@playwright/test';
import { checkCommand } from '../../src/cli/checkCommand';
import { checkEdit } from '../../src/diagnostics/checkEdit';
import { findProblems } from '../../src/diagnostics/findProblems';
import { findFixes } from '../../src/diagnostics/fixes/findFixes';
import { createDesignStore } from '../../src/store/designStore';
import { COMMAND } from '../command';
import { GROWING_SCHEMAS } from './growingSchemas';
import { median } from './probe';
import { report } from './report';

const COUNT = 1000;
const COMMAND_COUNT = 2000;
const TIMES = 10;
const MOST_RATIO = 12;
const ROUNDS = 5;
/** As many as a card's menu works out. */
const FIXED_PROBLEMS = 20;

/** Gets ready for a text, and returns the work to be timed. */
type Workload = (text: string, folder: string) => () => unknown;

const check: Workload = (text, folder) => {
  const path = join(folder, `${text.length}.graphql`);
  writeFileSync(path, text);
  return () => checkCommand([path], {}, { out: () => undefined, note: () => undefined });
};

/** What the app computes for a design: the model, the cards, the problems and their fixes. */
const open: Workload = (text) => () => {
  const files = [{ name: 'schema.graphql', text, encoding: 'utf-8' as const }];
  const { model } = createDesignStore(
    { id: '', name: '', files, positions: new Map() },
    checkEdit,
  ).getState();
  for (const problem of findProblems(model).slice(0, FIXED_PROBLEMS)) findFixes(model, problem);
};

/** Processor time, which other programs on the machine disturb less than the clock. */
async function timeEach(work: () => unknown, runs: number): Promise<number> {
  const start = process.cpuUsage();
  for (let run = 0; run < runs; run++) await work();
  const { user, system } = process.cpuUsage(start);
  return (user + system) / 1000 / runs;
}

for (const [name, write] of Object.entries(GROWING_SCHEMAS)) {
  test(`ten times as many ${name}`, async () => {
    const folder = mkdtempSync(join(tmpdir(), 'typeloom-'));
    for (const [path, workload] of Object.entries({ check, open })) {
      const [small, large] = [workload(write(COUNT), folder), workload(write(COUNT * TIMES), folder)];
      // The compiler's share would otherwise fall on the small input, and flatter the ratio.
      await timeEach(small, TIMES);
      const [times, ratios]: number[][] = [[], []];
      for (let round = 0; round < ROUNDS; round++) {
        // Both sides do the same amount of work, so that both pay for collecting its garbage.
        const [few, many] = [await timeEach(small, TIMES), await timeEach(large, 1)];
        times.push(many);
        ratios.push(many / few);
      }
      report(`${path}, ${COUNT * TIMES} of them`, median(times), 'ms');
      report(`${path}, against ${COUNT}`, median(ratios), '×', MOST_RATIO);
    }
    rmSync(folder, { recursive: true });
  });
}

/** By the clock, from the start of `typeloom check` to its end, as the median of three. */
function timeCommand(text: string, folder: string): number {
  const path = join(folder, 'schema.graphql');
  writeFileSync(path, text);
  const times = Array.from({ length: 3 }, () => {
    const start = performance.now();
    const { status } = spawnSync(process.execPath, [COMMAND, 'check', path], {
      stdio: 'ignore',
    });
    expect([0, 1]).toContain(status);
    return performance.now() - start;
  });
  return median(times);
}

for (const [name, write] of Object.entries(GROWING_SCHEMAS)) {
  test(`the command, with ten times as many ${name}`, () => {
    const folder = mkdtempSync(join(tmpdir(), 'typeloom-'));
    const [one, few, many] = [1, COMMAND_COUNT, COMMAND_COUNT * TIMES].map((count) =>
      timeCommand(write(count), folder),
    );
    report(`the command, ${COMMAND_COUNT * TIMES} of them`, many, 'ms');
    // Start-up would flatter the ratio, so it is taken off both sides.
    report(`the command, against ${COMMAND_COUNT}`, (many - one) / (few - one), '×', MOST_RATIO);
    rmSync(folder, { recursive: true });
  });
}
