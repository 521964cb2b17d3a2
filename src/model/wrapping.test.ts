import { parseType } from 'graphql';
import { expect, it } from 'vitest';
import { describeWrapping, printWrapping, toggleList, toggleNonNull, toWrapping } from './wrapping';

const read = (type: string) => toWrapping(parseType(type));

it.each([
  ['A', toggleNonNull, 0, 'A!'],
  ['A!', toggleList, 0, '[A!]!'],
  ['[A!]', toggleList, 1, '[[A!]!]'],
  ['[[A!]!]', toggleNonNull, 1, '[[A!]]'],
  ['[[A]]!', toggleList, 0, 'A!'],
])('toggles %s: %#', (type, toggle, level, expected) => {
  expect(printWrapping(toggle(read(type), level))).toBe(expected);
});

it.each([
  ['A', 'output', 'One value, or null.'],
  ['A!', 'input', 'Always one value, never null. It must be given.'],
  ['[A!]!', 'output', 'Always a list, maybe empty, never null. No item is null.'],
  [
    '[[A]!]',
    'input',
    'A list, maybe empty, or null. Each item is a list, maybe empty, never null. Any inner item may be null. It may be left out.',
  ],
] as const)('says what %s allows as an %s', (type, use, words) => {
  expect(describeWrapping(read(type), use)).toBe(words);
});
