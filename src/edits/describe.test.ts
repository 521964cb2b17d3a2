import { it } from 'vitest';
import { SCHEMA } from '../model/parts';
import { expectEdit, expectRefusal } from '../testing/expectEdit';
import { describe } from './describe';

it.each([
  ['type A {\n  a: Int\n}', 'New', 'type A {\n  "New"\n  a: Int\n}'],
  [
    'type A {\r\n\ta: Int\r\n}',
    'One\n\nTwo',
    'type A {\r\n\t"""\r\n\tOne\r\n\r\n\tTwo\r\n\t"""\r\n\ta: Int\r\n}',
  ],
  [
    '"""\nOld\n"""\ntype A {\n  a: Int\n}',
    'New',
    '"""\nOld\n"""\ntype A {\n  """\n  New\n  """\n  a: Int\n}',
  ],
  ['type A {\n  """Old""" # why\n  a: Int\n}', 'New', 'type A {\n  """New""" # why\n  a: Int\n}'],
  ['type A { a: Int }', 'Say "hi"\nagain', 'type A { "Say \\"hi\\"\\nagain" a: Int }'],
  ['type A {\n  # why\n  "Old"\n  a: Int\n}', '', 'type A {\n  # why\n  a: Int\n}'],
  ['type A { "Old" a: Int }', ' ', 'type A { a: Int }'],
])('describes the field of %j as %j', (before, text, after) => {
  expectEdit(describe('A.a', text), { before, after });
});

it('writes the schema definition in order to describe it', () => {
  expectEdit(describe(SCHEMA, 'The shop'), {
    before: 'type Query { a: Int }',
    after: '"The shop"\nschema {\n  query: Query\n}\n\ntype Query { a: Int }',
  });
});

it('refuses to describe an extension', () => {
  expectRefusal(
    describe('A', 'x'),
    'extend type A { a: Int }',
    '`A` is only extended here, and an extension cannot have a description.',
  );
});
