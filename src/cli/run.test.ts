import {
  chmodSync,
  closeSync,
  mkdirSync,
  mkdtempSync,
  openSync,
  readdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import { afterAll, describe, expect, it } from 'vitest';
import { NO_FILTERS } from '../diagram/view';
import { writeDesignFile } from '../design/designFile';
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

describe('typeloom export --view', () => {
  const SDL = `type Query { shelf(filter: Filter): ShelfPage } input Filter { text: String }
    type ShelfPage { items: [Shelf], nextToken: String } type Shelf { id: ID, books: [Book] }
    type Book { id: ID, shelf: Shelf, author: Author } type Author { id: ID }`;
  const cardsOf = async (path: string, ...args: string[]) => {
    const { out } = await typeloom('export', path, '--format', 'svg', ...args);
    return [...out.toString().matchAll(/<g data-coordinate="(\w+)"/g)].map(([, id]) => id).join(' ');
  };
  const design = (rest: object) =>
    file(
      'views.typeloom.json',
      writeDesignFile({
        name: 'A',
        files: [{ name: 'a.graphql', text: SDL, encoding: 'UTF-8' }],
        positions: new Map(),
        ...rest,
      }),
    );
  const around = (centre: string) => ({
    name: 'Writers',
    level: 'overview',
    options: NO_FILTERS,
    focus: { centre, depth: 1, direction: 'both', expanded: [] },
  });

  it('draws a level, and every type without one', async () => {
    const path = file('shelves.graphql', SDL);
    expect(await cardsOf(path, '--view', 'overview')).toBe('Query Shelf Book Author');
    expect(await cardsOf(path, '--view', 'everything')).toBe('Query Filter ShelfPage Shelf Book Author');
    expect(await cardsOf(design({ level: 'overview' }))).toBe('Query Filter ShelfPage Shelf Book Author');
  });

  it('draws a saved view', async () => {
    expect(await cardsOf(design({ views: [around('Author')] }), '--view', 'Writers')).toBe('Book Author');
  });

  it('keeps to the saved positions of the Overview', async () => {
    const overviewPositions = new Map(
      ['Query', 'Shelf', 'Book', 'Author'].map((id, at) => [id, { x: 400 * at, y: 7 }]),
    );
    const { out } = await typeloom(
      'export',
      design({ overviewPositions }),
      '--format',
      'svg',
      '--view',
      'overview',
    );
    expect(out.toString()).toContain('<g data-coordinate="Book" transform="translate(800 7)">');
  });

  it('gives Mermaid one relation for two fields that point at each other', async () => {
    const { out } = await typeloom(
      'export',
      file('shelves.graphql', SDL),
      '--format',
      'mermaid',
      '--view',
      'overview',
    );
    expect(
      out
        .toString()
        .split('\n')
        .filter((line) => line.includes('-->')),
    ).toEqual([
      '  Query --> "*" Shelf : shelf',
      '  Shelf "1" <--> "*" Book : books / shelf',
      '  Book --> "1" Author : author',
    ]);
  });

  it.each([
    [
      'svg',
      'Readers',
      'There is no view `Readers`. --view takes overview, everything or a saved view: `Writers`.',
    ],
    ['svg', 'Writers', 'The view `Writers` is of `Gone`, which the schema no longer has.'],
    ['sdl', 'overview', '--view is for the formats svg and mermaid.'],
  ])('refuses %s of %s', async (format, view, notes) => {
    const result = await typeloom(
      'export',
      design({ views: [around('Gone')] }),
      '--format',
      format,
      '--view',
      view,
    );
    expect(result).toMatchObject({ status: 2, notes });
  });
});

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

describe('typeloom check', () => {
  it('prints each problem with its place and line, and exits with 1', async () => {
    const path = file('typo.graphql', 'type Query {\r\n\tseats: int\r\n}');
    const { status, out } = await typeloom('check', path);
    expect(status).toBe(1);
    expect(out.toString().split('\n')).toEqual([
      `${path}:2:9: error: There is no type named \`int\`. Did you mean \`Int\`? [unknown-type]`,
      '  \tseats: int',
      '  \t       ^^^',
      '',
      '1 type · 1 error · 0 warnings · 0 hints',
      '',
    ]);
  });

  it('prints JSON, and exits with 0 for warnings and hints', async () => {
    const path = file('fine.graphql', 'type Query { a: [Int] }\nquery { a }');
    const { status, out } = await typeloom('check', path, '--json');
    expect([status, JSON.parse(out.toString())]).toEqual([
      0,
      {
        dialect: 'standard',
        types: 1,
        problems: [
          {
            severity: 'warning',
            code: 'operation-in-schema',
            message: expect.any(String),
            file: path,
            line: 2,
            column: 1,
          },
          {
            severity: 'hint',
            code: 'nullable-items',
            message: expect.any(String),
            file: path,
            line: 1,
            column: 14,
          },
        ],
        changes: [],
      },
    ]);
  });

  it('lets no control character of a schema reach the terminal', async () => {
    const { out } = await typeloom('check', file('escape.graphql', 'type Query { a: No } # \u001b[2J'));
    expect(out.toString()).not.toContain('\u001b');
  });
});

describe('typeloom export -o', () => {
  const SDL = 'type Query { a: Int }';

  it('refuses to overwrite a file that it read, also under another name', async () => {
    const input = file('own/a.graphql', SDL);
    symlinkSync(input, join(folder, 'alias.svg'));
    for (const output of [input, join(folder, 'alias.svg')]) {
      const result = await typeloom('export', dirname(input), '--format', 'svg', '-o', output);
      expect(result).toMatchObject({ status: 2, notes: expect.stringContaining('would be overwritten') });
    }
    expect(readFileSync(input, 'utf8')).toBe(SDL);
  });

  it('replaces a file in one step, so that a reader of the old one still has all of it', async () => {
    const output = file('atomic/out.txt', 'old');
    const reader = openSync(output, 'r');
    await typeloom('export', file('atomic.graphql', SDL), '--format', 'sdl', '-o', output);
    expect([readFileSync(reader, 'utf8'), readFileSync(output, 'utf8')]).toEqual(['old', SDL]);
    closeSync(reader);
    expect(readdirSync(dirname(output))).toEqual(['out.txt']);
  });

  it('says that it cannot write to a folder', async () => {
    const result = await typeloom('export', file('atomic.graphql', SDL), '--format', 'sdl', '-o', folder);
    expect(result).toMatchObject({ status: 2, notes: expect.stringContaining('it is a folder') });
  });

  it('makes no folder that is missing', async () => {
    const output = join(folder, 'missing/out.txt');
    const result = await typeloom('export', file('atomic.graphql', SDL), '--format', 'sdl', '-o', output);
    expect(result).toMatchObject({ status: 2, notes: expect.stringContaining('Cannot write') });
  });
});

it('says in one note for each kind what it leaves out of a folder', async () => {
  const root = dirname(file('links/a.graphql', 'type Query { a: Int }'));
  const other = dirname(file('elsewhere/b.graphql', 'type B { b: Int }'));
  for (const name of ['one', 'two']) symlinkSync(other, join(root, name));
  symlinkSync(join(folder, 'gone'), join(root, 'gone.graphql'));
  const { status, notes } = await typeloom('check', root);
  expect([status, ...notes.replaceAll(root + sep, '').split('\n')]).toEqual([
    0,
    'Skipped links to folders (name one as a path to read it): `one` and `two`.',
    'Skipped broken links: `gone.graphql`.',
  ]);
  const named = await typeloom('check', root, join(root, 'one'));
  expect(named.notes.replaceAll(root + sep, '')).toContain('to read it): `two`.');
});

it.each([
  ['"type Query {\\n  a: Int\\n  b: Int\\n}"\n', 2, 'could not be read', ''],
  [
    'type Query { a: Int }\ntpye Gone { a: Int }',
    2,
    'Not compared because of a syntax error',
    'in the part that could be compared',
  ],
  ['', 0, 'defines nothing', '2 safe'],
])('check --against %j exits with %i', async (baseline, status, note, output) => {
  const result = await typeloom(
    'check',
    file('new.graphql', 'type Query { a: Int }'),
    '--against',
    file('base.graphql', baseline),
  );
  expect(result).toMatchObject({ status, notes: expect.stringContaining(note) });
  expect(result.out.toString()).toContain(output);
  expect(result.out.toString()).not.toMatch(/0 breaking[^,]*0 safe\n/);
});

it('check --against lists the changes, and exits with 1 if one breaks', async () => {
  const [old, now] = [
    file('old.graphql', 'type Query { a: Int }'),
    file('now.graphql', 'type Query { a: Int, b: Int }'),
  ];
  const safe = await typeloom('check', now, '--against', old, '--json');
  expect([safe.status, JSON.parse(safe.out.toString()).changes]).toEqual([
    0,
    [{ level: 'safe', coordinate: 'Query.b', message: expect.any(String) }],
  ]);
  const breaking = await typeloom('check', old, '--against', now);
  expect([breaking.status, breaking.out.toString()]).toEqual([
    1,
    expect.stringContaining('breaking: Field `Query.b` was removed.'),
  ]);
});

/** Root may read anything, so it runs the command as another user. */
async function asPlainUser<T>(action: () => Promise<T>): Promise<T> {
  if (process.geteuid?.() !== 0) return action();
  chmodSync(folder, 0o755);
  process.seteuid!(65534);
  try {
    return await action();
  } finally {
    process.seteuid!(0);
  }
}

it.skipIf(process.platform === 'win32').each(['b.graphql', 'more'])(
  'checks the rest of a folder whose %s cannot be read, and does not pass it',
  async (name) => {
    const root = dirname(file(`locked-${name}/a.graphql`, 'type Query { a: Int }'));
    file(`locked-${name}/b.graphql`, 'type B { b: Int }');
    file(`locked-${name}/more/c.graphql`, 'type C { c: Int }');
    const locked = join(root, name);
    chmodSync(locked, 0);
    const [text, json, exported] = await asPlainUser(() =>
      Promise.all([
        typeloom('check', root),
        typeloom('check', root, '--json'),
        typeloom('export', root, '--format', 'sdl'),
      ]),
    );
    chmodSync(locked, 0o755);
    expect([text.status, json.status, exported.status]).toEqual([2, 2, 2]);
    expect(text.notes).toContain(`cannot be read: \`${locked}\``);
    expect(text.out.toString()).toMatch(/2 types .*\nThe check is incomplete/);
    expect(JSON.parse(json.out.toString()).problems.at(-1)).toMatchObject({
      code: 'unreadable-input',
      file: locked,
    });
    expect(exported.out.toString()).toContain('type Query');
  },
);

it.each(['mermaid', 'svg', 'markdown'])('says what a syntax error keeps out of the %s', async (format) => {
  const path = file('half.graphql', 'type Query {\n  a: Int\n  b: [\n}\n\ntpye Gone { a: Int }');
  const { notes } = await typeloom('export', path, '--format', format);
  expect(notes).toMatch(/syntax error is left out: see `.*half.graphql:\d`/);
});

const caseAt = (path: string) => fileURLToPath(new URL(`../../e2e/cases/${path}`, import.meta.url));

it.each([
  ['same-default/$.graphql', []],
  [
    'default-added/$',
    ['dangerous: `Query.pots(limit:)` now has a default. Operations that leave it out now get 5.'],
  ],
  [
    'applied-directive/$',
    [
      'dangerous: `Kiln` has `@key(fields: "serial")` in place of `@key(fields: "id")`. The server may treat it differently.',
      'dangerous: `Query.kiln` now has `@authenticated`. The server may treat it differently.',
    ],
  ],
])('check --against grades %s', async (entry, changes) => {
  const [now, old] = ['new', 'old'].map((side) => caseAt(`changes/${entry.replace('$', side)}`));
  const { status, out } = await typeloom('check', now!, '--against', old!);
  expect([status, out.toString().match(/^(breaking|dangerous|safe): .*/gm) ?? []]).toEqual([0, changes]);
});

it('finds no change in directives against an introspection result, which cannot have them', async () => {
  const path = file('guarded.graphql', 'directive @auth on OBJECT type Query @auth { a: Int }');
  const baseline = file('guarded.json', (await typeloom('export', path, '--format', 'introspection')).out);
  const { out } = await typeloom('check', path, '--against', baseline, '--json');
  expect(JSON.parse(out.toString()).changes).toEqual([]);
});
