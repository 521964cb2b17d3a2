import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { test as base } from './app';

export const COMMAND = resolve('dist/cli/typeloom.js');

/** The page starts blank. `folder` is empty and the test's own. `serve` starts the command on it, and opens the URL that it prints. */
export const test = base.extend<{ folder: string; serve: (command?: string) => Promise<void> }>({
  startsBlank: true,
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
  folder: async ({}, use) => {
    const folder = mkdtempSync(join(tmpdir(), 'typeloom-'));
    await use(folder);
    rmSync(folder, { recursive: true, maxRetries: 3 });
  },
  serve: async ({ app, page, folder }, use) => {
    const stops: (() => unknown)[] = [];
    await use(async (command = COMMAND) => {
      const child = spawn(process.execPath, [command, folder, '--port', '0', '--no-open']);
      stops.push(() => child.kill());
      const url = String((await once(child.stdout, 'data'))[0]).trim();
      app.allow(url);
      await page.goto(url);
      await app.ready();
    });
    await page.goto('about:blank');
    for (const stop of stops) stop();
  },
});
