import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Browser } from '@playwright/test';
import { buildSchema, introspectionFromSchema } from 'graphql';
import { build } from 'vite';

let bundle: Promise<string> | undefined;

async function bundleGraphql(): Promise<string> {
  const [result] = await build({
    configFile: false,
    logLevel: 'error',
    build: { write: false, lib: { entry: 'e2e/bench/floor.ts', name: 'floor', formats: ['iife'] } },
  });
  return result.output[0].code;
}

/** What graphql-js alone takes to build and validate a schema, in a page that has run nothing else. */
export async function timeFloor(browser: Browser, text: string): Promise<number> {
  const content = await (bundle ??= bundleGraphql());
  const page = await browser.newPage();
  await page.addScriptTag({ content });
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
