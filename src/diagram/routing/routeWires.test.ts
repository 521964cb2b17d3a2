import fc from 'fast-check';
import { expect, it } from 'vitest';
import { routesUnder } from '../../testing/diagrams';
import { seeded } from '../../testing/schemas';
import { grow, intersects, rowMiddle } from '../geometry';
import { boxOf } from './Grid';
import { repairRoutes, routeWires } from './routeWires';
import { type Routes, segmentsOf, type Wiring } from './wire';

const card = (x: number, y: number) => ({ x, y, width: 200, height: 134 });

/** Cards put anywhere by hand, though not on top of each other, with a wire from some of their rows. */
const byHand = fc
  .tuple(
    fc.array(fc.tuple(fc.integer({ min: 0, max: 1100 }), fc.integer({ min: 0, max: 800 })), {
      minLength: 6,
      maxLength: 14,
    }),
    fc.array(fc.nat(), { minLength: 4, maxLength: 14 }),
  )
  .map(([corners, targets]): Wiring => {
    const obstacles = corners
      .map(([x, y]) => card(x, y))
      .filter((rect, index, all) => !all.slice(0, index).some((other) => intersects(grow(other, 40), rect)));
    const wires = targets.slice(0, 4 * obstacles.length).flatMap((target, index) => {
      const [from, to] = [obstacles[index % obstacles.length]!, obstacles[target % obstacles.length]!];
      const row = rowMiddle(Math.floor(index / obstacles.length));
      return from === to
        ? []
        : { id: `${index}`, from: { rect: from, row }, to: { rect: to, net: `${to.x} ${to.y}` } };
    });
    return { obstacles, wires };
  });

function expectSound({ obstacles, wires }: Wiring, routes: Routes) {
  expect(routesUnder(routes, obstacles)).toEqual([]);
  for (const { id, from, to } of wires) {
    const route = routes.get(id)!;
    expect(segmentsOf(route).filter(([a, b]) => a.x !== b.x && a.y !== b.y)).toEqual([]);
    expect(route[0]!.y).toBe(from.rect.y + from.row!);
    expect([from.rect.x, from.rect.x + from.rect.width]).toContain(route[0]!.x);
    expect(intersects(grow(to.rect, 0.5), { ...route.at(-1)!, width: 0, height: 0 })).toBe(true);
  }
}

/** The pairs of unrelated wires that run within 3 px of each other for over 40 px. */
function tangles({ wires }: Wiring, routes: Routes) {
  const boxes = ({ id }) => segmentsOf(routes.get(id)!).map((segment) => grow(boxOf(segment)[0], 1.5));
  const shared = (a, b, at, size) => Math.min(a[at] + a[size], b[at] + b[size]) - Math.max(a[at], b[at]);
  const runAlong = (a, b) =>
    intersects(a, b) && Math.max(shared(a, b, 'x', 'width'), shared(a, b, 'y', 'height')) > 40;
  return wires.flatMap((wire, index) =>
    wires
      .slice(0, index)
      .filter(
        (other) =>
          other.to.net !== wire.to.net && boxes(wire).some((a) => boxes(other).some((b) => runAlong(a, b))),
      )
      .map((other) => `${other.id} ${wire.id}`),
  );
}

it('leads each wire at right angles from its row to its card, in its own track and under no card', () => {
  fc.assert(
    fc.property(byHand, (wiring) => {
      const routes = routeWires(wiring);
      expectSound(wiring, routes);
      expect(tangles(wiring, routes)).toEqual([]);
    }),
    seeded(60),
  );
});

it('repairs the routes that a dragged card gets in the way of, and keeps the others', () => {
  const [a, b, c, d] = [card(0, 0), card(900, 0), card(0, 600), card(900, 600)];
  const wires = [
    { id: 'above', from: { rect: a, row: rowMiddle(0) }, to: { rect: b } },
    { id: 'below', from: { rect: c, row: rowMiddle(0) }, to: { rect: d } },
  ];
  const before = routeWires({ obstacles: [a, b, c, d], wires });
  const wiring = { obstacles: [a, b, c, d, card(433, -21)], wires };
  expect(routesUnder(before, wiring.obstacles)).toEqual(['above']);
  const after = repairRoutes(wiring, before);
  expectSound(wiring, after);
  expect(after.get('below')).toBe(before.get('below'));
});

it('leaves by another side where cards cover a row, and gives a covered card no line', () => {
  const [boxed, far, covered] = [card(0, 0), card(0, 500), card(900, 0)];
  const obstacles = [boxed, far, covered, card(-190, 0), card(190, 0), grow(covered, 30)];
  const from = (rect) => ({ rect, row: rowMiddle(0) });
  const routes = routeWires({
    obstacles,
    wires: [
      { id: 'boxed', from: from(boxed), to: { rect: far } },
      { id: 'covered', from: from(covered), to: { rect: far } },
    ],
  });
  expect([...routes.keys()]).toEqual(['boxed']);
  expect(routesUnder(routes, obstacles)).toEqual([]);
});
