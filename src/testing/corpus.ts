import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';

/** The folder of real schemas, which is kept outside the project. */
export function corpusPath(entry = ''): string {
  const folder = process.env.TYPELOOM_CORPUS;
  if (!folder || !existsSync(join(folder, 'expected.tsv'))) {
    throw new Error(`Set TYPELOOM_CORPUS to a folder that holds expected.tsv. It is ${folder ?? 'not set'}.`);
  }
  return resolve(folder, entry);
}

export function corpusEntries(): { entry: string; types: number }[] {
  const rows = readFileSync(corpusPath('expected.tsv'), 'utf8').trim().split('\n').slice(1);
  return rows
    .map((row) => row.split('\t'))
    .map(([entry, types]) => ({ entry: entry!, types: Number(types) }));
}

export function readEntry(entry: string): { name: string; content: Buffer }[] {
  const path = corpusPath(entry);
  if (!statSync(path).isDirectory()) return [{ name: basename(path), content: readFileSync(path) }];
  const names = readdirSync(path, { recursive: true, encoding: 'utf8' }).filter((name) =>
    statSync(join(path, name)).isFile(),
  );
  return names.sort().map((name) => ({ name, content: readFileSync(join(path, name)) }));
}
