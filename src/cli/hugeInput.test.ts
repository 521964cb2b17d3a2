import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, it } from 'vitest';
import { run } from './run';

const folder = mkdtempSync(join(tmpdir(), 'typeloom-'));
afterAll(() => rmSync(folder, { recursive: true }));

const PROSE = 'lorem ipsum '.repeat(750_000);
const schemaWith = (text: string) => `type Query {\n  ${text}\n  a: Int\n}\n`;

function statusOf(text: string, ...args: string[]) {
  const path = join(folder, 'schema.graphql');
  writeFileSync(path, text);
  return run([...args, path], { out: () => undefined, note: () => undefined });
}

it.each(['sdl', 'merged-sdl', 'introspection', 'svg', 'mermaid', 'markdown'])(
  'exports a description of 9 MB as %s',
  async (format) => {
    expect(await statusOf(schemaWith(`"${PROSE}"`), 'export', '--format', format)).toBe(0);
  },
);

it.each([
  ['is sound', `"${PROSE}"`, 0],
  ['is all escapes', `"${'\\n'.repeat(4_500_000)}"`, 0],
  ['is not closed', `"${PROSE}`, 1],
  ['stands beside a syntax error', `"${PROSE}" b: !`, 1],
])('checks a description of 9 MB that %s', async (_, text, status) => {
  expect(await statusOf(schemaWith(text), 'check')).toBe(status);
});

it('exports 200,000 lines of comment', async () => {
  expect(await statusOf(schemaWith('# a\n'.repeat(200_000)), 'export', '--format', 'merged-sdl')).toBe(0);
});

it('takes many unclosed brackets for syntax errors, and not for deep nesting', async () => {
  expect(await statusOf(schemaWith('b: [Int\n'.repeat(200)), 'check')).toBe(1);
});
