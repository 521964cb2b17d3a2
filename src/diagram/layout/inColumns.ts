import { type Positions, rectAt } from '../geometry';
import { rateWiring } from '../routing/routeWires';
import type { Wiring } from '../routing/wire';
import { toWire } from '../wiring';
import { anneal } from './anneal';
import { framesFor, type Gaps } from './frames';
import { type LayoutGraph, sizeOf, zoomToFit } from './graph';
import { spaceColumns } from './spacing';

/** For each card and line. A larger graph needs more for each, up to a limit. */
const [STEPS_PER_PART, MOST_STEPS_PER_PART] = [2, 170];
/** So many lines may be routed to compare layouts. A small graph gets several tries for that. */
const ROUTING_BUDGET = 130;
const MOST_TRIES = 6;
/** One per cent of zoom is worth this many per cent of the lines' cost. */
const ZOOM_WORTH = 3.5;
/** Added to the lines' cost, so that the zoom still counts in a picture with few lines. */
const BASE_COST = 1000;

/** The layout for a picture that is read whole: columns in the shape of the canvas, with the roots at the left. */
export function layOutInColumns(graph: LayoutGraph): Positions {
  const lines = graph.links.filter(({ isOnDemand }) => !isOnDemand).length;
  const tries = Math.max(1, Math.min(MOST_TRIES, Math.floor(ROUTING_BUDGET / (lines + 1))));
  const parts = graph.nodes.length + lines;
  const steps = parts * Math.min(MOST_STEPS_PER_PART, STEPS_PER_PART * parts);
  const [first, second = first] = framesFor(graph, gapsFor(graph));
  if (!first || !second) return new Map();
  const candidates = Array.from({ length: tries }, (_, index) => {
    const frame = index % 3 === 2 ? second : first;
    const { columns, chords } = anneal(graph, frame, { steps, seed: index + 1, countsCrossings: true });
    return spaceColumns(columns, chords);
  });
  const scoreOf = (positions: Positions): number =>
    (rateWiring(wiringOf(graph, positions)) + BASE_COST) /
    zoomToFit(sizeOf(graph, positions), graph.canvas) ** ZOOM_WORTH;
  const scores = tries > 1 ? candidates.map(scoreOf) : [0];
  return candidates[scores.indexOf(Math.min(...scores))] ?? new Map();
}

/** The more lines there are for each card, the more must pass between two. */
export function gapsFor({ nodes, links }: LayoutGraph): Gaps {
  const density = links.filter(({ isOnDemand }) => !isOnDemand).length / Math.max(1, nodes.length);
  return { row: density > 2.2 ? 40 : 32, column: Math.max(56, Math.min(160, 30 + 24 * density)) };
}

function wiringOf({ nodes, links }: LayoutGraph, positions: Positions): Wiring {
  const rects = new Map(
    nodes.map((node) => [node.id, rectAt(positions.get(node.id) ?? { x: 0, y: 0 }, node)]),
  );
  const wires = links.flatMap((link) => {
    const [source, target] = [rects.get(link.source), rects.get(link.target)];
    return source && target && !link.isOnDemand ? toWire(link.id, link, source, target) : [];
  });
  return { obstacles: [...rects.values()], wires };
}
