import FlatQueue from 'flatqueue';
import { boundsOf, type Point, type Rect } from '../geometry';
import { ACROSS, BEND, DOWN, type Grid } from './Grid';
import type { Port } from './ports';
import type { Route } from './wire';

/** The share of its length that a step costs along a line that this one may join. */
const JOINED = 0.5;

/** A* on a grid. A state is a node and the axis on which it was reached. */
export class PathFinder {
  private readonly grid: Grid;
  /** Above 1, the search is quicker and its route may be a little worse. */
  private readonly greed: number;
  private readonly queue = new FlatQueue<number>();
  private readonly costs: Float32Array;
  private readonly parents: Int32Array;
  /** By state, the last search that reached it, that finished it and that may join a line there. So nothing needs clearing. */
  private readonly reached: Int32Array;
  private readonly finished: Int32Array;
  private readonly joinable: Int32Array;
  private search = 0;

  constructor(grid: Grid, greed: number) {
    this.grid = grid;
    this.greed = greed;
    const states = 2 * grid.size;
    this.costs = new Float32Array(states);
    this.parents = new Int32Array(states);
    this.reached = new Int32Array(states);
    this.finished = new Int32Array(states);
    this.joinable = new Int32Array(states);
  }

  find(
    starts: readonly Port[],
    goals: readonly Port[],
    mates: readonly Route[],
  ): { route: Route; cost: number } | undefined {
    const { grid, queue, costs, parents, reached, finished, joinable, greed } = this;
    const { xs, ys } = grid;
    const search = ++this.search;
    for (const mate of mates) grid.visitRoute(mate, (node, axis) => (joinable[2 * node + axis] = search));
    const goalAt = new Map(goals.map((port) => [port.node, port]));
    const boxes = goals.map(({ node }) => ({ ...this.pointOf(node), width: 0, height: 0 }));
    const [near, far = near] = goals.length > 2 ? [boundsOf(boxes)] : boxes;
    if (!near || !far) return undefined;

    const reach = (state: number, x: number, y: number, cost: number, parent: number): void => {
      if (reached[state] === search && (costs[state] ?? 0) <= cost) return;
      reached[state] = search;
      costs[state] = cost;
      parents[state] = parent;
      queue.push(state, cost + greed * Math.min(distanceTo(near, x, y), distanceTo(far, x, y)));
    };
    const step = (from: number, node: number, axis: number, x: number, y: number, length: number): void => {
      const state = 2 * node + axis;
      if (finished[state] === search || grid.isBlocked(node)) return;
      const cost = grid.costOfStep(node, axis, joinable[state] === search ? length * JOINED : length);
      const turn = (from & 1) === axis ? 0 : BEND + grid.conflictAt(from >> 1, axis);
      reach(state, x, y, (costs[from] ?? 0) + cost + turn, from);
    };

    queue.clear();
    starts.forEach(({ node, axis, cost }, index) => {
      const { x, y } = this.pointOf(node);
      reach(2 * node + axis, x, y, cost, -1 - index);
    });
    let best: { state: number; goal: Port; cost: number } | undefined;
    while ((queue.peekValue() ?? Infinity) < (best?.cost ?? Infinity)) {
      const state = queue.pop() ?? 0;
      if (finished[state] === search) continue;
      finished[state] = search;
      const node = state >> 1;
      const goal = goalAt.get(node);
      if (goal) {
        const cost = (costs[state] ?? 0) + goal.cost + ((state & 1) === goal.axis ? 0 : BEND);
        if (cost < (best?.cost ?? Infinity)) best = { state, goal, cost };
      }
      const column = node % xs.length;
      const row = (node - column) / xs.length;
      const x = xs[column] ?? 0;
      const y = ys[row] ?? 0;
      for (let sign = -1; sign <= 1; sign += 2) {
        const nextX = column + sign >= 0 ? xs[column + sign] : undefined;
        const nextY = row + sign >= 0 ? ys[row + sign] : undefined;
        if (nextX !== undefined) step(state, node + sign, ACROSS, nextX, y, Math.abs(nextX - x));
        if (nextY !== undefined) step(state, node + sign * xs.length, DOWN, x, nextY, Math.abs(nextY - y));
      }
    }
    return best && { route: this.trace(best.state, starts, best.goal), cost: best.cost };
  }

  private pointOf(node: number): Point {
    const { xs, ys } = this.grid;
    return { x: xs[node % xs.length] ?? 0, y: ys[Math.floor(node / xs.length)] ?? 0 };
  }

  /** A first state has the negative index of its port for a parent. */
  private trace(last: number, starts: readonly Port[], goal: Port): Route {
    const points = [goal.point];
    let state = last;
    for (; state >= 0; state = this.parents[state] ?? -1) points.push(this.pointOf(state >> 1));
    points.push(starts[-1 - state]?.point ?? goal.point);
    const route: Point[] = [];
    for (const point of points.reverse()) {
      const [a, b] = route.slice(-2);
      if (a && b && ((a.x === b.x && b.x === point.x) || (a.y === b.y && b.y === point.y))) route.pop();
      route.push(point);
    }
    return route;
  }
}

function distanceTo(box: Rect, x: number, y: number): number {
  return Math.max(box.x - x, 0, x - box.x - box.width) + Math.max(box.y - y, 0, y - box.y - box.height);
}
