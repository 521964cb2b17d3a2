import { buildSchema, isExecutableDefinitionNode, Kind, parse, validate } from 'graphql';
import { describe, expect, it } from 'vitest';
import { expectEdit, expectRefusal } from '../testing/expectEdit';
import { readCase } from '../testing/models';
import { rename } from './rename';

it('changes the uses of a type, and not longer names, descriptions or comments', () => {
  const before = readCase('sdl/house-style.graphql').toString();
  const after = before.replace(/(: |\[|type |\| )Order\b/g, '$1Sale');
  expectEdit(rename('Order', 'Sale'), { before, after, select: 'Sale' });
});

it('tells a type from a field and an enum value of the same name', () => {
  expectEdit(rename('constructor', 'Maker'), {
    before: 'type Query { constructor: constructor } type constructor { a: E } enum E { constructor }',
    after: 'type Query { constructor: Maker } type Maker { a: E } enum E { constructor }',
  });
});

it('declares a root that loses its default name', () => {
  expectEdit(rename('Query', 'Root'), {
    before: `
      scalar A

      # reads
      type Query {
          a: A
      }

      type Mutation { a: A }`,
    after: `
      scalar A

      schema {
          query: Root
          mutation: Mutation
      }

      # reads
      type Root {
          a: A
      }

      type Mutation { a: A }`,
  });
});

it('follows a root into the schema definition that is there', () => {
  expectEdit(rename('Root', 'Reads'), {
    before: 'schema { query: Root } type Root { a: Int }',
    after: 'schema { query: Reads } type Reads { a: Int }',
  });
});

const values = (value: string, field: string, directive: string, argument: string) => `
  enum Side { ${value} B }
  enum Other { A }
  input Where { ${field}: [Side] = [${value}], not: Where }
  directive @${directive}(${argument}: Where) on FIELD_DEFINITION
  type Query { a(w: Where = {not: {${field}: ${value}}}, o: Other = A): Int @${directive}(${argument}: {${field}: [B, ${value}]}) }`;

it.each([
  ['Side.A', values('x', 'side', 'only', 'if')],
  ['Where.side', values('A', 'x', 'only', 'if')],
  ['@only', values('A', 'side', 'x', 'if')],
  ['@only(if:)', values('A', 'side', 'only', 'x')],
])('follows %s into defaults and applied directives', (coordinate, after) => {
  expectEdit(rename(coordinate, 'x'), { before: values('A', 'side', 'only', 'if'), after });
});

const family =
  'interface Node { id(raw: Int): ID } type A implements Node { id(raw: Int): ID, key: ID } type B { id: ID }';

it("renames an interface's field and argument in its implementers", () => {
  expectEdit(rename('Node.id', 'ref'), { before: family, after: family.replaceAll('id(', 'ref(') });
  expectEdit(rename('Node.id(raw:)', 'plain'), { before: family, after: family.replaceAll('raw', 'plain') });
});

it.each([
  ['A.id', 'ref', '`A.id` is required by the interface `Node`. Rename it there.'],
  ['Node.id', 'key', '`A` already has `key`. Choose another.'],
  ['A', 'B', 'There is already an object type named `B`. Choose another name.'],
  ['A', '', 'A name cannot be empty.'],
])('refuses to rename %s to %j', (coordinate, name, reason) => {
  expectRefusal(rename(coordinate, name), family, reason);
});

it('renames a type that has an error of its own', () => {
  expectEdit(rename('A', 'B'), { before: 'type A { a: Int a: Int }', after: 'type B { a: Int a: Int }' });
});

it.each([
  ['input', 'Named, Priced'],
  ['input', 'Named Priced'],
  ['query', 'Named, Priced'],
  ['interface', 'Named, Priced, Sized'],
])('refuses `%s` for an interface in the list `%s`, where it would break the syntax', (name, list) => {
  expectRefusal(
    rename('Priced', name),
    `interface Named { a: Int } interface Priced { a: Int } interface Sized { a: Int } type Jar implements ${list} { a: Int }`,
    'That would break the schema. Part of `Jar` would be read as a new definition. Choose a name that is not a keyword.',
  );
});

it('takes a keyword where it breaks nothing', () => {
  const before =
    'interface Priced { a: Int } interface Named { a: Int } type Jar implements Priced, Named { a: Int }';
  expectEdit(rename('Priced', 'input'), { before, after: before.replaceAll('Priced', 'input') });
});

/** `«` and `»` mark the names that must change. */
function expectRenamed(coordinate: string, marked: string) {
  const [before, after] = [marked.replace(/[«»]/g, ''), marked.replace(/«\w+»/g, 'fresh')];
  expectEdit(rename(coordinate, 'fresh'), { before, after });
  return after;
}

describe('in operations and fragments', () => {
  it.each([
    ['Kiln', /\bKiln\b/g],
    ['Kiln.heat', /\bheat\b/g],
  ])('follows %s into the fragment of the case', (coordinate, name) => {
    const text = readCase('sdl/fragment-among-types.graphql').toString();
    expectRenamed(coordinate, text.replace(name, '«$&»'));
  });

  // The digit says which rename a name belongs to.
  const design = `
    type Query { kilns(0:where: 1:Where): [2:Hot] other: Other }
    interface 2:Hot { 3:heat(4:unit: Unit): Int }
    type 5:Kiln implements 2:Hot { 3:heat(4:unit: Unit): Int }
    type Other { heat(unit: Size): Int, Kiln: Int }
    enum Unit { 6:LOW HIGH }
    enum Size { LOW }
    input 1:Where { 7:units: [Unit], not: 1:Where }
    directive @8:cached(9:by: Unit) on QUERY | FIELD | FRAGMENT_SPREAD
    query Kiln($where: 1:Where! = {7:units: [6:LOW]}, $unit: Unit = 6:LOW) @8:cached(9:by: 6:LOW) {
      kilns(0:where: {not: {7:units: 6:LOW}}) {
        heat: 3:heat(4:unit: $unit) @8:cached
        ... on 5:Kiln { low: 3:heat(4:unit: 6:LOW) }
        ... { plain: 3:heat }
        ...Hot @8:cached
      }
      more: kilns(0:where: $where) { __typename }
      other { heat(unit: LOW) where: Kiln }
    }
    fragment Hot on 2:Hot { again: 3:heat }`;

  it.each(
    [
      'Query.kilns(where:)',
      'Where',
      'Hot',
      'Hot.heat',
      'Hot.heat(unit:)',
      'Kiln',
      'Unit.LOW',
      'Where.units',
      '@cached',
      '@cached(by:)',
    ].map((coordinate, digit) => [coordinate, digit] as const),
  )('follows %s, and the operation stays valid', (coordinate, digit) => {
    const after = expectRenamed(
      coordinate,
      design.replace(/(\d):(\w+)/g, (_, mark, name) => (Number(mark) === digit ? `«${name}»` : name)),
    );
    const { definitions } = parse(after);
    const operations = {
      kind: Kind.DOCUMENT,
      definitions: definitions.filter(isExecutableDefinitionNode),
    } as const;
    expect(validate(buildSchema(after), operations)).toEqual([]);
  });

  it('follows a field that Magento lets an implementer inherit', () => {
    expectRenamed(
      'Pot.size',
      'interface Item @doc(description: "") { pot: Pot } type Jar implements Item {} type Pot { «size»: Int } fragment F on Jar { pot { «size» } }',
    );
  });
});

describe('in text with a syntax error', () => {
  it.each([
    'type A {\n  owner: [«Kiln»\n  b: Int\n}',
    'type A {\n  find(at: «Kiln», near: [«Kiln»!]\n  b: «Kiln»\n}',
    'type A {\n  find(at: Int: «Kiln»\n}',
    'type A {\n  a: «Kiln» @\n  b: !«Kiln»\n  c: «Kiln»[]\n  d: Array<«Kiln»>\n}',
    'type A {\n  owner «Kiln»\n  others(first: Int) [«Kiln»]\n}',
    'type A {\n  a: «Kiln»',
    'type A\n  a: «Kiln»\n}',
    'type {\n  a: «Kiln»\n}',
    'Type A { a: «Kiln» }',
    'extend «Kiln» { a: Int }',
    'type A extends «Kiln» { a: Int }',
    'union U = Query, «Kiln»',
    'union U { Query «Kiln» }',
    'directive @d(a: [«Kiln») on',
    'mutation fire(at: «Kiln»): «Kiln»',
    'query Q($a: [«Kiln») { b: Kiln ... on «Kiln» { heat',
    'fragment F on «Kiln» { heat',
    'type A {\n  year:\n  Kiln: Int\n}',
    'type A {\n  Kiln(a: Int\n  Kiln\n}',
    'type A {\n  a(b: E = Kiln, c: I = {d: Kiln}: Int @d(e: Kiln\n}',
    'type A {\n  "a: Kiln" a: [Int # b: Kiln\n  // c: [Kiln\n  d(e: String = \'f: Kiln\'): [Kilns\n}',
    'enum E {\n  A: Kiln\n  Kiln\n',
  ])('renames the type, and nothing else, in %j', (broken) => {
    expectRenamed('Kiln', `type Query { a: Int }\ntype «Kiln» { heat: Int }\n${broken}`);
  });

  it.each([
    ['@old', 'directive @«old» on FIELD_DEFINITION\ntype Query {\n  a: [Int @«old»\n}'],
    ['Size.BIG', 'enum Size { «BIG» }\ntype Query {\n  a(size: Size = «BIG», other: Int = BIG\n}'],
    [
      'Node.id',
      'interface Node { «id»: ID }\ntype Query implements Node {\n  «id»: [ID\n}\ntype B {\n  id: [ID\n}',
    ],
  ])('follows %s', (coordinate, marked) => {
    expectRenamed(coordinate, marked);
  });
});
