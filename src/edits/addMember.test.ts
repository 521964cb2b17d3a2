import { describe, expect, it } from 'vitest';
import { checkEdit } from '../diagnostics/checkEdit';
import { expectEdit, expectRefusal } from '../testing/expectEdit';
import { modelOf, readCase } from '../testing/models';
import { addMember } from './addMember';

describe('adding a member', () => {
  it('keeps a trailing comment with the field that it follows', () => {
    expectEdit(addMember('Album', 'year: Int'), {
      before: `
        type Album {
          title: String  # as on the sleeve
        }`,
      after: `
        type Album {
          title: String  # as on the sleeve
          year: Int
        }`,
      select: 'Album.year',
    });
  });

  it.each([
    ['one line', 'type A { a: Int b: Int }', 'type A { a: Int b: Int c: Int }'],
    ['commas on one line', 'type A {a:Int,b:Int}', 'type A {a:Int,b:Int,c:Int}'],
    ['terminating commas', 'type A {\n a: Int, # x\n}', 'type A {\n a: Int, # x\n c: Int,\n}'],
    ['separating commas', 'type A {\n a: Int,\n b: Int\n}', 'type A {\n a: Int,\n b: Int,\n c: Int\n}'],
    ['blank lines', 'type A {\n a: Int\n\n b: Int\n}', 'type A {\n a: Int\n\n b: Int\n\n c: Int\n}'],
    ['no indentation', 'type A {\na: Int\n}', 'type A {\na: Int\nc: Int\n}'],
    ['a brace after the last field', 'type A {\n  a: Int }', 'type A {\n  a: Int\n  c: Int }'],
    ['CR', 'type A {\r\ta: Int\r}', 'type A {\r\ta: Int\r\tc: Int\r}'],
    [
      'a neighbour, without braces',
      'type B\n{\n\tb : Int\n}\ntype A # new',
      'type B\n{\n\tb : Int\n}\ntype A # new\n{\n\tc : Int\n}',
    ],
    ['empty braces', 'type A {}', 'type A {\n  c: Int\n}'],
    ['empty braces on two lines', 'type A {\n}', 'type A {\n  c: Int\n}'],
    [
      'an unclosed type',
      'type A {\n  a: Int\n\ntype B { b: Int }',
      'type A {\n  a: Int\n  c: Int\n\ntype B { b: Int }',
    ],
  ])('follows the style of %s', (_, before, after) => {
    expectEdit(addMember('A', 'c: Int'), { before, after });
  });

  it.each([
    ['union U', 'union U = B'],
    ['union U = A', 'union U = A | B'],
    ['union U =\n  | A # first', 'union U =\n  | A # first\n  | B'],
    ['union U =\n  C |\n  A', 'union U =\n  C |\n  A |\n  B'],
  ])('extends the union %j', (before, after) => {
    const types = '\ntype A { a: Int } type B { b: Int } type C { c: Int }';
    expectEdit(addMember('U', 'B'), { before: before + types, after: after + types });
  });

  it.each([
    [
      'Query',
      'find(text:String):Found',
      '\torders : [Order!]!\r\n',
      '\torders : [Order!]!\r\n\tfind(text : String) : Found\r\n',
    ],
    ['State', 'SENT', 'OPEN, PAID }', 'OPEN, PAID, SENT }'],
    ['Found', 'Query', '\t| OrderLine\r\n', '\t| OrderLine\r\n\t| Query\r\n'],
    ['Order', 'total: Int', 'state: State }', 'state: State, total: Int }'],
    ['Query.order', 'full: Boolean', '(id : ID!)', '(id : ID!, full : Boolean)'],
  ])('writes in the house style of %s', (parent, typed, old, now) => {
    const before = readCase('sdl/house-style.graphql').toString();
    expectEdit(addMember(parent, typed), { before, after: before.replace(old, now) });
  });

  it("adds an interface's field and argument to its implementers", () => {
    expectEdit(addMember('Node', '"Its key" id(raw: Boolean = true): ID!'), {
      before: 'interface Node { a: Int } type A implements Node { a: Int }',
      after:
        'interface Node { a: Int, "Its key" id(raw: Boolean = true): ID! } type A implements Node { a: Int, id(raw: Boolean = true): ID! }',
    });
    expectEdit(addMember('Node.a', 'b: Int'), {
      before: 'interface Node { a: Int } type A implements Node { a: Int }',
      after: 'interface Node { a(b: Int): Int } type A implements Node { a(b: Int): Int }',
    });
  });

  it.each([
    ['interface I { a: ID } type A implements I { b: ID }', 'a: Int'],
    ['type A { b: ID }', 'a: Int # the brace would be in this comment'],
    ['type A { b: ID }', 'a(x: ID, x: ID): Int'],
  ])('still has graphql-js judge what is not a plain field: %s, %s', (text, typed) => {
    expect(checkEdit(modelOf(text), addMember('A', typed)).ok).toBe(false);
  });

  it('is not blocked by errors elsewhere, even in the same type', () => {
    expectEdit(addMember('A', 'c: Int'), {
      before: 'type A { a: Nope @what, a: Int } type B {',
      after: 'type A { a: Nope @what, a: Int, c: Int } type B {',
    });
  });

  it.each([
    ['Query', 'ticket: Int', '`Query` already has `ticket`. Choose another.'],
    ['Query', 'seat', '`seat` has no type. Write it like `seat: String`.'],
    [
      'Query',
      'a: [Int',
      '`a: [Int` cannot be read: Expected "]", found the end. Write it like `title: String`.',
    ],
    [
      'Query',
      'tags: ID[]',
      '`tags: ID[]` cannot be read: Expected the end, found "[". Write it like `tags: [ID]`.',
    ],
    ['Query', 'a: Tiket', 'There is no type named `Tiket`. Did you mean `Ticket`?'],
    [
      'Query',
      'a(b: Ticket): Int',
      '`Ticket` is an object type, so it cannot be an argument. Use an input type.',
    ],
    ['Query', 'a: Filter', '`Filter` is an input type, so a field cannot return it. Use an object type.'],
    ['Query', '__a: Int', '`__a` starts with `__`, which GraphQL keeps for itself. Choose another name.'],
    [
      'Query',
      'a: Int @nope',
      'That would break the schema. There is no directive named `@nope`. Declare it, or remove it.',
    ],
    [
      'Filter',
      'self: Filter!',
      'That would break the schema. `Filter` requires itself through `Filter.self`, so no value of it can be written. Make one of them nullable.',
    ],
  ])('refuses to give %s %j', (parent, typed, reason) => {
    expectRefusal(
      addMember(parent, typed),
      'type Query { ticket: Ticket } type Ticket { id: ID } input Filter { id: ID }',
      reason,
    );
  });
});

it('spaces a colon as most of its neighbours do, and not as one stray', () => {
  expectEdit(addMember('A', 'd: Int'), {
    before: 'type A {\n  a: Int\n  b: Int\n  c : Int\n}',
    after: 'type A {\n  a: Int\n  b: Int\n  c : Int\n  d: Int\n}',
  });
});
