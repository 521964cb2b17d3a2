import fc from 'fast-check';
import { buildSchema, introspectionFromSchema } from 'graphql';
import { describe, expect, it } from 'vitest';
import { expectSameSchema } from '../testing/introspection';
import { faultsOf, modelOf, outline, readCase } from '../testing/models';
import { seeded, validSchema } from '../testing/schemas';
import { writeDesignFile } from '../design/designFile';
import { exportSdl } from '../exporting/exportSdl';
import { importFiles } from './importFiles';
import { modelToIntrospection } from '../exporting/introspection';

function importOne(content: string | Uint8Array, name = 'input') {
  const { files, notes } = importFiles([{ name, content }]);
  return { ...files[0]!, notes };
}

function expectRoundTrip(sdl: string) {
  const exported = modelToIntrospection(modelOf(sdl)).text;
  expectSameSchema(exported, sdl);
  expectSameSchema(exported, importOne(exported).text);
}

describe('importing', () => {
  it('takes SDL as it is, however broken', () => {
    const text = readCase('mistakes/unclosed-brace.graphql').toString();
    expect(importOne(text).text).toBe(text);
  });

  it('reads introspection bare or under `data`, and names the file for SDL', () => {
    const data = introspectionFromSchema(buildSchema('type Query { a(b: Int = 1): [ID!] }'));
    for (const json of [data, { data }]) {
      expect(importOne(JSON.stringify(json), 'api.json')).toMatchObject({
        name: 'api.graphql',
        text: 'type Query {\n  a(b: Int = 1): [ID!]\n}\n',
      });
    }
  });

  it('repairs or drops defaults that are no GraphQL, and says so', () => {
    const { text, notes } = importOne(readCase('introspection/bad-defaults.json'));
    expect(text).toContain('parks(name: String, order: Order = NEAR, tags: [String]): Int');
    expect(notes.map((note) => /`(.*?)`/.exec(note)![1])).toEqual([
      'Query.parks(name:)',
      'Query.parks(order:)',
      'Query.parks(tags:)',
    ]);
  });

  it('does without optional keys', () => {
    expect(outline(modelOf(importOne(readCase('introspection/missing-keys.json')).text))).toEqual([
      'Query place',
      'Place id',
      'Park id',
    ]);
  });

  it('keeps empty types and leaves out reserved ones', () => {
    const { text, notes } = importOne(readCase('introspection/empty-and-reserved-types.json'));
    expect(outline(modelOf(text))).toEqual(['Query parks', 'ParkSet', 'ParkColumn']);
    expect(notes).toEqual([expect.stringContaining('`__AppliedDirective` was left out')]);
  });

  it.each([
    [readCase('introspection/names-only.json'), 'incomplete'],
    [readCase('introspection/switched-off.json'), 'Introspection is disabled on this server'],
    [readCase('introspection/not-a-schema.json'), 'no `__schema`'],
    ['{"data": {"__sch', 'looks like JSON, but cannot be read'],
    ['query { a }', 'holds only operations'],
    [`type A { a: ${'['.repeat(101)}Int${']'.repeat(101)} }`, 'nested more than 100 deep'],
    [`{"__schema": ${'['.repeat(9000)}`, 'nested more than 100 deep'],
    [new Uint8Array(50_000_001), 'over 50 MB'],
    ['Dear all, the type of thing we want is simple.', 'holds no GraphQL type definition'],
    [Uint8Array.of(0x50, 0x4b, 3, 4, 0, 0), '`input` is a binary file'],
  ])('names the cause of a refusal: %#', (content, cause) => {
    expect(() => importOne(content)).toThrow(cause);
  });

  it('opens a type that is nested exactly 100 deep, and no more than 2,000 files', () => {
    expect(
      faultsOf(modelOf(importOne(`type Query { a: ${'['.repeat(100)}Int${']'.repeat(100)} }`).text)),
    ).toEqual([]);
    expect(() => importFiles(Array(2001).fill({ name: 'a', content: '' }))).toThrow('2001 files');
  });

  it.each(['in-markdown.md', 'in-javascript.txt'])('takes the SDL out of %s, under another name', (name) => {
    const file = importOne(readCase(`sdl/${name}`), name);
    expect([file.name, outline(modelOf(file.text)), faultsOf(modelOf(file.text))]).toEqual([
      `${name}.graphql`,
      ['Query trail', 'Trail name'],
      [],
    ]);
    expect(file.notes).toEqual([expect.stringContaining('The SDL was taken out of')]);
  });

  it('leaves a fence in a description where it is, and skips other languages', () => {
    const sdl = '"""\n```graphql\ntype Quoted { a: Int }\n```\n"""\ntype Query { a: Int }';
    expect(importOne(sdl).text).toBe(sdl);
    expect(importOne('Text\n```ts\ninterface A { a: string }\n```\n\n```gql\nscalar B\n```').text).toBe(
      'scalar B\n',
    );
  });

  it('reads fences with CR line ends, and introspection in a fence', () => {
    expect(importOne('Text\r```graphql\rscalar B\r```').text).toBe('scalar B\n');
    expect(importOne('```json\n{"__schema": {"types": [{"kind": "SCALAR", "name": "B"}]}}\n```').text).toBe(
      'scalar B\n',
    );
  });

  it.each(['# Generated\n', '// Generated\r\n\r\n// Do not edit\r\n'])(
    'reads introspection below %j',
    (comment) => {
      expect(importOne(`${comment}{"__schema": {"types": [{"kind": "SCALAR", "name": "B"}]}}`).text).toBe(
        'scalar B\n',
      );
    },
  );

  it('reads other spellings of keys, and what only an interface says', () => {
    const id = { Name: 'id', Type: { Kind: 'NonNull', of_type: { Kind: 'Scalar', Name: 'ID' } }, Extra: 1 };
    const types = [
      { kind: 'interface', name: 'Node', fields: [id], possible_types: [{ name: 'Query' }] },
      { kind: 'OBJECT', name: 'Query', fields: [id] },
      { kind: 'SCALAR', name: 'my-url', specifiedByUrl: 'u' },
    ];
    const { text, notes } = importOne(
      JSON.stringify({ Data: { __Schema: { query_type: { name: 'Query' }, Types: types } } }),
    );
    expect(text).toBe(
      'interface Node {\n  id: ID!\n}\n\ntype Query implements Node {\n  id: ID!\n}\n\nscalar my_url @specifiedBy(url: "u")\n',
    );
    expect(notes).toEqual(['"my-url" is not a GraphQL name, and is now `my_url`.']);
  });

  it.each(['utf16le.graphql', 'utf8-bom.json', 'windows-1252.graphql'])(
    'reads the description in %s',
    (name) => {
      expect(importOne(readCase(`encodings/${name}`), name).text).toContain('Crème brûlée, 4 €');
    },
  );

  it.each([
    ['windows-1251', 'Список заказов покупателя за последний месяц', 'was read as Windows-1251'],
    ['shift-jis', '先月の注文の一覧を表示します', 'was read as Shift_JIS'],
    ['utf8-with-stray-byte', 'Crème brûlée, 4 €', '(line 1) has stray bytes'],
  ])('reads %s without an error, and says how', (name, description, note) => {
    const { text, notes } = importOne(readCase(`encodings/${name}.graphql`));
    expect(buildSchema(text).getQueryType()!.description).toBe(description);
    expect(notes).toEqual([expect.stringContaining(note)]);
  });

  it.each([
    ['rover-envelope', []],
    ['service-sdl-response', ['`data._service.sdl`']],
    ['banner-above-json', ["2 lines of a tool's own output"]],
  ])('finds the schema inside %s', (name, said) => {
    const { text, notes } = importOne(readCase(`sources/${name}.json`));
    expect([...modelOf(text).definitions.keys()]).toEqual(['Query', 'Kiln']);
    expect(notes).toEqual(said.map((words) => expect.stringContaining(words)));
  });

  it('carries a stray byte through the design file', () => {
    const bytes = readCase('encodings/utf8-with-stray-byte.graphql');
    const { files } = importFiles([{ name: 'a.graphql', content: bytes }]);
    const saved = Buffer.from(writeDesignFile({ name: 'A', files, positions: new Map() }));
    expect(Buffer.from(exportSdl(importOne(saved)).bytes)).toEqual(bytes);
  });

  const RESULT = { data: { __schema: { types: [{ kind: 'SCALAR', name: 'B' }] } } };

  it.each([
    JSON.stringify([RESULT]),
    JSON.stringify({ statusCode: 200, body: JSON.stringify(RESULT) }),
    JSON.stringify({ data: { sdl: { contents: 'scalar B\n', type: 'graph' } } }),
    `yarn run v1.22.19\n$ node get.js\n${JSON.stringify(RESULT, null, 2)}\nDone in 0.5s.\n`,
    `HTTP/1.1 200 OK\r\ncontent-type: application/json\r\n\r\n${JSON.stringify(RESULT)}`,
    `{"level":30,"msg":"start"}\n${JSON.stringify(RESULT)}\n{"level":30,"msg":"end"}\n`,
  ])('finds the schema in %j', (content) => {
    expect(importOne(content).text).toBe('scalar B\n');
  });

  it('names the other schemas in one JSON value, and leaves JSON in a description alone', () => {
    expect(importOne('{"a": {"sdl": "scalar A"}, "b": {"sdl": "scalar B"}}').notes[1]).toContain(
      'not `b.sdl`',
    );
    const sdl = `"""\n${JSON.stringify(RESULT)}\n"""\nscalar A`;
    expect(importOne(sdl).text).toBe(sdl);
  });

  it('gives one note for many files of one kind', () => {
    const many = (stem: string, content: Uint8Array) =>
      Array.from({ length: 40 }, (_, index) => ({ name: `${stem}${index}`, content }));
    const { notes } = importFiles([
      ...many('q', Buffer.from('query { a }')),
      ...many('r', readCase('encodings/windows-1251.graphql')),
      ...many('s', readCase('encodings/utf8-with-stray-byte.graphql')),
    ]);
    expect(notes).toEqual([
      '`q0` holds only operations, and was skipped. The same goes for `q1`, `q2`, `q3` and 36 more.',
      expect.stringMatching(/^`r0` .* Windows-1251.* and 36 more\.$/),
      expect.stringContaining('The same goes for `s1` (line 1), '),
    ]);
  });

  it('keeps two files of one name apart', () => {
    const input = { name: 'a.graphql', content: 'scalar A' };
    expect(importFiles([input, input]).files.map(({ name }) => name)).toEqual(['a.graphql', 'a-2.graphql']);
  });
});

