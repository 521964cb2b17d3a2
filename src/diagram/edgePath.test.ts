import { expect, it } from 'vitest';
import { edgesBehindCards } from '../testing/diagrams';
import { modelOf } from '../testing/models';
import { buildDiagram } from './diagram';
import { curveToSvg, pathOf } from './edgePath';

const diagram = buildDiagram(
  modelOf('type A { b: B, again: B, self: A, twin: A } type B { id: ID } type C { id: ID }'),
);
const { edges, width, height } = diagram.cards.get('A')!;
const at = (x: number) => ({ x, y: 0, width, height });

it('an edge takes the nearer side of both cards', () => {
  const ends = (x: number) => {
    const { from, head } = pathOf(edges[0]!, at(0), at(x));
    return [from.x, head[0].x];
  };
  expect(ends(500)).toEqual([width, 500]);
  expect(ends(-500)).toEqual([0, width - 500]);
});

it('parallel edges and self-references have ways and heads of their own', () => {
  const paths = edges.map((edge) => pathOf(edge, at(0), at(edge.target === 'A' ? 0 : 500)));
  expect(new Set(paths.map(curveToSvg)).size).toBe(4);
  expect(new Set(paths.map(({ head }) => JSON.stringify(head))).size).toBe(4);
});

it('an edge goes around a card in its way', () => {
  const positions = new Map(['A', 'C', 'B'].map((id, index) => [id, { x: 300 * index, y: 0 }]));
  expect(edgesBehindCards(diagram, positions)).toEqual([]);
});

it('an edge to a card at the corner of its own does not go round that card', () => {
  const target = { ...at(width + 10), y: -300 };
  expect(pathOf(edges[0]!, at(0), target).head[0].x).toBe(target.x);
});
