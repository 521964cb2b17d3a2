import fc from 'fast-check';
import { buildSchema, coerceInputLiteral, parseConstValue } from 'graphql';
import { describe, expect, it } from 'vitest';
import { toMergedSdl } from '../exporting/mergedSdl';
import { buildModel } from '../model/model';
import { modelOf } from '../testing/models';
import { seeded, validSchema } from '../testing/schemas';
import { findChanges } from './findChanges';
import { changesToMarkdown } from './toMarkdown';

const changesOf = (before: string, after: string) => findChanges(modelOf(before), modelOf(after)).changes;
const grades = (before: string, after: string) =>
  changesOf(before, after)
    .map(({ level, coordinate, effect }) => `${level} ${coordinate} ${effect}`)
    .join(', ');

// A schema with `$` for what differs, its two versions, and the result in each direction.
it.each([
  ['scalar A $', '', 'scalar Field', 'safe Field added', 'breaking Field removed'],
  ['$ A { a: Int }', 'type', 'interface', 'breaking A changed', 'breaking A changed'],
  ['type A { a: Int $ }', '', 'b: Int', 'safe A.b added', 'breaking A.b removed'],
  ['type A { a: $ }', 'Int', 'Int!', 'safe A.a changed', 'breaking A.a changed'],
  ['type A { a: $ }', '[Int]', '[Int!]', 'safe A.a changed', 'breaking A.a changed'],
  [
    'type A { a: $ }',
    'String',
    'Float',
    'breaking A.a changed',
    'breaking A.a changed, breaking Float changed',
  ],
  ['type A { a: $ }', 'Int', '[Int]', 'breaking A.a changed', 'breaking A.a changed'],
  ['type A { a: $ }', 'Absent', 'Missing', 'breaking A.a changed', 'breaking A.a changed'],
  ['type A { a(x: $): Int }', 'Int', 'Int!', 'breaking A.a(x:) changed', 'safe A.a(x:) changed'],
  ['input A { a: $ }', 'Int', 'Int!', 'breaking A.a changed', 'safe A.a changed'],
  ['input A { a: $ }', '[Int]', '[Int!]', 'breaking A.a changed', 'safe A.a changed'],
  ['type A { a$: Int }', '', '(x: Int)', 'dangerous A.a(x:) added', 'breaking A.a(x:) removed'],
  ['type A { a$: Int }', '', '(x: Int!)', 'breaking A.a(x:) added', 'breaking A.a(x:) removed'],
  ['input A { a: Int $ }', '', 'b: Int', 'dangerous A.b added', 'breaking A.b removed'],
  ['input A { a: Int $ }', '', 'b: Int!', 'breaking A.b added', 'breaking A.b removed'],
  [
    'type A { a(x: Float $): Int }',
    '= 1.5',
    '= 2.5',
    'dangerous A.a(x:) changed',
    'dangerous A.a(x:) changed',
  ],
  ['type A { a(x: Int $): Int }', '', '= 1', 'dangerous A.a(x:) changed', 'dangerous A.a(x:) changed'],
  ['type A { a(x: Int! $): Int }', '', '= 1', 'safe A.a(x:) changed', 'breaking A.a(x:) changed'],
  ['input A { a: Int $ }', '', '= 1', 'dangerous A.a changed', 'dangerous A.a changed'],
  ['input A { a: Int $ }', '', '= null', 'dangerous A.a changed', 'dangerous A.a changed'],
  ['directive @d(x: Int $) on FIELD', '', '= 1', 'dangerous @d(x:) changed', 'dangerous @d(x:) changed'],
  ['directive @d(x: Int = $) on FIELD', '1', '2', 'dangerous @d(x:) changed', 'dangerous @d(x:) changed'],
  ['input A { a: [Int] = $ }', '[1, 2]', '[2, 1]', 'dangerous A.a changed', 'dangerous A.a changed'],
  ['scalar S input A { a: S = $ }', '1', '"1"', 'dangerous A.a changed', 'dangerous A.a changed'],
  [
    'input A { a: ID = $ }',
    '9007199254740992',
    '9007199254740993',
    'dangerous A.a changed',
    'dangerous A.a changed',
  ],
  ['type A $ { a: Int }', '', '@auth', 'dangerous A changed', 'dangerous A changed'],
  ['type A { a: Int @auth(role: $) }', 'USER', 'ADMIN', 'dangerous A.a changed', 'dangerous A.a changed'],
  ['type A { a(x: Int $): Int }', '', '@max(n: 1)', 'dangerous A.a(x:) changed', 'dangerous A.a(x:) changed'],
  ['enum A { X $ }', '', '@internal', 'dangerous A.X changed', 'dangerous A.X changed'],
  ['input A { a: Int @is(n: 1) $ }', '', '@is(n: 2)', 'dangerous A.a changed', 'dangerous A.a changed'],
  ['scalar A $', '', 'extend scalar A @secret', 'dangerous A changed', 'dangerous A changed'],
  [
    'schema $ { query: A } type A { a: Int }',
    '',
    '@auth',
    'dangerous <schema> changed',
    'dangerous <schema> changed',
  ],
  ['enum A { X $ }', '', 'Y', 'dangerous A.Y added', 'breaking A.Y removed'],
  ['union A = B $', '', '| C', 'dangerous A.C added', 'breaking A.C removed'],
  ['type A $ { a: Int }', '', 'implements B', 'dangerous A changed', 'breaking A changed'],
  ['input A $ { a: Int }', '', '@oneOf', 'breaking A changed', 'safe A changed'],
  [
    'type A @key(fields: "a") { a: Int, b: Int $ }',
    '',
    '@inaccessible',
    'breaking A.b changed',
    'safe A.b changed',
  ],
  ['scalar A $', '', '@specifiedBy(url: "u")', 'safe A changed', 'dangerous A changed'],
  ['type A { a: Int $ }', '', '@deprecated', 'safe A.a changed', 'safe A.a changed'],
  ['enum A { X @deprecated$ }', '', '(reason: "r")', 'safe A.X changed', 'safe A.X changed'],
  ['type A { a($ x: Int): Int }', '', '"Text"', 'safe A.a(x:) changed', 'safe A.a(x:) changed'],
  [
    'schema { query: $ } type A { a: Int } type B { a: Int }',
    'A',
    'B',
    'breaking B changed',
    'breaking A changed',
  ],
  [
    'schema { query: A $ } type A { a: Int } type B { a: Int }',
    '',
    'mutation: B',
    'safe B changed',
    'breaking B changed',
  ],
  ['scalar A $', '', 'directive @d on FIELD', 'safe @d added', 'breaking @d removed'],
  [
    'directive @d $ on FIELD type A { a: Int }',
    '',
    '(x: Int)',
    'safe @d(x:) added',
    'breaking @d(x:) removed',
  ],
  [
    'directive @d $ on FIELD type A { a: Int }',
    '',
    '(x: Int!)',
    'breaking @d(x:) added',
    'breaking @d(x:) removed',
  ],
  ['directive @d $ on FIELD type A { a: Int }', '', 'repeatable', 'safe @d changed', 'breaking @d changed'],
  ['directive @d on FIELD $', '', '| QUERY', 'safe @d changed', 'breaking @d changed'],
])('%s: %j and %j', (schema, one, other, forwards, backwards) => {
  const [before, after] = [schema.replace('$', one), schema.replace('$', other)];
  expect([grades(before, after), grades(after, before)]).toEqual([forwards, backwards]);
});

