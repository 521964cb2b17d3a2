import { it } from 'vitest';
import { SCHEMA } from '../model/parts';
import { expectEdit, expectRefusal } from '../testing/expectEdit';
import { applyDirective, deprecate, removeDirective, setDirectiveArgument } from './applyDirective';
import { setLocation, setRepeatable } from './declareDirective';

const declared = '\ndirective @tag(a: Int, b: Int) repeatable on OBJECT | FIELD_DEFINITION | SCHEMA | UNION';

it.each([
  [applyDirective('A', 'tag', new Map([['a', '1']])), 'type A { x : Int }', 'type A @tag(a : 1) { x : Int }'],
  [
    applyDirective('A.x', 'tag'),
    'type A {\n  x: Int\n    @tag # one\n}',
    'type A {\n  x: Int\n    @tag # one\n    @tag\n}',
  ],
  [applyDirective('U', 'tag'), 'type A { x: Int } union U = A', 'type A { x: Int } union U @tag = A'],
  [
    applyDirective(SCHEMA, 'tag'),
    'schema { query: A } type A { x: Int }',
    'schema @tag { query: A } type A { x: Int }',
  ],
  [
    setDirectiveArgument('A', 1, 'b', '2'),
    'type A @tag @tag(a: 1) { x: Int }',
    'type A @tag @tag(a: 1, b: 2) { x: Int }',
  ],
  [setDirectiveArgument('A', 0, 'a', undefined), 'type A @tag(a: 1) { x: Int }', 'type A @tag { x: Int }'],
  [removeDirective('A', 0), 'type A { x: Int }\n\nextend type A @tag\n', 'type A { x: Int }\n'],
  [
    deprecate('A.x', 'Use "y"'),
    'type A { x: Int @deprecated }',
    'type A { x: Int @deprecated(reason: "Use \\"y\\"") }',
  ],
])('changes applied directives: %#', (edit, before, after) => {
  expectEdit(edit, { before: before + declared, after: after + declared });
});

it.each([
  [setLocation('@a', 'ENUM', true), 'directive @a on OBJECT', 'directive @a on OBJECT | ENUM'],
  [setLocation('@a', 'OBJECT', false), 'directive @a on\n  | OBJECT\n  | ENUM', 'directive @a on\n  | ENUM'],
  [setRepeatable('@a', true), 'directive @a on | OBJECT', 'directive @a repeatable on | OBJECT'],
  [setRepeatable('@a', false), 'directive @a repeatable on OBJECT', 'directive @a on OBJECT'],
])('changes a declaration: %#', (edit, before, after) => {
  expectEdit(edit, { before, after });
});

it.each([
  [
    applyDirective('A', 'tag', new Map([['a', '"x"']])),
    'The value of `@tag(a:)` does not fit its type. Int cannot represent non-integer value: "x"',
  ],
  [
    applyDirective('A.x(y:)', 'tag'),
    '`@tag` is not declared for `ARGUMENT_DEFINITION`. Add that location to it, or remove it here.',
  ],
  [
    setLocation('@tag', 'OBJECT', false),
    '`@tag` is not declared for `OBJECT`. Add that location to it, or remove it here.',
  ],
  [
    deprecate('A.x(y:)'),
    '`A.x(y:)` is required, so it cannot be deprecated. Make it optional or give it a default.',
  ],
])('refuses what the declaration forbids: %#', (edit, reason) => {
  expectRefusal(edit, `type A @tag { x(y: Int!): Int }${declared}`, `That would break the schema. ${reason}`);
});
