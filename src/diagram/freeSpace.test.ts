import { expect, it } from 'vitest';
import { overlaps } from '../testing/diagrams';
import { makeRoom } from './freeSpace';

it('a card that grows pushes those below it down, and those beside it to the right', () => {
  const at = (x: number, y: number, width = 200, height = 100) => ({ x, y, width, height });
  const before = new Map([
    ['A', at(0, 0)],
    ['B', at(250, 0)],
    ['C', at(500, 0)],
    ['D', at(0, 150)],
    ['E', at(0, 900)],
  ]);
  const after = new Map(before).set('A', at(0, 0, 400, 200));
  const moves = makeRoom(before, after);
  expect([...moves.keys()].sort()).toEqual(['B', 'C', 'D']);
  expect(overlaps(new Map([...after].map(([id, rect]) => [id, { ...rect, ...moves.get(id) }])))).toEqual([]);
});
