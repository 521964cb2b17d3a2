import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { faultyLines, overlaps, overviewOf } from '../../testing/diagrams';
import { seeded, validSchema } from '../../testing/schemas';
import { linesByArea } from '../areas';
import { rectsOf } from '../diagram';
import { contains } from '../geometry';
import { findLandmarks } from '../landmarks';
import { linesAmong } from '../lines';
import { routeOnDemand } from '../litLines';
import { routeMapLinks } from '../mapLinks';
import { stubsOf } from '../regionLinks';
import { LEVELS } from '../view';
import { sizeOf, toLayoutGraph } from './graph';
import { layOutInRegions } from './inRegions';
import { layOut } from './layOut';

const times = <Item>(length: number, make: (index: number) => Item) =>
  Array.from({ length }, (_, index) => make(index));
const around = (centre: string, direction = 'both') => ({ centre, depth: 1, direction, expanded: [] });

describe.each(LEVELS)('in %s', (level) => {
  it.each([
    ['in columns', layOut, false],
    ['in regions', layOutInRegions, false],
    ['around a card', layOut, true],
  ])(
    'a layout %s places every card clear of the others and of the lines, the same each time',
    (_, arrange, isFocused) => {
      fc.assert(
        fc.property(validSchema, (text) => {
          const [centre] = overviewOf(text, { level }).shown.keys();
          const diagram = overviewOf(text, { level, focus: isFocused ? around(centre!) : undefined });
          const positions = arrange(toLayoutGraph(diagram));
          expect([...positions.keys()].sort()).toEqual([...diagram.shown.keys()].sort());
          expect(overlaps(rectsOf(diagram, positions))).toEqual([]);
          expect(faultyLines(diagram, positions)).toEqual([]);
          expect(arrange(toLayoutGraph(diagram))).toEqual(positions);
        }),
        seeded(8),
      );
    },
  );

  it('the roots stand together at the left, the query first', () => {
    const sdl =
      'type A { b: B } type Mutation { a: A } type B { id: ID } type Subscription { b: B } type Query { a: A }';
    const positions = layOut(toLayoutGraph(overviewOf(sdl, { level })));
    const column = [...positions].filter(([, { x }]) => x === 0).sort(([, a], [, b]) => a.y - b.y);
    expect(column.map(([id]) => id).join(' ')).toContain('Query Mutation Subscription');
  });
});

it('a layout takes the shape of the canvas', () => {
  const diagram = overviewOf(
    times(24, (index) => `type T${index} { id: ID, a: ID, next: T${(index + 1) % 24} }`).join(' '),
  );
  const aspectIn = (width: number, height: number) => {
    const graph = toLayoutGraph(diagram, { width, height });
    const size = sizeOf(graph, layOut(graph));
    return size.width / size.height;
  };
  expect(aspectIn(1200, 400)).toBeGreaterThan(2);
  expect(aspectIn(400, 1200)).toBeLessThan(0.5);
});

it('a focus has the users of its centre on the left, and what that uses on the right', () => {
  const sideOf = (sdl: string, direction?: string) => {
    const positions = layOut(toLayoutGraph(overviewOf(sdl, { focus: around('A', direction) })));
    return ['B', 'C'].map((id) => Math.sign((positions.get(id)?.x ?? NaN) - positions.get('A')!.x));
  };
  expect(sideOf('type A { b: B } type B { id: ID } type C { a: A }')).toEqual([1, -1]);
  expect(sideOf('type B { a: A } type A { b: B } type C { a: A }')).toEqual([1, -1]);
  expect(sideOf('type A { b: B } type B { a: A }', 'used-by')).toEqual([-1, NaN]);
});

it('a picture in which everything refers to everything leaves the lines of its hubs to be asked for', () => {
  const diagram = overviewOf(
    times(
      35,
      (index) => `type T${index} { ${times(24, (step) => `f${step}: T${(index + step + 1) % 35}`)} }`,
    ).join(' '),
  );
  const rects = rectsOf(diagram, layOut(toLayoutGraph(diagram)));
  const lines = linesAmong(diagram.shown, diagram.viewState);
  expect(overlaps(rects)).toEqual([]);
  expect(lines.length).toBeGreaterThan(400);
  expect(linesByArea(lines, rects).get('')!.length).toBeLessThan(lines.length / 4);
});

describe('a map', () => {
  // Eight clusters in a ring, each a hub with eight parts.
  const HUBS = ['Apple', 'Brick', 'Cloud', 'Drum', 'Eagle', 'Fern', 'Gate', 'Harp'];
  const diagram = overviewOf(
    `type Query { apple: Apple } ` +
      HUBS.map(
        (hub, at) =>
          `type ${hub} { id: ID, next: ${HUBS[(at + 1) % 8]}, ${times(8, (part) => `p${part}: ${hub}Part${part}`)} } ` +
          times(8, (part) => `type ${hub}Part${part} { id: ID }`).join(' '),
      ).join(' '),
  );
  const rects = rectsOf(diagram, layOut(toLayoutGraph(diagram)));
  const lines = linesAmong(diagram.shown, diagram.viewState);
  const { regions, regionLinks } = findLandmarks(diagram.shown, rects, lines);
  const region = (name: string) => regions.find((each) => each.name === name)!;

  it('has a region for each cluster, and the roots first', () => {
    expect(regions.map(({ name }) => name).sort()).toEqual([...HUBS, 'Query']);
    expect([region('Query').x, region('Query').y]).toEqual([
      Math.min(...regions.map(({ x }) => x)),
      Math.min(...regions.map(({ y }) => y)),
    ]);
  });

  it('puts related regions next to each other, so that most links are straight', () => {
    const routes = [...routeMapLinks(regions, regionLinks).values()];
    expect(routes).toHaveLength(9);
    expect(routes.filter((route) => route.length === 2).length).toBeGreaterThanOrEqual(6);
  });

  it("has stubs that lead to a region's neighbours, at which a row's line to one of those ends", () => {
    const stubs = stubsOf(regionLinks.get(region('Cloud'))!);
    expect(stubs.map(({ to }) => to.name).sort()).toEqual(['Brick', 'Drum']);
    const wanted = lines.filter(({ edge }) => edge.coordinate === 'Cloud.next');
    const [route] = routeOnDemand('Cloud.next', wanted, { lines, rects, stubs, routes: new Map() }).values();
    const stub = stubs.find(({ to }) => to.name === 'Drum')!;
    expect(contains(stub, route!.at(-1)!)).toBe(true);
  });
});
