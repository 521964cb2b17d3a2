import { expect, it } from 'vitest';
import { overlaps } from '../testing/diagrams';
import { modelOf } from '../testing/models';
import { buildDiagram, rectsOf } from './diagram';
import { makeRoom } from './makeRoom';

it('a card that grows pushes those below it down, and those beside it to the right', () => {
  const others = [...'BCDE'].map((name) => `type ${name} { id: ID }`).join(' ');
  const positions = new Map([
    ['A', { x: 0, y: 0 }],
    ['B', { x: 250, y: 0 }],
    ['C', { x: 500, y: 0 }],
    ['D', { x: 0, y: 100 }],
    ['E', { x: 0, y: 900 }],
  ]);
  const before = buildDiagram(modelOf(`type A { id: ID } ${others}`));
  const after = buildDiagram(
    modelOf(`type A { id: ID b: ID c: ID ${'d'.repeat(45)}: ID } ${others}`),
    before,
  );
  const moves = makeRoom({ diagram: before, positions }, { diagram: after, positions });
  expect([...moves.keys()].sort()).toEqual(['B', 'C', 'D']);
  expect(overlaps(rectsOf(after, new Map([...positions, ...moves])))).toEqual([]);
});
