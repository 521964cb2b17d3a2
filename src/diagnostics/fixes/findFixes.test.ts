import { describe, expect, it } from 'vitest';
import { typesOf, updateModel } from '../../model/model';
import { faultsOf, modelOf, oracleErrors, readCase, textOf } from '../../testing/models';
import { locate } from '../describeProblem';
import { findFixes } from './findFixes';

/** Applies the first fix of the first problem until none is left. */
function applyFixes(text: string) {
  let model = modelOf(text);
  const labels: string[] = [];
  for (let [problem] = faultsOf(model); problem && labels.length < 9; [problem] = faultsOf(model)) {
    const [fix] = findFixes(model, problem);
    if (!fix) expect.fail(`No fix for ${problem.code}: ${problem.message}\n${textOf(model)}`);
    labels.push(fix.label);
    model = updateModel(model, fix.edit(model).changes);
  }
  expect(oracleErrors(textOf(model))).toEqual([]);
  return { labels, text: textOf(model), types: typesOf(model).length };
}

describe('the mistakes of the cases', () => {
  it.each([
    ['enum-written-as-type', 2, ['enum-written-as-type 3 Weekday'], ['Make it an `enum`']],
    ['extends-keyword', 1, ['misspelt-keyword 3 extends'], ['Change to `extend`']],
    ['unnamed-directive-argument', 1, ['unnamed-argument 3 "Read `title`"'], ['Insert `reason:`']],
    ['ellipsis', 2, ['ellipsis 2 ...', 'ellipsis 8 ...'], ['Remove `...`', 'Remove `...`']],
    ['field-without-type', 2, ['field-without-type 5 stageName'], ['Give it the type `String`']],
    ['operation-among-types', 2, ['operation-in-schema 4 query'], ['Remove it']],
    ['mutation-as-signature', 3, ['field-as-operation 5 mutation'], ['Move it into `type Mutation`']],
    ['lost-line-break', 1, ['lost-line-break 1 Durationtype'], ['Split the line']],
    ['typographic-quotes', 1, ['typographic-characters 2 \u00a0\u00a0'], ['Replace them all']],
    [
      'missing-parent-interface',
      4,
      ['missing-interface-field 4 Van', 'missing-parent-interface 4 Motorised'],
      ['Add `power`', 'Add `Vehicle`'],
    ],
    ['interface-in-union', 6, ['misplaced-type 6 Record'], ['Put `Vinyl` and `Tape` in its place']],
    ['implements-with-spaces', 4, ['old-implements 3 Priced'], ['Use `&` everywhere']],
    ['unclosed-brace', 3, ['unclosed-brace 1 {'], ['Close it with `}`']],
    ['unclosed-description', 3, ['unclosed-description 3 """'], ['Close it with `"""`']],
    [
      'misspelt-and-misplaced-types',
      3,
      ['unknown-type 1 Tiket', 'unknown-type 1 int', 'misplaced-type 2 Ticket'],
      ['Change to `Ticket`', 'Change to `Int`', 'Derive `TicketInput` and use it'],
    ],
  ])('%s', (name, types, problems, labels) => {
    const text = readCase(`mistakes/${name}.graphql`).toString();
    const model = modelOf(text);
    expect(typesOf(model)).toHaveLength(types);
    const found = faultsOf(model).map(
      ({ code, places: [at] }) => `${code} ${locate(model, at!).line} ${text.slice(at!.start, at!.end)}`,
    );
    expect(found).toEqual(problems);
    expect(applyFixes(text).labels).toEqual(labels);
  });

  it.each([
    ['A B C', 'A & B & C'],
    ['A,B C', 'A & B & C'],
    ['A & B # one, two\n  C', 'A & B & # one, two\n  C'],
    ['A\n  B\n  C', 'A &\n  B &\n  C'],
  ])('joins the interfaces in %j with ampersands', (before, after) => {
    const schema = (list: string) =>
      `interface A { a: ID } interface B { a: ID } interface C { a: ID } type Query implements ${list} { a: ID }`;
    expect(new Set(faultsOf(modelOf(schema(before))).map(({ severity }) => severity))).toEqual(
      new Set(['warning']),
    );
    expect(applyFixes(schema(before)).text).toBe(schema(after));
  });

  it('keeps the words of an unclosed description, and the types below it', () => {
    expect(applyFixes(readCase('mistakes/unclosed-description.graphql').toString()).text).toContain(
      '"""\nWhere a concert is played\n"""\ntype Venue',
    );
  });
});

