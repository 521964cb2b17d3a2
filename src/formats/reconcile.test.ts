import { expect, it } from 'vitest';
import { reconcile } from './reconcile';

const files = (text?: string) =>
  text === undefined ? [] : [{ name: 'a', text, encoding: 'UTF-8' as const }];

it.each([
  ['old', 'mine', 'old', 'none'],
  ['old', 'old', 'theirs', 'taken'],
  ['old', 'same', 'same', 'taken'],
  ['old', 'old', undefined, 'taken'],
  [undefined, undefined, 'theirs', 'taken'],
  ['old', 'mine', 'theirs', 'conflicts'],
  ['old', 'mine', undefined, 'conflicts'],
  ['old', undefined, 'theirs', 'conflicts'],
  [undefined, 'mine', 'theirs', 'conflicts'],
])('from %s, with %s here and %s on disk: %s', (base, mine, disk, outcome) => {
  const change = [{ name: 'a', before: files(mine)[0], after: files(disk)[0] }];
  expect(reconcile(files(base), files(mine), files(disk))).toEqual({
    taken: outcome === 'taken' ? change : [],
    conflicts: outcome === 'conflicts' ? change : [],
  });
});
