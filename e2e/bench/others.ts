import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Browser, Page } from '@playwright/test';
import { buildSchema, introspectionFromSchema } from 'graphql';
import { build } from 'vite';
import { timeToPaint } from './probe';

const bundles = new Map<string, Promise<{ code?: string; source?: string }[]>>();

/** A new page with one of the scripts in this folder, whose exports are the global of its name. */
async function pageWith(browser: Browser, name: string): Promise<Page> {
  const lib = { entry: `e2e/bench/${name}.ts`, name, formats: ['iife'] };
  if (!bundles.has(name))
    bundles.set(
      name,
      build({ configFile: false, logLevel: 'silent', build: { write: false, lib } }).then(
        ([{ output }]) => output,
      ),
    );
  const files = await bundles.get(name)!;
  const page = await browser.newPage();
  for (const { code, source } of files)
    await (code ? page.addScriptTag({ content: code }) : page.addStyleTag({ content: String(source) }));
  return page;
}

/** Keystrokes in Monaco with the same text, no feature, and nothing else on the page. */
export async function timeBareEditor(browser: Browser, text: string): Promise<number[]> {
  const page = await pageWith(browser, 'bareEditor');
  await page.evaluate((value) => bareEditor.start(value), text);
  const times = [];
  for (let count = 1; count <= 60; count++) {
    await page.waitForTimeout(90);
    const goal = { present: [{ selector: '.view-lines', text: 'q'.repeat(count) }] };
    times.push(...(await timeToPaint(page, [goal], () => page.keyboard.press('q'))));
  }
  await page.close();
  return times;
}

/** What graphql-js alone takes to build and validate a schema, in a page that has run nothing else. */
export async function timeFloor(browser: Browser, text: string): Promise<number> {
  const page = await pageWith(browser, 'floor');
  const time = await page.evaluate((sdl) => {
    const start = performance.now();
    floor.validateSchema(floor.buildSchema(sdl));
    return performance.now() - start;
  }, text);
  await page.close();
  return time;
}

/** From handing Voyager an introspection result to its first drawn type, with its default options. */
export async function timeVoyager(browser: Browser, text: string): Promise<{ time: number; drawn: number }> {
  const folder = mkdtempSync(join(tmpdir(), 'voyager-'));
  const archive = execFileSync('npm', ['pack', '--silent', 'graphql-voyager@2.1.0'], { cwd: folder });
  execFileSync('tar', ['-xzf', archive.toString().trim()], { cwd: folder });
  const page = await browser.newPage();
  // A page of this server's origin, since Voyager needs storage and a secure context.
  await page.route('**/voyager', (route) =>
    route.fulfill({ contentType: 'text/html', body: '<div id="voyager" style="height: 100vh"></div>' }),
  );
  await page.goto('./voyager');
  await page.addStyleTag({ path: join(folder, 'package/dist/voyager.css') });
  await page.addScriptTag({ path: join(folder, 'package/dist/voyager.standalone.js') });
  const json = JSON.stringify({ data: introspectionFromSchema(buildSchema(text, { assumeValid: true })) });
  const result = await page.evaluate(async (introspection) => {
    const start = performance.now();
    GraphQLVoyager.renderVoyager(document.getElementById('voyager'), {
      introspection: JSON.parse(introspection),
    });
    while (!document.querySelector('svg .node')) await new Promise(requestAnimationFrame);
    return { time: performance.now() - start, drawn: document.querySelectorAll('svg .node').length };
  }, json);
  await page.close();
  rmSync(folder, { recursive: true });
  return result;
}
