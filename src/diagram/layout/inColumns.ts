import type { Positions } from '../geometry';
import { rateWiring } from '../routing/routeWires';
import type { Wiring } from '../routing/wire';
import { toWire } from '../wiring';
import { anneal } from './anneal';
import { costOf } from './chordCosts';
import { framesFor, type Gaps } from './frames';
import { type LayoutGraph, rectsOfNodes, sizeOf, zoomToFit } from './graph';
import { spaceColumns } from './spacing';

/** For each card and line. A larger graph needs more for each, up to a limit. */
const [STEPS_PER_PART, MOST_STEPS_PER_PART] = [2, 170];
const MOST_COMPARISONS = 10_000_000;
/** A small graph gets several tries: as many as have this many lines together. */
const LINES_IN_ALL_TRIES = 130;
const MOST_TRIES = 6;
/** So many of the best are then routed, which judges them better than their chords can. */
const FINALISTS = 2;
/** One per cent of zoom is worth this many per cent of the lines' cost. */
const ZOOM_WORTH = 3.5;
/** Added to the lines' cost, so that the zoom still counts in a picture with few lines. */
const BASE_COST = 1000;

/** The layout for a picture that is read whole: columns in the shape of the canvas, with the roots at the left. */
export function layOutInColumns(graph: LayoutGraph): Positions {
  const lines = graph.links.filter(({ isOnDemand }) => !isOnDemand).length;
  const tries = Math.max(1, Math.min(MOST_TRIES, Math.floor(LINES_IN_ALL_TRIES / (lines + 1))));
  const parts = graph.nodes.length + lines;
  const wanted = parts * Math.min(MOST_STEPS_PER_PART, STEPS_PER_PART * parts);
  // A step compares the lines of a card with all others.
  const steps = Math.min(wanted, MOST_COMPARISONS / (1 + lines ** 2 / graph.nodes.length));
  const [first, second = first] = framesFor(graph, gapsFor(graph));
  if (!first || !second) return new Map();
  const scoreOf = (positions: Positions, cost: number): number =>
    (cost + BASE_COST) / zoomToFit(sizeOf(graph, positions), graph.canvas) ** ZOOM_WORTH;
  const candidates = Array.from({ length: tries }, (_, index) => {
    const frame = index % 3 === 2 ? second : first;
    const { columns, chords } = anneal(graph, frame, { steps, seed: index + 1, countsCrossings: true });
    const positions = spaceColumns(columns, chords);
    return { positions, score: scoreOf(positions, costOf(chords)) };
  });
  const finalists = candidates.sort((a, b) => a.score - b.score).slice(0, FINALISTS);
  const scores = finalists.map(({ positions }) =>
    tries > 1 ? scoreOf(positions, rateWiring(wiringOf(graph, positions))) : 0,
  );
  return finalists[scores.indexOf(Math.min(...scores))]?.positions ?? new Map();
}

/** The more lines there are for each card, the more must pass between two. */
export function gapsFor({ nodes, links }: LayoutGraph): Gaps {
  const density = links.filter(({ isOnDemand }) => !isOnDemand).length / Math.max(1, nodes.length);
  return { row: density > 2.2 ? 40 : 32, column: Math.max(56, Math.min(160, 30 + 24 * density)) };
}

function wiringOf(graph: LayoutGraph, positions: Positions): Wiring {
  const rects = rectsOfNodes(graph, positions);
  const wires = graph.links.flatMap((link) => {
    const [source, target] = [rects.get(link.source), rects.get(link.target)];
    return source && target && !link.isOnDemand ? toWire(link.id, link, source, target) : [];
  });
  return { obstacles: [...rects.values()], wires };
}
