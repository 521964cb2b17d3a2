import type { Position, Positions, Size } from '../geometry';
import { countBetween, REGION_GAP, REGION_PADDING, REGION_TITLE, scaleToCards } from '../regions';
import { anneal } from './anneal';
import { snap } from './boxes';
import { type Community, findCommunities } from './communities';
import { framesFor } from './frames';
import { type LayoutGraph, type LayoutLink, sizeOf, subgraphs } from './graph';
import { gapsFor } from './inColumns';
import { spaceColumns } from './spacing';

/** The steps for each card of a map of up to so many cards. In a larger one they fall, so that it opens as quickly. */
const [MOST_STEPS, MOST_WITH_ALL_STEPS, LEAST_STEPS] = [150, 150, 5];
/** Crossings are counted only where there are enough steps to undo them. */
const STEPS_FOR_CROSSINGS = 25;
const STEPS_PER_REGION = 50;
/** A region is drawn to so many others, those that it has most lines with. */
const PULLS_PER_REGION = 3;
/** Between regions, where their links run. */
const GAP_AT_CARD_SIZE = 48;
const MARGINS = 2 * REGION_PADDING;

/** The layout for a large schema: a region for each group of related cards, and related regions next to each other. */
export function layOutInRegions(graph: LayoutGraph): Positions {
  const communities = findCommunities(graph);
  const stepsPerCard = Math.max(
    LEAST_STEPS,
    MOST_STEPS * Math.min(1, MOST_WITH_ALL_STEPS / graph.nodes.length) ** 2,
  );
  const parts = subgraphs(
    graph,
    communities.map(({ nodes }) => nodes),
  );
  const regions = communities.map((community, index) => {
    const inner = parts[index] ?? graph;
    const positions = layOutRegion(inner, stepsPerCard);
    const { width, height } = sizeOf(inner, positions);
    return { ...community, positions, width: width + MARGINS, height: height + MARGINS + REGION_TITLE };
  });
  const corners = placeRegions(graph, regions);
  const positions = new Map<string, Position>();
  for (const { name: region, positions: inside } of regions) {
    const corner = corners.get(region) ?? { x: 0, y: 0 };
    for (const [id, { x, y }] of inside) positions.set(id, { x: corner.x + x, y: corner.y + y, region });
  }
  return positions;
}

function layOutRegion(graph: LayoutGraph, stepsPerCard: number): Positions {
  const [frame] = framesFor(graph, gapsFor(graph));
  if (!frame) return new Map();
  const { columns, chords } = anneal(graph, frame, {
    steps: stepsPerCard * graph.nodes.length,
    seed: 1,
    countsCrossings: stepsPerCard >= STEPS_FOR_CROSSINGS,
  });
  return spaceColumns(columns, chords);
}

/** The same search as for cards, with each region for a card. The roots' comes first, as they do in an Overview. */
function placeRegions(graph: LayoutGraph, regions: readonly (Community & Size)[]): Positions {
  const scale = scaleToCards(regions);
  const gap = Math.max(REGION_GAP, GAP_AT_CARD_SIZE * scale);
  const map: LayoutGraph = {
    ...graph,
    nodes: regions.map(({ name, nodes, width, height }) => ({
      id: name,
      width: width / scale,
      height: height / scale,
      weight: nodes.length,
      isRoot: nodes.some(({ isRoot }) => isRoot),
    })),
    level: 'overview',
    links: pullsBetween(graph, regions, scale),
    // Even a small map is shown to fit, and never at full size.
    canvas: { width: graph.canvas.width / 10, height: graph.canvas.height / 10 },
  };
  const [frame] = framesFor(map, { row: gap / scale, column: gap / scale });
  if (!frame) return new Map();
  const steps = STEPS_PER_REGION * regions.length;
  const { columns } = anneal(map, frame, { steps, seed: 1, countsCrossings: false });
  const corners = new Map<string, Position>();
  let x = 0;
  for (const boxes of columns) {
    const column = boxes.flatMap(({ cards }) =>
      cards.flatMap(({ id }) => regions.find(({ name }) => name === id) ?? []),
    );
    let y = 0;
    for (const { name, height } of column) {
      corners.set(name, { x, y });
      y += snap(height + gap);
    }
    x += snap(Math.max(...column.map(({ width }) => width)) + gap);
  }
  return corners;
}

function pullsBetween(
  { nodes, links }: LayoutGraph,
  regions: readonly (Community & Size)[],
  scale: number,
): LayoutLink[] {
  const regionOf = new Map(regions.flatMap((region) => region.nodes.map(({ id }) => [id, region] as const)));
  const roots = new Set(nodes.filter(({ isRoot }) => isRoot).map(({ id }) => id));
  const drawn = links.filter(({ source, isOnDemand }) => !isOnDemand || roots.has(source));
  return [...countBetween(drawn, (id) => regionOf.get(id))].flatMap(([region, others]) =>
    others.slice(0, PULLS_PER_REGION).map(([other]): LayoutLink => ({
      id: `${region.name} ${other.name}`,
      source: region.name,
      target: other.name,
      kind: 'field',
      row: region.name,
      from: { row: region.height / scale / 2 },
      to: { row: other.height / scale / 2 },
      isTwoWay: true,
      isOnDemand: false,
    })),
  );
}
