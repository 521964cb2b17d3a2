import { expect, it } from 'vitest';
import { checkEdit } from '../diagnostics/checkEdit';
import { modelOf, textOf } from '../testing/models';
import { findChanges } from './findChanges';
import { canKeep, keepDeprecated } from './keepDeprecated';

/** Deprecates instead of every removal, after which nothing may break. */
function kept(before, after) {
  const [old, now] = [modelOf(before), modelOf(after)];
  const { model } = checkEdit(now, keepDeprecated(findChanges(old, now).changes));
  expect(findChanges(old, model).changes.map(({ level }) => level)).not.toContain('breaking');
  return textOf(model);
}

const GOING = '@deprecated(reason: "It will be removed.")';
const use = (name) => `@deprecated(reason: "Use \`${name}\`.")`;

it('keeps a renamed field beside the new one, in an interface and its implementers', () => {
  const schema = (fields) => `interface I { ${fields}, z: ID }\ntype Query implements I { ${fields}, z: ID }`;
  expect(kept(schema('old(a: Int = 1): Int'), schema('fresh: Int'))).toBe(
    schema(`fresh: Int, old(a: Int = 1): Int ${use('fresh')}`),
  );
});

it('leaves the other fields with their comments', () => {
  const schema = (field) => `type Query {\n  ${field}\n  # Second\n  b: Int\n  "Third"\n  c: Int # last\n}\n`;
  expect(kept(schema('old: Int'), schema('fresh: Int'))).toBe(
    schema(`fresh: Int\n  old: Int ${use('fresh')}`),
  );
});

it.each([
  [
    'two renames',
    'a2: Int, b2: Int, c: ID',
    `a2: Int, a: Int ${use('a2')}, b2: Int, b: Int ${use('b2')}, c: ID`,
  ],
  [
    'a second rename',
    'a2: Int, a: Int, b2: Int, c: ID',
    `a2: Int, a: Int, b2: Int, b: Int ${use('b2')}, c: ID`,
  ],
  [
    'a rename beside a new field',
    'a: Int, n: ID, b2: Int, c: ID',
    `a: Int, n: ID, b2: Int, b: Int ${use('b2')}, c: ID`,
  ],
  ['a removal', 'a: Int, c: ID', `a: Int, b: Int ${GOING}, c: ID`],
  ['a rename and then a removal', 'a2: Int, a: Int, c: ID', `a2: Int, a: Int, b: Int ${GOING}, c: ID`],
  ['two removals', 'c: ID, n: ID', `a: Int ${GOING}, b: Int ${GOING}, c: ID, n: ID`],
  [
    'a new name and type',
    'a: Int, b2: ID, c: ID, n: ID',
    `a: Int, b2: ID, b: Int ${use('b2')}, c: ID, n: ID`,
  ],
])('finds each field its successor after %s', (_, after, expected) => {
  expect(kept('type Query { a: Int, b: Int, c: ID }', `type Query { ${after} }`)).toBe(
    `type Query { ${expected} }`,
  );
});

it('keeps an argument and an enum value', () => {
  expect(
    kept(
      'type Query { a(x: E, z: ID): Int } enum E { A B }',
      'type Query { a(y: E, z: ID): Int } enum E { C B }',
    ),
  ).toBe(`type Query { a(y: E, x: E ${use('y')}, z: ID): Int } enum E { C A ${use('C')} B }`);
});

it('brings a removed field back with its comment and description', () => {
  const field = '  # Why\n  "What"\n  b(\n    x: Int\n  ): Int';
  const schema = (lines) => `type Query {\n  a: Int\n${lines}  c: Int\n}`;
  expect(kept(schema(`${field}\n`), schema(''))).toBe(schema(`${field} ${GOING}\n`));
});

it('is not offered for a field whose type has gone too', () => {
  const { changes } = findChanges(
    modelOf('type Query { a: Int, b: B } scalar B'),
    modelOf('type Query { a: Int }'),
  );
  expect(changes.map(({ coordinate, restoreInfo }) => [coordinate, restoreInfo])).toEqual([
    ['B', undefined],
    ['Query.b', undefined],
  ]);
});

it('does not take a bare new field for the successor of a documented one', () => {
  const schema = (lines) => `type Query {\n  a: Int\n  ${lines}\n}`;
  expect(kept(schema('# Private\n  email: String'), schema('avatar: String'))).toBe(
    schema(`# Private\n  email: String ${GOING}\n  avatar: String`),
  );
});

it('keeps a renamed field as it was written, and leaves the comment to its successor', () => {
  const field = (name) => `  "In cm"\n  ${name}(\n    metric: Boolean\n  ): Int @by (class: "A")`;
  const schema = (lines) =>
    `directive @by(class: ID) on FIELD_DEFINITION\ntype Query {\n  # Why\n${lines}\n}`;
  expect(kept(schema(field('size')), schema(field('height')))).toBe(
    schema(`${field('height')}\n${field('size')} ${use('height')}`),
  );
});

it("takes an implementer's own text along with its interface's field", () => {
  const schema = (own, copy) => `interface I {\n  ${own}\n}\ntype Query implements I {\n  ${copy}\n}`;
  const now = modelOf(schema('b: ID', '"Mine"\n  b: ID!'));
  const { changes } = findChanges(modelOf(schema('a: ID', '"Mine"\n  a: ID!')), now);
  const chosen = changes.filter(({ coordinate }) => coordinate === 'I.a');
  expect(textOf(checkEdit(now, keepDeprecated(chosen, changes)).model)).toBe(
    schema(`b: ID\n  a: ID ${use('b')}`, `"Mine"\n  b: ID!\n  "Mine"\n  a: ID! ${use('b')}`),
  );
});

it.each([
  [
    'interface I { N: ID @doc(description: "x") } type Query implements I { z: ID @resolver(class: "A") }',
    true,
  ],
  ['input I { N: ID! } type Query { z(i: I): ID }', false],
])('knows whether it can undo all of a rename in %s', (text, isPossible) => {
  const now = modelOf(text.replace('N', 'b'));
  const { changes } = findChanges(modelOf(text.replace('N', 'a')), now);
  const breaking = changes.filter(({ level }) => level === 'breaking');
  expect([breaking.length, canKeep(now, breaking)]).toEqual([2, isPossible]);
});
