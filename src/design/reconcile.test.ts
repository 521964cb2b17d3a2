import { describe, expect, it } from 'vitest';
import { decodeText } from '../text/decodeText';
import { encodeText } from '../text/encoding';
import { rereadAs } from '../text/reencoding';
import { changedBytes, reconcile } from './reconcile';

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

describe('a file that the user has reread in another encoding', () => {
  const onDisk = (text: string, encoding: 'Windows-1251' | 'UTF-8' = 'Windows-1251') => [
    { name: 'a', ...decodeText(encodeText({ text, encoding }).bytes)! },
  ];
  const base = onDisk('# 5 г');
  const mine = [rereadAs(base[0]!, 'Windows-1251')];
  const NOTHING = { taken: [], conflicts: [] };

  it('has nothing to save, and has not changed on disk before a save or after it', () => {
    expect(base[0]!.encoding).toBe('Windows-1252');
    expect(changedBytes(base, mine)).toEqual([]);
    expect(reconcile(base, mine, base)).toEqual(NOTHING);
    expect(reconcile(mine, mine, base)).toEqual(NOTHING);
    expect(reconcile([], mine, base)).toEqual({
      ...NOTHING,
      taken: [{ name: 'a', before: mine[0], after: mine[0] }],
    });
  });

  it.each([
    ['# 6 г', 'Windows-1251'],
    ['# 6 g', 'Windows-1251'],
    ['# 6 г', 'UTF-8'],
  ] as const)('takes %j from the disk as %s', (text, encoding) => {
    for (const saved of [base, mine]) {
      expect(reconcile(saved, mine, onDisk(text, encoding))).toEqual({
        ...NOTHING,
        taken: [{ name: 'a', before: mine[0], after: { name: 'a', text, encoding } }],
      });
    }
  });
});
