import { expect, it } from 'vitest';
import { versionsToDrop } from './thinning';
import { sizeOf } from './version';

const [MINUTE, DAY] = [60_000, 86_400_000];
const NOW = 1000 * DAY;

let hash = 0;
const version = (age: number, more = {}) => ({
  designId: 'a',
  time: NOW - age,
  reason: '',
  size: 100,
  hash: hash++,
  types: 1,
  ...more,
});

function keptOf(all, limit = Infinity) {
  const dropped = new Set(versionsToDrop(all, NOW, limit));
  return all.filter((each) => !dropped.has(each));
}

const everyFiveMinutes = (days: number) =>
  Array.from({ length: days * 288 }, (_, index) => version(1 + index * 5 * MINUTE));

it('keeps fewer versions the older they are', () => {
  const ages = keptOf(everyFiveMinutes(90)).map(({ time }) => NOW - time);
  const between = (from: number, to: number) => ages.filter((age) => age >= from && age < to).length;
  expect([between(0, 60 * MINUTE), between(DAY / 2, DAY), between(DAY, 30 * DAY)]).toEqual([12, 12, 29]);
  expect(between(30 * DAY, Infinity)).toBe(3);
});

it('keeps the largest version of a period, and each named one', () => {
  const special = [version(3.3 * DAY, { size: 5000 }), version(3.4 * DAY, { name: 'v1' })];
  expect(keptOf([...everyFiveMinutes(5), ...special])).toEqual(expect.arrayContaining(special));
});

it('keeps the newest of versions with the same text, in each design', () => {
  const all = [version(1, { hash: -1 }), version(2, { hash: -1 }), version(3, { hash: -1, designId: 'b' })];
  expect(keptOf(all)).toEqual([all[0], all[2]]);
});

it('drops the oldest to stay within the limit, and a design’s last one only after the others', () => {
  const [named, lone] = [version(9 * DAY, { name: 'v1' }), version(8 * DAY, { designId: 'b' })];
  const all = [version(1), version(2), version(3), lone, named];
  expect(keptOf(all, 400)).toEqual([all[0], all[1], lone, named]);
  expect(keptOf(all, 300)).toEqual([all[0], lone, named]);
  expect(sizeOf(keptOf(all, 0))).toBe(200);
});
