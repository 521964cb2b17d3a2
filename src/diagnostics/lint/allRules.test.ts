import { describe, expect, it } from 'vitest';
import { commentsToDescriptions } from '../../edits/commentsToDescriptions';
import { expectEdit } from '../../testing/expectEdit';
import { modelOf } from '../../testing/models';
import { findFixes } from '../fixes/findFixes';
import { runLintRules } from './allRules';

const codesOf = (text: string, settings = new Map()) =>
  runLintRules(modelOf(text), settings).map(({ code }) => code);

describe('lint rules', () => {
  it.each([
    [
      'type-name',
      'type Query { a: best_song } scalar best_song',
      'type Query { a: BestSong } scalar BestSong',
    ],
    ['field-name', 'type Query { First_name: Int }', 'type Query { firstName: Int }'],
    [
      'enum-value-name',
      'type Query { a(b: E = onSale): Int } enum E { onSale }',
      'type Query { a(b: E = ON_SALE): Int } enum E { ON_SALE }',
    ],
    [
      'input-name',
      'type Query { a(b: Song): Int } input Song { a: Int }',
      'type Query { a(b: SongInput): Int } input SongInput { a: Int }',
    ],
    ['id-type', 'type Query { id: String! }', 'type Query { id: ID! }'],
    [
      'deprecation-reason',
      'type Query { a: Int @deprecated }',
      'type Query { a: Int @deprecated(reason: "No longer supported.") }',
    ],
    ['unreachable-type', 'type Query { a: Int } type Lost { a: Lost }', 'type Query { a: Int }'],
    ['nullable-items', 'type Query { a: [Int]! }', 'type Query { a: [Int!]! }'],
    [
      'comment-as-description',
      'type Query {\n  # How many\n  a: Int\n}',
      'type Query {\n  "How many"\n  a: Int\n}',
    ],
    [
      'loose-arguments',
      'type Query { a: Int } type Mutation { add(a: Int, b: Int, c: Int, d: Int): Int }',
      'type Query { a: Int } type Mutation { add(input: AddInput): Int }\n\ninput AddInput {\n  a: Int\n  b: Int\n  c: Int\n  d: Int\n}',
    ],
  ])('%s is given, fixed and can be switched off', (code, before, after) => {
    expect([codesOf(before), codesOf(after), codesOf(before, new Map([[code, false]]))]).toEqual([
      [code],
      [],
      [],
    ]);
    const model = modelOf(before);
    expect(findFixes(model, runLintRules(model, new Map())[0]!)).not.toEqual([]);
    expectEdit((current) => findFixes(current, runLintRules(current, new Map())[0]!)[0]!.edit(current), {
      before,
      after,
    });
  });

  it('asks for descriptions only when switched on', () => {
    const text = '"Doc" type Query { a: Int }';
    expect([codesOf(text), codesOf(text, new Map([['missing-description', true]]))]).toEqual([
      [],
      ['missing-description'],
    ]);
  });

  it('yields to a convention, and lists many exceptions as one', () => {
    const fields = (count: number, pattern: string) =>
      Array.from({ length: count }, (_, index) => `${pattern}${index}: Int`).join(' ');
    expect(codesOf(`type Query { ${fields(6, 'a_b')} ${fields(3, 'aB')} }`)).toEqual([]);
    const [hint, ...rest] = runLintRules(
      modelOf(`type Query { ${fields(6, 'a_b')} ${fields(60, 'aB')} }`),
      new Map(),
    );
    expect([hint!.places.length, rest]).toEqual([6, []]);
  });

  it('counts the implementers of a returned interface as reached', () => {
    expect(codesOf('type Query { a: I } interface I { a: Int } type A implements I { a: Int }')).toEqual([]);
  });
});

it('converts the comments that describe, and leaves the others', () => {
  expectEdit(commentsToDescriptions(), {
    before: `
      # Licence
      scalar A

      # A "song".
      #
      # Or a tune.
      type Song {
        # TODO: rename
        a: Int # trailing
        # b: Int
        c(
          # How many
          d: Int
        ): Int
      }`,
    after: `
      # Licence
      scalar A

      """
      A "song".

      Or a tune.
      """
      type Song {
        # TODO: rename
        a: Int # trailing
        # b: Int
        c(
          "How many"
          d: Int
        ): Int
      }`,
  });
});

it("misses a root field's resolver only in Magento, and only if no module names one", () => {
  const text = 'type Query { a: Int @resolver(class: "A"), b: Int } type Query { a(more: Int): Int }';
  expect(runLintRules(modelOf(text), new Map())).toMatchObject([
    { code: 'missing-resolver', places: [{ coordinate: 'Query.b' }] },
  ]);
  expect(codesOf('type Query { b: Int }')).toEqual([]);
});

it.each([
  ['id owner { id __typename }', []],
  ['nam', ['field-set']],
  ['owner { nam }', ['field-set']],
  ['owner { id', ['field-set']],
])('judges the key %j', (fields, codes) => {
  expect(codesOf(`type A @key(fields: "${fields}") { id: ID, owner: A }`)).toEqual(codes);
});
