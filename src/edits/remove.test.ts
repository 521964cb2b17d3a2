import { it } from 'vitest';
import { expectEdit, expectRefusal } from '../testing/expectEdit';
import { remove } from './remove';

it('takes the description and attached comments, and no other', () => {
  expectEdit(remove('Album.year'), {
    before: `
      type Album {
        title: String # of the title
        # --- dates ---

        # of the year
        "When it came out"
        year: Int # also of the year
        # of the label
        label: String
      }`,
    after: `
      type Album {
        title: String # of the title
        # --- dates ---

        # of the label
        label: String
      }`,
    select: 'Album',
  });
});

it.each([
  ['type A { x: Int, b: Int }', 'type A { b: Int }'],
  ['type A { a: Int, x: Int }', 'type A { a: Int }'],
  ['type A {\n a: Int,\n x: Int\n}', 'type A {\n a: Int\n}'],
  ['type A {\n x: Int\n\n b: Int\n}', 'type A {\n b: Int\n}'],
  ['type A {\r\n a: Int\r\n\r\n x: Int\r\n}', 'type A {\r\n a: Int\r\n}'],
  ['type A {\n a: Int\n\n x: Int\n\n b: Int\n}', 'type A {\n a: Int\n\n b: Int\n}'],
  ['type A {\n  x: Int # gone\n}\n', 'type A\n'],
  ['type A { # stays\n  x: Int\n}\n', 'type A # stays\n'],
  ['type A { a: Int }\n\nextend type A {\n  x: Int\n}\n', 'type A { a: Int }\n'],
])('deletes a field from %j', (before, after) => {
  expectEdit(remove('A.x'), { before, after });
});

it.each([
  ['union U = X | A', 'union U = A'],
  ['union U = A | X', 'union U = A'],
  ['union U = A | X | B', 'union U = A | B'],
  ['union U =\n  | A # a\n  | X # x', 'union U =\n  | A # a'],
  ['union U =\n  A |\n  X', 'union U =\n  A'],
  ['union U =\n  | X', 'union U'],
])('deletes a member from %j', (before, after) => {
  const types = '\ntype A { a: Int } type B { b: Int } type X { c: Int }';
  expectEdit(remove('U.X'), { before: before + types, after: after + types });
});

it('deletes the parentheses with the last argument', () => {
  expectEdit(remove('A.a(x:)'), { before: 'type A { a(x: Int): Int }', after: 'type A { a: Int }' });
});

it('deletes every block of a type, and keeps the licence and the lack of a final line end', () => {
  expectEdit(remove('X'), {
    before: '# Licence\ntype X { x: X }\n\nscalar A\n\n# more\nextend type X { y: Int }',
    after: '# Licence\n\nscalar A',
  });
});

it.each([
  ['B', '`B` is used by `Query.b`. Change or delete those first.'],
  ['E.ON', '`E.ON` is used by `Query.b(e:)`. Change or delete those first.'],
  ['B.id', '`B.id` is required by the interface `Node`. Delete it there.'],
  ['Query', 'That would break the schema. The schema has no query root. Add a type named `Query`.'],
])('refuses to delete %s', (coordinate, reason) => {
  const text =
    'type Query { b(e: E = ON): B } type B implements Node { id: ID } interface Node { id: ID } enum E { ON OFF }';
  expectRefusal(remove(coordinate), text, reason);
});