describe('no change:', () => {
  it('reordering, extending, and moving to another file', () => {
    const before = modelOf(
      'type A { a(x: Int, y: I = {p: 1, q: 2}): Int, b: U } union U = A | B type B { c: Int } input I { p: Int, q: Int }',
    );
    const after = buildModel([
      {
        name: 'one',
        text: 'input I { q: Int, p: Int } union U = B | A extend type A { a(y: I = {q: 2, p: 1}, x: Int): Int }',
      },
      { name: 'two', text: '# B\ntype B {\n  c: Int\n}\ntype A { b: U }' },
    ]);
    expect(findChanges(before, after)).toEqual({ changes: [], unread: [] });
  });

  it('another spelling of a default', () => {
    expect(
      changesOf('type A { a(x: [[Int!]]! = 1): Int }', 'type A { a(x: [[Int!]]! = [[1]]): Int }'),
    ).toEqual([]);
    expect(
      changesOf(
        'input A { a: Float = 1, b: String = "b", c: ID = 1 }',
        'input A { a: Float = 1.0, b: String = """b""", c: ID = "1" }',
      ),
    ).toEqual([]);
  });

  it.each([
    ['[ID!]', '[1, 2]', '["1", "2"]'],
    ['[[ID]]', '1', '[["1"]]'],
    ['[Float]', '[1, 1e3]', '[1.0, 1000]'],
    ['String', '"\\u0041"', '"""A"""'],
    ['I', '{ids: 1}', '{size: 3, ids: ["1"]}'],
    ['[I!]', '{inner: {ids: [7]}}', '[{inner: {ids: "7", size: 3}}]'],
  ])('a default of %s from %s to %s, which graphql-js coerces alike', (type, one, other) => {
    const [before, after] = [one, other].map(
      (value) => `input I { ids: [ID], size: Int = 3, inner: I } input J { x: ${type} = ${value} }
        directive @d(x: ${type} = ${value}) on OBJECT directive @e(x: ${type}) on OBJECT
        type Query @e(x: ${value}) { a(x: ${type} = ${value}): Int }`,
    );
    const { type: built } = buildSchema(before!).getDirective('d')!.args[0]!;
    expect(coerceInputLiteral(parseConstValue(one), built)).toEqual(
      coerceInputLiteral(parseConstValue(other), built),
    );
    expect(changesOf(before!, after!)).toEqual([]);
  });

  it.each([
    ['type A @a @b(x: 1, y: 2) { a: Int }', 'type A @b(y: 2, x: 1) { a: Int } extend type A @a'],
    [
      'type A @key(fields: "a b") { a: Int, b: Int }',
      'type A @key(fields: "a,  b", resolvable: true) { a: Int, b: Int }',
    ],
    ['type A { a: Int }', 'type A @example(value: "1") { a: Int @since(version: 2) }'],
  ])('directives that are respelt or documentary: %s', (before, after) => {
    expect(changesOf(before, after)).toEqual([]);
  });

  it('directives, which an introspection result cannot have', () => {
    const [before, after] = [modelOf('type A { a: Int }'), modelOf('type A { a: Int @auth }')];
    expect(findChanges(before, after, { isIntrospected: true }).changes).toEqual([]);
  });

  it('reformatting', () => {
    fc.assert(
      fc.property(
        validSchema,
        (text) => void expect(changesOf(text, toMergedSdl(modelOf(text)).text)).toEqual([]),
      ),
      seeded(25),
    );
  });
});

it('leaves a half-typed definition out, and says so', () => {
  expect(findChanges(modelOf('type A { a: Int }'), modelOf('type A { a: }'))).toEqual({
    changes: [],
    unread: ['A'],
  });
});

it('writes Markdown in which a default stays text', () => {
  const schema = (value: string) => `type A { a_(x: String = "${value}"): Int }`;
  expect(changesToMarkdown(changesOf(schema('<b>'), schema('[x](y)')))).toBe(
    '## Schema changes\n\n0 breaking · 1 dangerous · 0 safe\n\n### Dangerous\n\n' +
      '- `A.a_(x:)` has changed default from "&lt;b&gt;" to "\\[x\\]\\(y)". Operations that leave it out may get another result.\n',
  );
});
