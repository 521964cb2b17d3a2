import {
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  utimesSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterEach, beforeEach, expect, it } from 'vitest';
import { replaceFiles } from './replaceFiles';

let folder: string;
const replacing = (name: string) => ({ name, path: join(folder, name), bytes: Buffer.from('new') });

beforeEach(() => {
  folder = mkdtempSync(join(tmpdir(), 'typeloom-'));
  writeFileSync(join(folder, 'a'), 'old');
});
afterEach(() => rmSync(folder, { recursive: true }));

it('puts back what it has replaced if a later file cannot be', async () => {
  const getInTheWay = async () => mkdirSync(join(folder, 'c'));
  await expect(replaceFiles(['a', 'b', 'c'].map(replacing), getInTheWay)).rejects.toThrow(
    '`c` could not be written',
  );
  expect([readdirSync(folder), readFileSync(join(folder, 'a'), 'utf8')]).toEqual([['a', 'c'], 'old']);
});

it('takes over a lock that a dead process left', async () => {
  writeFileSync(join(folder, '.a.typeloom-lock'), 'half');
  utimesSync(join(folder, '.a.typeloom-lock'), 0, 0);
  await replaceFiles([replacing('a')], async () => undefined);
  expect([readdirSync(folder), readFileSync(join(folder, 'a'), 'utf8')]).toEqual([['a'], 'new']);
});