describe('introspection JSON', () => {
  it.each(['hard-for-introspection', 'javascript-names', 'markup-in-text'])(
    'carries %s there and back',
    (name) => {
      expectRoundTrip(readCase(`sdl/${name}.graphql`).toString());
    },
  );

  it('carries generated schemas there and back', () => {
    fc.assert(fc.property(validSchema, expectRoundTrip), seeded(30));
  });

  it('carries any text in a description', () => {
    const awkward = fc.array(
      fc.constantFrom('"', '"""', '\\', '\n', '\r', ' ', '\t', 'a', '😀', '\u0007', '\u2028'),
    );
    fc.assert(
      fc.property(awkward, (pieces) => {
        const description = pieces.join('');
        const fields = [{ name: 'a', description, type: { name: 'Int' } }];
        const { text } = importOne(
          JSON.stringify({ __schema: { types: [{ kind: 'OBJECT', name: 'Query', fields }] } }),
        );
        expect(modelOf(text).definitions.get('Query')!.members[0]!.description!.value).toBe(description);
      }),
      seeded(500),
    );
  });

  it('says what it cannot carry', () => {
    const { notes } = modelToIntrospection(
      modelOf(readCase('sdl/hard-for-introspection.graphql').toString()),
    );
    expect(notes).toEqual([
      'Introspection cannot carry applied directives, so the uses of `@tag` are left out.',
    ]);
  });

  it('names what is in the way', () => {
    expect(() => modelToIntrospection(modelOf('type Query {\n  a: Nope\n}'))).toThrow(
      'schema.graphql:2:6: There is no type named `Nope`.',
    );
  });
});
