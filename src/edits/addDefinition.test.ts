import { it } from 'vitest';
import { expectEdit, expectRefusal } from '../testing/expectEdit';
import { addDefinition } from './addDefinition';

it.each([
  ['', 'enum New\n'],
  ['scalar A\n', 'scalar A\n\nenum New\n'],
  ['type A {\r\n\ta: Int\r\n}', 'type A {\r\n\ta: Int\r\n}\r\n\r\nenum New'],
  ['scalar A # last words  \n\n', 'scalar A # last words  \n\nenum New\n\n'],
  ['type A {\n a: Int\n}\ntype B {\n a: Int\n}\n', 'type A {\n a: Int\n}\ntype B {\n a: Int\n}\nenum New\n'],
])('adds a type to the end of %j', (before, after) => {
  expectEdit(addDefinition('enum', 'New'), { before, after, select: 'New' });
});

it('gives a directive the location that it needs in order to parse', () => {
  expectEdit(addDefinition('directive', 'auth'), {
    before: '',
    after: 'directive @auth on FIELD_DEFINITION\n',
    select: '@auth',
  });
});

it.each([
  ['A', 'There is already a scalar named `A`. Choose another name.'],
  ['String', '`String` is built into GraphQL. Choose another name.'],
  ['2nd', '`2nd` is not a valid name. Use letters, digits and `_`, and do not start with a digit.'],
])('refuses the name %s', (name, reason) => {
  expectRefusal(addDefinition('object', name), 'scalar A', reason);
});
