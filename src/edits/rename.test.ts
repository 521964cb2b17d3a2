import { it } from 'vitest';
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

it('refuses a keyword for an interface that is listed with commas, where it would break the syntax', () => {
  expectRefusal(
    rename('Priced', 'input'),
    'interface Named { a: Int } interface Priced { a: Int } type Jar implements Named, Priced { a: Int }',
    'After a comma in `implements`, `input` would start a new definition. Choose another name, or write `&` for those commas.',
  );
});
