import { grow, intersects, type Point, type Rect } from '../geometry';
import { BEND, boxOf, Grid } from './Grid';
import { PathFinder } from './PathFinder';
import { type Port, portsOf } from './ports';
import {
  type Route,
  type Routes,
  segmentsOf,
  sideLevelsOf,
  type Terminal,
  type Wire,
  type Wiring,
} from './wire';

const [CAREFUL_GREED, QUICK_GREED] = [1.5, 2];
/** The most times that a wire in conflict with others is led anew. For each crowd of wires there is one fewer. */
const PASSES = 2;
const CROWD = 150;

/** Right-angled routes, each in a track of its own and under no box, with few crossings. */
export function routeWires(wiring: Wiring): Routes {
  return routeAll(wiring, Math.max(0, PASSES - Math.floor(wiring.wires.length / CROWD))).routes;
}

/** What a first draft of the routes costs in length, bends and crossings, by which layouts can be compared. */
export function rateWiring(wiring: Wiring): number {
  const router = routeAll(wiring, 0);
  return wiring.wires.reduce((sum, wire) => sum + router.costOf(wire), 0);
}

function routeAll(wiring: Wiring, passes: number): Router {
  const router = new Router(wiring, new Map(), wiring.wires.length > CROWD ? QUICK_GREED : CAREFUL_GREED);
  const wires = shortestFirst(wiring.wires);
  for (const wire of wires) router.route(wire);
  for (let pass = 0; pass < passes; pass++) for (const wire of wires) router.improve(wire);
  return router;
}

/** The old routes that still meet their boxes and pass under none. */
export function keepRoutes(wiring: Wiring, old: Routes): Routes {
  const kept = new Map<string, Route>();
  const obstacles = wiring.obstacles.map((rect) => grow(rect, -0.5));
  for (const wire of wiring.wires) {
    const route = old.get(wire.id);
    if (route && stillHolds(route, wire, obstacles)) kept.set(wire.id, route);
  }
  return kept;
}

/** Keeps the routes that still hold, and finds the others quickly. It is meant for each frame of a drag. */
export function repairRoutes(wiring: Wiring, old: Routes): Routes {
  const kept = keepRoutes(wiring, old);
  if (kept.size === wiring.wires.length) return kept;
  const router = new Router(wiring, kept, QUICK_GREED);
  for (const wire of shortestFirst(wiring.wires.filter(({ id }) => !kept.has(id)))) router.route(wire);
  return router.routes;
}

function stillHolds(route: Route, { from, to }: Wire, obstacles: readonly Rect[]): boolean {
  const meets = (terminal: Terminal, point: Point | undefined): boolean => {
    const { x, y, width, height } = terminal.rect;
    if (point?.x === x || point?.x === x + width) return sideLevelsOf(terminal).includes(point.y);
    const isAtEnd = point?.y === y || point?.y === y + height;
    return terminal.row === undefined && isAtEnd && point.x > x && point.x < x + width;
  };
  return (
    meets(from, route[0]) &&
    meets(to, route.at(-1)) &&
    segmentsOf(route).every((segment) => {
      const [box] = boxOf(segment);
      return !obstacles.some((rect) => intersects(rect, box));
    })
  );
}

function shortestFirst(wires: readonly Wire[]): Wire[] {
  const lengthOf = ({ from, to }: Wire): number =>
    Math.abs(from.rect.x - to.rect.x) + Math.abs(from.rect.y + (from.row ?? 0) - to.rect.y - (to.row ?? 0));
  return wires.toSorted((a, b) => lengthOf(a) - lengthOf(b));
}

class Router {
  readonly routes: Map<string, Route>;
  private readonly wires: readonly Wire[];
  private readonly grid: Grid;
  private readonly finder: PathFinder;

  constructor(wiring: Wiring, kept: Routes, greed: number) {
    this.wires = wiring.wires;
    this.routes = new Map(kept);
    this.grid = new Grid(wiring, [...kept.values()]);
    this.finder = new PathFinder(this.grid, greed);
    for (const route of kept.values()) this.grid.mark(route, 1);
  }

  route(wire: Wire): void {
    // Where a row is covered on both sides, any place on its card will do.
    const anywhere = { ...wire, from: { rect: wire.from.rect }, to: { rect: wire.to.rect } };
    this.put(wire, this.find(wire) ?? this.find(anywhere));
  }

  /** Leads a wire anew now that all others have their routes, if that is better. */
  improve(wire: Wire): void {
    const old = this.routes.get(wire.id);
    if (!old || this.conflictsOf(wire, old) === 0) return;
    const before = this.costOf(wire);
    this.put(wire, this.find(wire, old) ?? old);
    if (this.costOf(wire) > before) this.put(wire, old);
  }

  costOf(wire: Wire): number {
    const route = this.routes.get(wire.id) ?? [];
    return segmentsOf(route).reduce(
      (sum, [a, b]) => sum + Math.abs(a.x - b.x) + Math.abs(a.y - b.y) + BEND,
      this.conflictsOf(wire, route),
    );
  }

  private put({ id }: Wire, route: Route | undefined): void {
    const old = this.routes.get(id);
    if (old) this.grid.mark(old, -1);
    if (!route) return;
    this.grid.mark(route, 1);
    this.routes.set(id, route);
  }

  private conflictsOf(wire: Wire, route: Route): number {
    let sum = 0;
    this.without([route, ...this.matesOf(wire, route[0])], () =>
      this.grid.visitRoute(route, (node, axis) => (sum += this.grid.conflictAt(node, axis))),
    );
    return sum;
  }

  /** The routes that a wire may join: those to the same place, and those from the same point. */
  private matesOf(wire: Wire, start: Point | undefined): Route[] {
    return this.wires.flatMap(({ id, from, to }) => {
      const isTo = to.net !== undefined && to.net === wire.to.net;
      const isFrom = from.net !== undefined && from.net === wire.from.net;
      const route = id !== wire.id && (isTo || isFrom) ? this.routes.get(id) : undefined;
      return route && (isTo || (route[0]?.x === start?.x && route[0]?.y === start?.y)) ? [route] : [];
    });
  }

  private find(wire: Wire, own: Route = []): Route | undefined {
    const { grid } = this;
    // Which lines it may join depends on the side that it leaves by, so each side has a search of its own.
    const isShared = this.wires.some(
      ({ id, from }) =>
        id !== wire.id && from.net !== undefined && from.net === wire.from.net && this.routes.has(id),
    );
    const starts = isShared ? portsOf(grid, wire.from).map(({ point }) => point) : [undefined];
    const found = starts.flatMap((start) => {
      const mates = this.matesOf(wire, start);
      const isStart = ({ point }: Port): boolean => !start || point.x === start.x;
      return (
        this.without([own, ...mates], () =>
          this.finder.find(portsOf(grid, wire.from).filter(isStart), portsOf(grid, wire.to), mates),
        ) ?? []
      );
    });
    return found.sort((a, b) => a.cost - b.cost)[0]?.route;
  }

  private without<Result>(routes: readonly Route[], work: () => Result): Result {
    for (const route of routes) this.grid.mark(route, -1);
    const result = work();
    for (const route of routes) this.grid.mark(route, 1);
    return result;
  }
}
