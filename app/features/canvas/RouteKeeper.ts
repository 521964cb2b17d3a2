import { keepRoutes, repairRoutes, routeWires } from '../../../src/diagram/routing/routeWires';
import type { Routes, Wiring } from '../../../src/diagram/routing/wire';

/** So many wires can be routed between two frames. */
const FEW_WIRES = 14;
/** The areas that are remembered, so that panning back finds their lines as they were. */
const MOST_AREAS = 40;

interface Area {
  readonly wiring: Wiring;
  readonly key: string;
  readonly routes: Routes;
  /** `missing`: some lines are not drawn yet. `repaired`: all are, but not as well as they could be. */
  readonly state: 'missing' | 'repaired' | 'final';
}

/**
 * Keeps routes for the areas in view. A change is answered at once with routes that are right, and soon after with
 * the best ones, which `routeInWorker` finds off the page's thread.
 */
export class RouteKeeper {
  private readonly routeInWorker: (wiring: Wiring) => Promise<Routes | undefined>;
  private readonly areas = new Map<string, Area>();
  private wanted: readonly string[] = [];
  private isTyping = false;
  private isRefining = false;

  constructor(routeInWorker: (wiring: Wiring) => Promise<Routes | undefined>) {
    this.routeInWorker = routeInWorker;
  }

  /**
   * The routes that can be drawn now, and whether every wire has been tried. While the user types in a card, lines that
   * are drawn hold still, and only missing ones are routed.
   */
  update(
    wirings: ReadonlyMap<string, Wiring>,
    isDragging: boolean,
    isTyping = false,
  ): { routes: Routes; isComplete: boolean } {
    const areas = Array.from(wirings, ([name, wiring]) => {
      const area = follow(this.areas.get(name), wiring, isDragging, wirings.size === 1);
      this.areas.delete(name);
      this.areas.set(name, area);
      return area;
    });
    for (const name of [...this.areas.keys()].slice(0, -wirings.size - MOST_AREAS)) this.areas.delete(name);
    this.wanted = isDragging ? [] : [...wirings.keys()];
    this.isTyping = isTyping;
    return {
      routes: new Map(areas.flatMap(({ routes }) => [...routes])),
      isComplete: areas.every(({ state }) => state !== 'missing'),
    };
  }

  /** Works through the areas that are not final, and says so after each. */
  async refine(onRefined: () => void): Promise<void> {
    if (this.isRefining) return;
    this.isRefining = true;
    try {
      for (let name = this.nextToRefine(); name !== undefined; name = this.nextToRefine()) {
        const area = this.areas.get(name);
        const routes = area && (await this.routeInWorker(area.wiring));
        const now = this.areas.get(name);
        if (!routes || !now || (now !== area && now.state !== 'missing')) continue;
        // If the cards have changed meanwhile, most of the routes are still right, and better than none.
        this.areas.set(name, follow({ ...area, routes, state: 'final' }, now.wiring, false, false));
        onRefined();
      }
    } finally {
      this.isRefining = false;
    }
  }

  private nextToRefine(): string | undefined {
    return this.wanted.find((name) => {
      const state = this.areas.get(name)?.state;
      return state === 'missing' || (state === 'repaired' && !this.isTyping);
    });
  }
}

function follow(old: Area | undefined, wiring: Wiring, isDragging: boolean, isAlone: boolean): Area {
  const key = JSON.stringify(wiring);
  if (old?.key === key) return old;
  const kept = keepRoutes(wiring, old?.routes ?? new Map());
  if (isAlone && !isDragging && kept.size === 0 && wiring.wires.length <= FEW_WIRES)
    return { wiring, key, routes: routeWires(wiring), state: 'final' };
  const isQuick = old !== undefined && (isDragging || wiring.wires.length - kept.size <= FEW_WIRES);
  return {
    wiring,
    key,
    routes: isQuick ? repairRoutes(wiring, kept) : kept,
    state: isQuick ? 'repaired' : 'missing',
  };
}
