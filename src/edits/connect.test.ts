import { expect, it } from 'vitest';
import { expectEdit } from '../testing/expectEdit';
import { modelOf } from '../testing/models';
import { connectionsBetween } from './connect';

const text =
  'type A { b: Int } type B { id: ID } interface Node { id: ID } union U = A input BInput { id: ID } enum E { X }';
const model = modelOf(text);

it.each([
  ['A', 'B', 'type A { b: Int }', 'type A { b: Int, b2: B }'],
  ['B', 'Node', 'type B {', 'type B implements Node {'],
  ['U', 'B', 'union U = A', 'union U = A | B'],
  ['A.b', 'BInput', 'b: Int', 'b(input: BInput): Int'],
])('reads a line from %s to %s', (from, to, old, now) => {
  expectEdit(connectionsBetween(model, from, to)[0].edit, { before: text, after: text.replace(old, now) });
});

it('offers both meanings of a line to an interface', () => {
  expect(connectionsBetween(model, 'A', 'Node').map(({ label }) => label)).toEqual([
    'Implement `Node`',
    'Add a field of type `Node`',
  ]);
});

it.each([
  ['U', 'Node', '`Node` is an interface, so it cannot be a member of a union. Use an object type.'],
  ['U', 'A', '`A` is already a member of `U`.'],
  ['E', 'A', '`E` is an enum, so it cannot refer to another type.'],
])('refuses a line from %s to %s', (from, to, reason) => {
  expect(() => connectionsBetween(model, from, to)).toThrow(reason);
});
