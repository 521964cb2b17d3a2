import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { afterAll, describe, expect, it } from 'vitest';
import { expectSameSchema } from '../testing/introspection';
import { readCase } from '../testing/models';
import { run } from './run';

const folder = mkdtempSync(join(tmpdir(), 'typeloom-'));
afterAll(() => rmSync(folder, { recursive: true }));

function file(name: string, content: string | Buffer) {
  const path = join(folder, name);
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, content);
  return path;
}

async function typeloom(...args: string[]) {
  const out: Buffer[] = [];
  const notes: string[] = [];
  const status = await run(args, {
    out: (data) => out.push(Buffer.from(data)),
    note: (line) => notes.push(line),
  });
  return { status, out: Buffer.concat(out), notes: notes.join('\n') };
}

describe('typeloom export', () => {
  it('writes SDL back in the bytes that it came as', async () => {
    const bytes = readCase('encodings/utf16le.graphql');
    expect(await typeloom('export', file('wide.graphql', bytes), '--format', 'sdl')).toEqual({
      status: 0,
      out: bytes,
      notes: '',
    });
  });

  it('merges the files of a folder into introspection JSON', async () => {
    const texts = ['type Query { a: Int }', 'extend type Query { b: Int }'];
    file('api/a.graphql', texts[0]!);
    file('api/more/b.graphqls', texts[1]!);
    file('api/node_modules/c.graphql', 'type Other { c: Int }');
    const output = join(folder, 'out.json');
    expect(
      (await typeloom('export', join(folder, 'api'), '--format', 'introspection', '-o', output)).status,
    ).toBe(0);
    expectSameSchema(readFileSync(output, 'utf8'), texts.join('\n'));
  });

  it.each([
    [
      1,
      'broken.graphql:1:17',
      () => [file('broken.graphql', 'type Query { a: Nope }'), '--format', 'introspection'],
    ],
    [2, 'Cannot read', () => [join(folder, 'absent.graphql'), '--format', 'sdl']],
    [2, '--format must be one of', () => [folder, '--format', 'pdf']],
    [2, "Unknown option '--fast'", () => [folder, '--fast']],
  ])('exits with %i and says %j', async (status, cause, args) => {
    expect(await typeloom('export', ...args())).toEqual({
      status,
      out: Buffer.of(),
      notes: expect.stringContaining(cause),
    });
  });
});
