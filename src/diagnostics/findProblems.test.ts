import { describe, expect, it } from 'vitest';
import { faultsOf, modelOf, oracleErrors, readCase } from '../testing/models';
import { findFixes } from './fixes/findFixes';

/** Each problem as its code and the text of its places. */
function marked(text: string) {
  return faultsOf(modelOf(text)).map(({ code, places }) =>
    [code, ...places.map(({ start, end }) => text.slice(start, end))].join(' '),
  );
}

describe('problems', () => {
  it.each([
    ['schema { query: Query } schema { mutation: M } type M { a: Int }', 'duplicate-schema schema'],
    ['schema { query: Query query: Query }', 'duplicate-root query: Query'],
    ['scalar A scalar A', 'duplicate-type A'],
    ['directive @a on OBJECT directive @a on OBJECT', 'duplicate-directive a'],
    ['type A { a: Int } extend type A { a: Int }', 'duplicate-member a'],
    ['enum A { X X }', 'duplicate-member X'],
    ['type A { a(b: Int, b: Int): Int }', 'duplicate-member b'],
    ['union U = Query | Query', 'duplicate-member Query'],
    ['interface I { a: Int } type A implements I & I { a: Int }', 'duplicate-interface I'],
    ['type A { a: Int @deprecated(reason: "a", reason: "b") }', 'duplicate-value reason'],
    ['type A @no { a: Int @no(a: 1) }', 'unknown-directive @no @no'],
    ['type A @deprecated { a: Int }', 'misplaced-directive @deprecated'],
    ['type A { a: Int @deprecated @deprecated }', 'repeated-directive @deprecated'],
    ['type A { a: Int @deprecated(why: "") }', 'unknown-argument why'],
    ['scalar A @specifiedBy', 'missing-argument @specifiedBy'],
    ['type A { a: Int @deprecated(reason: 5) }', 'invalid-argument 5'],
    ['extend type A { a: Int }', 'extension-without-base A'],
    ['extend enum Query { A }', 'extension-of-other-kind Query'],
    ['enum Mutation { A }', 'misplaced-type Mutation'],
    ['schema { query: Query mutation: Query }', 'shared-root Query'],
    ['type __A { a: Int }', 'reserved-name __A'],
    ['type A', 'empty-type A'],
    ['union A', 'empty-type A'],
    ['enum A', 'empty-type A'],
    ['input A', 'empty-type A'],
    ['type A {}', 'empty-braces {}'],
    ['type A implements No { a(b: No = 1): [No] } union U = No', 'unknown-type No No No No'],
    ['input A { a: Query = {a: 1} }', 'misplaced-type Query'],
    ['interface I { a: Int } type A implements I { b: Int }', 'missing-interface-field A'],
    ['interface I { a(b: Int): Int } type A implements I { a: Int }', 'missing-interface-argument a'],
    ['interface I { a: Int } type A implements I { a: [ID] }', 'interface-type-mismatch [ID]'],
    ['interface I { a(b: Int): Int } type A implements I { a(b: ID): Int }', 'interface-type-mismatch ID'],
    ['interface I { a: Int } type A implements I { a(b: ID!): Int }', 'extra-required-argument b'],
    [
      'interface I { a: Int } interface J implements I { a: Int } type A implements J { a: Int }',
      'missing-parent-interface J',
    ],
    ['interface I implements I { a: Int }', 'circular-interface I'],
    ['input A { a: Int! @deprecated }', 'deprecated-required @deprecated'],
    [
      'interface I { a: Int } type A implements I { a: Int @deprecated }',
      'deprecated-implementation @deprecated',
    ],
    ['input A { a: [Int] = [1, "two"] }', 'invalid-default "two"'],
    ['input A @oneOf { a: Int! }', 'one-of-required Int!'],
    ['input A @oneOf { a: Int = 1 }', 'one-of-default a'],
    ['input A { b: B! } input B { a: A! }', 'circular-input b a'],
    ['input A { a: A = {} }', 'circular-default {}'],
  ])('finds what graphql-js rejects in %j', (fault, expected) => {
    const text = `type Query { a: Int } ${fault}`;
    expect(oracleErrors(text)).not.toEqual([]);
    expect(marked(text)).toEqual([expected]);
  });

  it('asks for a query root, but not of an empty design', () => {
    expect([marked('scalar A'), marked('# nothing yet')]).toEqual([['missing-query-root'], []]);
  });

  it('reports unknown and misplaced types together', () => {
    const problems = faultsOf(modelOf(readCase('mistakes/misspelt-and-misplaced-types.graphql').toString()));
    expect(problems.map(({ message, places }) => [places[0]!.coordinate, message])).toEqual([
      ['Query.ticket', 'There is no type named `Tiket`. Did you mean `Ticket`?'],
      ['Query.seats', 'There is no type named `int`. Did you mean `Int`?'],
      [
        'Mutation.book(ticket:)',
        '`Ticket` is an object type, so it cannot be an argument. Use an input type.',
      ],
    ]);
  });

  it('blames no other definition for a half-typed one', () => {
    const text =
      'type Query implements Node @auth { id: ID }\ninterface Node {\n id: ID\n more:\n}\ndirective @auth on';
    expect(faultsOf(modelOf(text)).map(({ places }) => places[0]!.coordinate)).toEqual(['Node', '@auth']);
  });

  it.each([
    'no-indentation',
    'javascript-names',
    'hard-for-introspection',
    'not-quite-relay',
    'markup-in-text',
    'house-style',
  ])('finds none in %s', (name) => {
    expect(marked(readCase(`sdl/${name}.graphql`).toString())).toEqual([]);
  });
});

it('reports every unknown type, and suggests a name in the first hundred messages and in every fix', () => {
  const types = Array.from({ length: 150 }, (_, index) => `type Ticket${index} { a: Tiket${index} }`);
  const model = modelOf(`type Query { a: Int } ${types.join('\n')}`);
  const problems = faultsOf(model);
  expect(problems.map(({ message }) => message.includes('Did you mean'))).toEqual(
    types.map((_, index) => index < 100),
  );
  expect(findFixes(model, problems[149]!)[0]!.label).toBe('Change to `Ticket149`');
});
