import fc from 'fast-check';
import { parse, print } from 'graphql';
import { describe, expect, it } from 'vitest';
import { FILE, modelOf } from '../testing/models';
import { choices, seeded, validSchema } from '../testing/schemas';
import { applyEdits } from '../text/textEdit';
import { suggestAt } from './completions';
import { foldableRanges } from './folding';
import { formatFile } from './format';
import { hoverAt } from './hover';
import { definitionOf, nameAt, occurrencesOf } from './symbols';

const REST = `
"A record" type Album { id: ID! }
interface Node { id: ID!, name(long: Boolean): String }
enum Side { A B }
input Where { side: Side, not: Where }
directive @auth(side: Side!, where: Where) on OBJECT | ARGUMENT_DEFINITION
`;

/** `‸` marks the caret. */
function at(marked: string) {
  const model = modelOf(marked.replace('‸', '') + REST);
  return [model, model.files[0]!, marked.indexOf('‸')] as const;
}

const SCALARS = ['String', 'Int', 'Float', 'Boolean', 'ID'];

describe('completion', () => {
  it.each([
    ['type Q { a: ‸', [...SCALARS, 'Q', 'Album', 'Node', 'Side']],
    ['type Q { a: [[‸ }', [...SCALARS, 'Q', 'Album', 'Node', 'Side']],
    ['type Q { a(b: ‸', [...SCALARS, 'Side', 'Where']],
    ['input I { a: Int = 1, b: ‸ }', [...SCALARS, 'I', 'Side', 'Where']],
    ['directive @d(a: ‸', [...SCALARS, 'Side', 'Where']],
    ['type Q implements ‸', ['Node']],
    ['interface I implements Node & ‸', ['Node']],
    ['type Q ‸', ['implements']],
    ['union U = Album | ‸', ['Album']],
    ['schema { query: ‸ }', ['Album']],
    ['schema { query: Album ‸ }', ['mutation', 'subscription']],
    ['extend ‸', ['type', 'interface', 'union', 'enum', 'input', 'scalar', 'schema']],
    ['extend enum ‸', ['Side']],
    ['type Q @‸', ['auth']],
    ['type Q { a: Int @‸ }', ['deprecated']],
    ['type Q { a(b: Int @‸): Int }', ['deprecated', 'auth']],
    ['scalar S @‸', ['specifiedBy']],
    ['type Q @auth(‸', ['side', 'where']],
    ['type Q @auth(side: A, ‸', ['where']],
    ['type Q @auth(where: {not: {‸', ['side', 'not']],
    ['type Q @auth(where: {not: {side: ‸', ['A', 'B']],
    ['type Q { a(s: [Side!] = [A, ‸', ['A', 'B']],
    ['type Q { a(b: Boolean = ‸', ['true', 'false']],
    ['type Q implements Node {\n id: ID!\n ‸\n}', ['name']],
    ['directive @d(a: Int) ‸', ['on', 'repeatable']],
    ['type ‸', []],
    ['type Q { a: Int # the ‸', []],
    ['type Q { "a: ‸" a: Int }', []],
    ['query { a(b: ‸) }', []],
  ])('at %j', (marked, labels) => {
    expect(suggestAt(...at(marked)).map(({ label }) => label)).toEqual(labels);
  });

  it.each(['‸', 'scalar S\n‸', 'type Q { a: Int } ‸', '"Doc"\n‸'])(
    'offers keywords and snippets at %j',
    (marked) => {
      expect(suggestAt(...at(marked)).map(({ label }) => label)).toEqual(
        expect.arrayContaining(['type', 'type …', 'extend']),
      );
    },
  );

  it('writes out a missing field and the required arguments of a directive', () => {
    expect(suggestAt(...at('type Q implements Node { id : ID! ‸ }'))[0]!.snippet).toBe(
      'name(long : Boolean) : String',
    );
    expect(suggestAt(...at('type Q @‸'))[0]!.snippet).toBe('auth(side: $1)');
  });
});

describe('a name', () => {
  it.each([
    ['type Q { a: [Al‸bum] }', 'Album', 2],
    ['type Q { a(s: Side = ‸A): Int }', 'Side.A', 2],
    ['type Q @au‸th(side: A) { a: Int }', '@auth', 2],
    ['type Q @auth(where: {n‸ot: {not: {}}}) { a: Int }', 'Where.not', 3],
    ['type Q { broken:\n a‸: Int', 'Q.a', 1],
  ])('in %j leads to its definition and its uses', (marked, coordinate, count) => {
    const [model, file, offset] = at(marked);
    expect(nameAt(model, file, offset)?.coordinate).toBe(coordinate);
    const places = occurrencesOf(model, coordinate);
    expect(places).toHaveLength(count);
    expect(places[0]).toEqual(definitionOf(model, coordinate));
    expect(new Set(places.map(({ start, end }) => file.text.slice(start, end)))).toEqual(
      new Set([/\w+$/.exec(coordinate)![0]]),
    );
  });

  it('is explained with its description and its wrapping', () => {
    expect(hoverAt(...at('type Q { a: [Al‸bum!] }'))).toMatchObject({
      signature: 'type Album',
      paragraphs: ['A record', '`[Album!]`: A list, maybe empty, or null. No item is null.'],
    });
  });
});

it('nothing throws anywhere in half a schema', () => {
  fc.assert(
    fc.property(validSchema, choices, (text, next) => {
      const model = modelOf(text.slice(next(40), next(text.length)));
      const [file] = model.files;
      for (let offset = 0; offset <= file!.text.length; offset += 1 + next(9)) {
        expect(() => [suggestAt(model, file!, offset), hoverAt(model, file!, offset)]).not.toThrow();
      }
    }),
    seeded(30),
  );
});

it('folds by syntax, not by indentation', () => {
  const { files } = modelOf('"""\nDoc\n"""\ntype A {\na(\nb: Int\n): Int\n}');
  expect(foldableRanges(files[0]!).map(({ start, end }) => files[0]!.text.slice(start, end))).toEqual([
    '"""\nDoc\n"""',
    'A {\na(\nb: Int\n): Int',
    'a(\nb: Int',
  ]);
});

it('formatting keeps the meaning, the comments and the kind of line end', async () => {
  await fc.assert(
    fc.asyncProperty(validSchema, async (text) => {
      const formatted = applyEdits(text, await formatFile({ name: FILE, text }));
      expect(print(parse(formatted)).replace(/\s|"/g, '')).toBe(print(parse(text)).replace(/\s|"/g, ''));
      expect(formatted.match(/# note\d+/g)?.sort()).toEqual(text.match(/# note\d+/g)?.sort());
      expect(new Set(formatted.match(/\r\n?|\n/g))).toEqual(new Set(text.match(/\r\n?|\n/g)));
    }),
    seeded(20),
  );
});

it('knows a name in a fragment, and counts it among the occurrences', () => {
  const [model, file, offset] = at('fragment F on Album { i‸d }');
  expect(nameAt(model, file, offset)?.coordinate).toBe('Album.id');
  expect(occurrencesOf(model, 'Album.id').map(({ start }) => start)).toContain(offset - 1);
});
