import fc from 'fast-check';
import { buildSchema, introspectionFromSchema } from 'graphql';
import { describe, expect, it } from 'vitest';
import { expectSameSchema } from '../testing/introspection';
import { modelOf, outline, readCase } from '../testing/models';
import { seeded, validSchema } from '../testing/schemas';
import { importFiles } from './importFiles';
import { modelToIntrospection } from './introspection/fromModel';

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
    const text = readCase('slips/unclosed-brace.graphql').toString();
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
    ['{"__schema": {"types": [{"kind": "SCALAR", "name": "A type B"}]}}', '"A type B" is not a GraphQL name'],
    ['Dear all, the type of thing we want is simple.', 'holds no GraphQL type definition'],
    [Uint8Array.of(0x50, 0x4b, 3, 4, 0, 0), '`input` is a binary file'],
  ])('names the cause of a refusal: %#', (content, cause) => {
    expect(() => importOne(content)).toThrow(cause);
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
