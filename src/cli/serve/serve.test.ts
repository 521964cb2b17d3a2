import {
  chmodSync,
  existsSync,
  lstatSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { request, type Server } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterEach, beforeEach, describe, expect, it } from 'vitest';
import { writeDesignFile } from '../../design/designFile';
import { readCase } from '../../testing/models';
import { Folder } from './Folder';
import { Roots } from './Roots';
import { serveCommand } from './serveCommand';

let top: string;
let server: Server;
let url: URL;
const inTop = (path: string) => join(top, path);
const quiet = { out: (line) => (url = new URL(String(line))), note: () => undefined };

beforeEach(async () => {
  top = mkdtempSync(join(tmpdir(), 'typeloom-'));
  for (const folder of ['app', 'schema', 'private']) mkdirSync(inTop(folder));
  writeFileSync(inTop('app/index.html'), 'the app');
  writeFileSync(inTop('private/secret.graphql'), 'type Secret { a: Int }');
  writeFileSync(inTop('schema/a.graphql'), 'type Query { a: Int }');
  writeFileSync(inTop('schema/ask.graphql'), 'query { a }');
  writeFileSync(inTop('schema/wide.graphql'), readCase('encodings/utf16le.graphql'));
  writeFileSync(inTop('schema/z.graphql'), 'scalar Z');
  symlinkSync('z.graphql', inTop('schema/link.graphql'));
  symlinkSync('../private/secret.graphql', inTop('schema/leak.graphql'));
  symlinkSync('../private/new.graphql', inTop('schema/dangling.graphql'));
  symlinkSync('../private', inTop('schema/door'));
  server = await serveCommand([inTop('schema')], { port: '0', 'no-open': true }, quiet, inTop('app'));
});

afterEach(() => {
  server.close();
  rmSync(top, { recursive: true });
});

function ask(path: string, body?: unknown, headers = {}) {
  const options = {
    path,
    method: body ? 'POST' : 'GET',
    agent: false,
    headers: { authorization: `Bearer ${url.searchParams.get('token')}`, ...headers },
  };
  return new Promise<{ status: number; text: string }>((resolve, reject) => {
    request(url, options, async (response) =>
      resolve({ status: response.statusCode!, text: Buffer.concat(await response.toArray()).toString() }),
    )
      .on('error', reject)
      .end(JSON.stringify(body));
  });
}

const served = async () => JSON.parse((await ask('/api/files')).text);
const file = (name: string, text: string) => ({ name, text, encoding: 'UTF-8' });

async function append(name: string) {
  const before = (await served()).files.find((each) => each.name === name);
  return (await ask('/api/files', [{ name, before, after: { ...before, text: `${before.text} # é` } }]))
    .status;
}

it('listens on loopback, and serves the app and the schema files alone', async () => {
  expect(server.address()).toMatchObject({ address: '127.0.0.1' });
  expect(await ask('/')).toEqual({ status: 200, text: 'the app' });
  expect((await ask('/../private/secret.graphql')).status).toBe(404);
  const { files, notes } = await served();
  expect(files.map(({ name }) => name)).toEqual(['a.graphql', 'link.graphql', 'wide.graphql']);
  expect(notes.join()).toContain('leak.graphql');
});

describe('refuses', () => {
  it.each([
    ['a missing token', { authorization: '' }, 401],
    ['a wrong token', { authorization: `Bearer ${'x'.repeat(32)}` }, 401],
    ['a foreign Host', { host: 'shop.example' }, 403],
    ['a foreign Origin', { origin: 'https://shop.example' }, 403],
    ['the Origin of another port', { origin: 'http://127.0.0.1:1' }, 403],
  ])('%s', async (_, headers, status) => {
    expect((await ask('/api/files', undefined, headers)).status).toBe(status);
    expect(
      (await ask('/api/files', [{ name: 'b.graphql', after: file('b.graphql', '') }], headers)).status,
    ).toBe(status);
    expect(existsSync(inTop('schema/b.graphql'))).toBe(false);
  });

  it.each([
    '../private/new.graphql',
    'x/../../private/new.graphql',
    'leak.graphql',
    'dangling.graphql',
    'door/new.graphql',
    '.git/x.graphql',
    'run.sh',
    'ask.graphql',
  ])('to write %s', async (name) => {
    expect((await ask('/api/files', [{ name, after: file(name, 'scalar X') }])).status).toBe(403);
    expect(readdirSync(inTop('private'))).toEqual(['secret.graphql']);
    expect(readFileSync(inTop('private/secret.graphql'), 'utf8')).toContain('Secret');
  });

  it('a whole save if one file has changed on disk', async () => {
    const stale = { name: 'a.graphql', before: file('a.graphql', 'other'), after: file('a.graphql', 'new') };
    expect(
      (await ask('/api/files', [{ name: 'b.graphql', after: file('b.graphql', '') }, stale])).status,
    ).toBe(409);
    expect(existsSync(inTop('schema/b.graphql'))).toBe(false);
  });

  it('a port that is in use', async () => {
    await expect(serveCommand([], { port: url.port, 'no-open': true }, quiet, inTop('app'))).rejects.toThrow(
      'in use',
    );
  });
});

