import { it } from 'vitest';
import { expectEdit, expectRefusal } from '../testing/expectEdit';
import { setDefault } from './setDefault';

it.each([
  ['a: [Int] @deprecated', '[1, 2]', 'a: [Int] = [1, 2] @deprecated'],
  ['a: Int=1', '2', 'a: Int=2'],
  ['a: Int = 1 @deprecated', undefined, 'a: Int @deprecated'],
])('gives %j the default %j', (before, literal, after) => {
  expectEdit(setDefault('A.a', literal), { before: `input A { ${before} }`, after: `input A { ${after} }` });
});

it.each([
  [
    '"one"',
    'That would break the schema. The default of `A.a` does not fit its type. Int cannot represent non-integer value: "one"',
  ],
  ['1 }', '`1 }` cannot be read: Expected the end, found "}". Write it like `1`.'],
  ['1 # one', 'A value must be on one line, with no comment after it.'],
])('refuses the default %j', (literal, reason) => {
  expectRefusal(setDefault('A.a', literal), 'input A { a: Int }', reason);
});
