import { it } from 'vitest';
import { expectEdit, expectRefusal } from '../testing/expectEdit';
import { reorder } from './reorder';

it('takes descriptions and comments along, and leaves commas and other comments in place', () => {
  expectEdit(reorder('A.a', 1), {
    before: `
      type A {
        # above a
        "Of a"
        a: Int, # after a
        # of neither

        b: Int
      }`,
    after: `
      type A {
        b: Int,
        # of neither

        # above a
        "Of a"
        a: Int # after a
      }`,
  });
});

it.each([
  ['E.B', 'enum E { A, B }', 'enum E { B, A }'],
  ['A.a(c:)', 'type A { a(b: Int, c: ID): Int }', 'type A { a(c: ID, b: Int): Int }'],
  ['B', 'scalar A\n\n# of B\nscalar B', '# of B\nscalar B\n\nscalar A'],
])('moves %s up', (coordinate, before, after) => {
  expectEdit(reorder(coordinate, -1), { before, after });
});

it('stops at the end of the list', () => {
  expectRefusal(reorder('E.A', -1), 'enum E { A }', '`E.A` is already first in its list.');
});
