import { expect, it } from 'vitest';
import { toLayoutGraph } from '../diagram/layout/graph';
import { layOut } from '../diagram/layout/layOut';
import { overviewOf } from '../testing/diagrams';
import { toSvg } from './svg';

const svgOf = (diagram) => toSvg(diagram, layOut(toLayoutGraph(diagram)), 'light');
const SDL = 'type Query { a: A } type A { b: [B], c: C } type B { a: A, c: C } type C { id: ID, next: C }';

it('marks each card with its outline, and each line with its two ends', () => {
  const { text } = svgOf(overviewOf(SDL));
  const cards = text.matchAll(
    /<g data-coordinate="(\w+)" transform="translate\(\d+ \d+\)">\n<title>.*\n<rect width/g,
  );
  expect([...cards].map(([, id]) => id)).toEqual(['Query', 'A', 'B', 'C']);
  const lines = text.matchAll(/<path data-from="([\w.]+)" data-to="(\w+)"[^>]* d="M[-\d.,LQ ]+"/g);
  expect([...lines].map(([, from, to]) => `${from} ${to}`)).toEqual(['A.b B', 'A.c C', 'B.c C']);
});

it('names the root fields that lead to a subject, and explains only the signs that it uses', () => {
  const { text } = svgOf(overviewOf(SDL));
  expect(text).toContain('>query</tspan> a<');
  for (const label of ['one', 'many', 'a field each way', ' refers to its own type'])
    expect(text).toContain(`>${label}<`);
  expect(text).not.toContain('union member');
});

it('draws a crowded focus without the lines between its neighbours, and says so', () => {
  const focus = { centre: 'A', depth: 1, direction: 'uses', expanded: [] };
  const { text, notes } = svgOf(overviewOf(SDL, { focus, isCrowded: true }));
  expect(text.match(/data-from/g)).toHaveLength(2);
  expect(notes).toEqual(['Left out, as on the canvas: 1 line between neighbours.']);
});
