import { expect, it } from 'vitest';
import { buildDiagram } from '../diagram/diagram';
import { layOutAround } from '../diagram/layout/focused';
import { toLayoutGraph } from '../diagram/layout/graph';
import { OPEN_LENS } from '../diagram/view';
import { modelOf } from '../testing/models';
import { toSvg } from './svg';

it('draws a focus without the edges between its neighbours, and says so', () => {
  const model = modelOf('type A { b: B, c: C } type B { c: C } type C { id: ID }');
  const focus = { centre: 'A', depth: 1, direction: 'both', expanded: [] };
  const diagram = buildDiagram(model, undefined, { ...OPEN_LENS, focus });
  const { text, notes } = toSvg(model, diagram, layOutAround(toLayoutGraph(diagram.shown), focus), 'light');
  expect(text.match(/stroke-dasharray/g)).toHaveLength(2);
  expect(notes).toEqual(['Left out, as on the canvas: 1 edge between neighbours.']);
});