it('keeps the mode, the encoding and a symlink, and touches no other file', async () => {
  chmodSync(inTop('schema/wide.graphql'), 0o640);
  const [names, { mtimeMs }] = [readdirSync(inTop('schema')), statSync(inTop('schema/a.graphql'))];
  expect([await append('wide.graphql'), await append('link.graphql')]).toEqual([200, 200]);
  expect(statSync(inTop('schema/wide.graphql')).mode & 0o777).toBe(0o640);
  expect(readFileSync(inTop('schema/wide.graphql'))).toEqual(
    Buffer.concat([readCase('encodings/utf16le.graphql'), Buffer.from(' # é', 'utf16le')]),
  );
  expect(lstatSync(inTop('schema/link.graphql')).isSymbolicLink()).toBe(true);
  expect(readFileSync(inTop('schema/z.graphql'), 'utf8')).toBe('scalar Z # é');
  expect([readdirSync(inTop('schema')), statSync(inTop('schema/a.graphql')).mtimeMs]).toEqual([
    names,
    mtimeMs,
  ]);
});

it('goes on serving a file that is half typed', async () => {
  writeFileSync(inTop('schema/a.graphql'), 'typ');
  expect((await served()).files).toContainEqual(file('a.graphql', 'typ'));
});

it('says so when it must take another port than its own', async () => {
  const notes: string[] = [];
  const start = () =>
    serveCommand([], { 'no-open': true }, { ...quiet, note: (line) => notes.push(line) }, inTop('app'));
  for (const other of [await start(), await start()]) other.close();
  expect(notes.at(-1)).toContain(`so this is ${url.port}`);
});

it('keeps a schema of templates whole when one of its files is saved', async () => {
  mkdirSync(inTop('code'));
  for (const name of ['A', 'B'])
    writeFileSync(inTop(`code/${name}.ts`), `export default gql\`type ${name} { id: ID }\`;`);
  const other = await serveCommand([inTop('code')], { port: '0', 'no-open': true }, quiet, inTop('app'));
  expect(await append('A.ts.graphql')).toBe(200);
  expect((await served()).files.map(({ name }) => name)).toEqual(['A.ts.graphql', 'B.ts.graphql']);
  other.close();
});

it('gives a renamed file the mode that it had', async () => {
  chmodSync(inTop('schema/a.graphql'), 0o600);
  const [before] = (await served()).files;
  await ask('/api/files', [
    { name: 'a.graphql', before },
    { name: 'b.graphql', after: file('b.graphql', before.text) },
  ]);
  expect(statSync(inTop('schema/b.graphql')).mode & 0o777).toBe(0o600);
});

it('does not serve a design file, which it could not save', async () => {
  const path = inTop('shop.typeloom.json');
  writeFileSync(
    path,
    writeDesignFile({ name: 'Shop', files: [file('a.graphql', 'scalar A')], positions: new Map() }),
  );
  const notes = [];
  const terminal = { ...quiet, note: (note) => notes.push(note) };
  await expect(serveCommand([path], { port: '0', 'no-open': true }, terminal, inTop('app'))).rejects.toThrow(
    'no schema',
  );
  expect(notes.join()).toContain('is a design file');
});

it('writes no file of a save if one cannot be written, and names that one', async () => {
  const [before] = (await served()).files;
  const names = readdirSync(inTop('schema'));
  const { text } = await ask('/api/files', [
    { name: 'a.graphql', before, after: file('a.graphql', 'scalar Renamed') },
    { name: 'z.graphql/b.graphql', after: file('z.graphql/b.graphql', 'scalar B') },
  ]);
  expect(text).toContain('`z.graphql/b.graphql` could not be written: a part of its path is a file');
  expect([readFileSync(inTop('schema/a.graphql'), 'utf8'), readdirSync(inTop('schema'))]).toEqual([
    before.text,
    names,
  ]);
});

it('lets only one of two servers save over the same text', async () => {
  const folders = [
    new Folder((await Roots.of([inTop('schema')]))!),
    new Folder((await Roots.of([inTop('schema')]))!),
  ];
  const [[before]] = await Promise.all(folders.map(async (folder) => (await folder.read()).files));
  const saves = await Promise.allSettled(
    folders.map((folder, index) =>
      folder.write([{ name: 'a.graphql', before, after: file('a.graphql', `scalar S${index}`) }]),
    ),
  );
  for (const folder of folders) folder.close();
  const winner = saves.findIndex(({ status }) => status === 'fulfilled');
  expect(saves[1 - winner]).toMatchObject({ reason: { message: '`a.graphql` has changed on disk.' } });
  expect(readFileSync(inTop('schema/a.graphql'), 'utf8')).toBe(`scalar S${winner}`);
});

it.each(['outer/inner', 'outer/inner/a.graphql'])(
  'sees %s again after it was deleted with the folders above it',
  async (path) => {
    const create = (text: string) => {
      mkdirSync(inTop('outer/inner'), { recursive: true });
      writeFileSync(inTop('outer/inner/a.graphql'), text);
    };
    create('scalar First');
    const folder = new Folder((await Roots.of([inTop(path)]))!);
    let { version } = await folder.read();
    const textsAfterChange = async () => {
      await expect.poll(() => folder.watcher.version(), { timeout: 20_000 }).toBeGreaterThan(version);
      const now = await folder.read();
      version = folder.watcher.version();
      return now.files.map(({ text }) => text);
    };
    rmSync(inTop('outer'), { recursive: true });
    expect(await textsAfterChange()).toEqual([]);
    create('scalar Second');
    expect(await textsAfterChange()).toEqual(['scalar Second']);
    create('scalar Third');
    expect(await textsAfterChange()).toEqual(['scalar Third']);
    folder.close();
  },
);
