import { readdir, readFile, stat } from 'node:fs/promises';
import { join } from 'node:path';
import { checkSize, type Imported, importFiles } from '../formats/importFiles';
import { messageOf } from '../text/wording';
import { UsageError } from './terminal';

const SCHEMA_FILE = /\.(graphqls?|gql)$/i;

/** Reads files, and the schema files under folders, as one design. */
export async function readPaths(paths: readonly string[]): Promise<Imported> {
  if (paths.length === 0) throw new UsageError('Name at least one file or folder.');
  const names = [...new Set((await Promise.all(paths.map(listFiles))).flat())];
  const sizes = await Promise.all(names.map((name) => reading(name, async () => (await stat(name)).size)));
  checkSize(sizes.reduce((sum, size) => sum + size, 0));
  return importFiles(
    await Promise.all(
      names.map(async (name) => ({ name, content: await reading(name, () => readFile(name)) })),
    ),
  );
}

async function listFiles(path: string): Promise<string[]> {
  if (!(await reading(path, () => stat(path))).isDirectory()) return [path];
  const entries = await reading(path, () => readdir(path, { recursive: true }));
  const files = entries.filter(
    (entry) => SCHEMA_FILE.test(entry) && !/(^|[\\/])(node_modules|\.[^\\/]+)[\\/]/.test(entry),
  );
  if (files.length === 0) throw new UsageError(`\`${path}\` holds no .graphql, .graphqls or .gql file.`);
  return files.sort().map((entry) => join(path, entry));
}

async function reading<T>(path: string, read: () => Promise<T>): Promise<T> {
  try {
    return await read();
  } catch (error) {
    throw new UsageError(`Cannot read \`${path}\`: ${messageOf(error)}`);
  }
}