describe('a fix', () => {
  it.each([
    ['type A {\n  a: Int // why\n}', 'type A {\n  a: Int # why\n}'],
    ["type A { a(b: String = 'x'): Int }", 'type A { a(b: String = "x"): Int }'],
    [
      'interface I { a: Int } type A extends I { a: Int }',
      'interface I { a: Int } type A implements I { a: Int }',
    ],
    ['Type A { a: Int }', 'type A { a: Int }'],
    ['type A = { a: Int; b?: Int; }', 'type A { a: Int b: Int }'],
    ['type A { a(): String[] }', 'type A { a: [String] }'],
    ['type A { a: !Int }', 'type A { a: Int! }'],
    ['type A { first-name: Int }', 'type A { firstName: Int }'],
    ['type A {\n  a Int\n  b: Int\n}', 'type A {\n  a: Int\n  b: Int\n}'],
    ['type A {\n  id:\n  b(c): Int\n}', 'type A {\n  id: ID\n  b(c: String): Int\n}'],
    ['type A { a: Int, b }', 'type A { a: Int, b: String }'],
    ['type A { a: Int }\nunion U { A, Query }', 'type A { a: Int }\nunion U = A | Query'],
    ['type A { a: Int }\n}', 'type A { a: Int }'],
    ['type A { a: Int', 'type A { a: Int }'],
    ['type A {\n  """Doc\n  a: Int\n}', 'type A {\n  """Doc"""\n  a: Int\n}'],
    [
      'type A { a: Int @deprecated(reason: "A\\Model") }',
      'type A { a: Int @deprecated(reason: "A\\\\Model") }',
    ],
    [
      'interface I { a: Int } directive @d on OBJECT type A @d implements I { a: Int }',
      'interface I { a: Int } directive @d on OBJECT type A implements I @d { a: Int }',
    ],
    ['type A {}', 'type A {\n  id: ID!\n}'],
    [
      'interface I { a: Int } interface J { a: Int } type A implements I, J { a: Int }',
      'interface I { a: Int } interface J { a: Int } type A implements I & J { a: Int }',
    ],
    ['type A { a: DateTime, b: DateTime }', 'type A { a: DateTime, b: DateTime }\n\nscalar DateTime'],
    ['type A { a: bool }', 'type A { a: Boolean }'],
    ['type A { a: Int, a: ID }', 'type A { a: Int }'],
    ['type Query { b: Int }', 'extend type Query { b: Int }'],
    ['enum E { A } enum E { A }', 'enum E { A }'],
    ['extend type A { a: Int }', 'type A { a: Int }'],
    ['input A { a: Int } extend type A { b: Int }', 'input A { a: Int } extend input A { b: Int }'],
    ['type __A { a: Int }', 'type A { a: Int }'],
    [
      'interface I { a(b: Int): Int } type A implements I { a: ID }',
      'interface I { a(b: Int): Int } type A implements I { a(b: Int): Int }',
    ],
    ['enum E { ON } input A { e: E = "on" }', 'enum E { ON } input A { e: E = ON }'],
    ['input A @oneOf { a: Int!, b: Int = 1 }', 'input A @oneOf { a: Int, b: Int }'],
    ['type A { a: Int @depreciated(reasn: "x") }', 'type A { a: Int @deprecated(reason: "x") }'],
    [
      'directive @d(a: Int!) on ENUM type A @d { a: Int }',
      'directive @d(a: Int!) on ENUM | OBJECT type A @d(a: 1) { a: Int }',
    ],
    [
      'enum R { X } type A @auth(r: [X], n: 1) @auth(r: X, o: {a: 1}) { a: Int @auth(r: X, n: 1.5) }',
      'enum R { X } type A @auth(r: [X], n: 1) @auth(r: X, o: {a: 1}) { a: Int @auth(r: X, n: 1.5) }\n\n' +
        'directive @auth(r: [R!]!, n: Float, o: JSON) repeatable on OBJECT | FIELD_DEFINITION\n\nscalar JSON',
    ],
  ])('fixes %j', (before, after) => {
    const root = 'type Query { a: Int }\n';
    expect(applyFixes(root + before).text).toBe(root + after);
  });

  it('adds a missing query root, or names the type that was meant as one', () => {
    expect(applyFixes('type Song { a: Int }').text).toBe(
      'type Song { a: Int }\n\ntype Query {\n  song: Song\n}',
    );
    expect(applyFixes('type RootQuery { a: Int }').text).toBe(
      'schema {\n  query: RootQuery\n}\n\ntype RootQuery { a: Int }',
    );
  });
});
