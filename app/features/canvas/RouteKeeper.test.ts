import { expect, it } from 'vitest';
import { routeWires } from '../../../src/diagram/routing/routeWires';
import { routesUnder } from '../../../src/testing/diagrams';
import { RouteKeeper } from './RouteKeeper';

/** Twenty pairs of cards, each with a wire, and one card that stands between them at some height. */
function areaWithCardAt(y: number) {
  const card = (x: number, top: number) => ({ x, y: top, width: 200, height: 62 });
  const wires = Array.from({ length: 20 }, (_, index) => ({
    id: `${index}`,
    from: { rect: card(0, 100 * index), row: 46 },
    to: { rect: card(800, 100 * index) },
  }));
  return new Map([
    ['', { wires, obstacles: [...wires.flatMap(({ from, to }) => [from.rect, to.rect]), card(400, y)] }],
  ]);
}

function keeper() {
  const asked = [];
  return { asked, routes: new RouteKeeper(async (wiring) => (asked.push(wiring), routeWires(wiring))) };
}

it('leaves many lines to the worker, and says that they are missing until then', async () => {
  const { routes } = keeper();
  expect(routes.update(areaWithCardAt(-300), false)).toEqual({ routes: new Map(), isComplete: false });
  await routes.refine(() => undefined);
  const { routes: found, isComplete } = routes.update(areaWithCardAt(-300), false);
  expect([found.size, isComplete]).toEqual([20, true]);
});

it('repairs lines at once during a drag, and asks for better ones only after it', async () => {
  const { routes, asked } = keeper();
  routes.update(areaWithCardAt(-300), false);
  await routes.refine(() => undefined);
  const area = areaWithCardAt(500);
  const during = routes.update(area, true).routes;
  expect([during.size, routesUnder(during, area.get('')!.obstacles)]).toEqual([20, []]);
  await routes.refine(() => undefined);
  expect(asked).toHaveLength(1);
  routes.update(area, false);
  await routes.refine(() => undefined);
  expect(asked).toHaveLength(2);
});

it('draws no line under cards that have moved since', async () => {
  const { routes } = keeper();
  routes.update(areaWithCardAt(-300), false);
  const refining = routes.refine(() => undefined);
  const area = areaWithCardAt(500);
  routes.update(area, false);
  await refining;
  const found = routes.update(area, false).routes;
  expect([found.size, routesUnder(found, area.get('')!.obstacles)]).toEqual([20, []]);
});

it('holds drawn lines still while the user types, and asks for better ones after that', async () => {
  const { routes, asked } = keeper();
  routes.update(areaWithCardAt(-300), false, true);
  await routes.refine(() => undefined);
  routes.update(areaWithCardAt(500), false, true);
  await routes.refine(() => undefined);
  expect(asked).toHaveLength(1);
  routes.update(areaWithCardAt(500), false);
  await routes.refine(() => undefined);
  expect(asked).toHaveLength(2);
});

it('repairs an answer for cards that have moved since, rather than go on without lines', async () => {
  const { routes, asked } = keeper();
  routes.update(areaWithCardAt(-300), false, true);
  const refining = routes.refine(() => undefined);
  const area = areaWithCardAt(500);
  routes.update(area, false, true);
  await refining;
  const found = routes.update(area, false, true).routes;
  expect([asked.length, found.size, routesUnder(found, area.get('')!.obstacles)]).toEqual([1, 20, []]);
});
