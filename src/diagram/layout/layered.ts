import type { ELK, ElkNode } from 'elkjs/lib/elk-api';
import { HEADER_HEIGHT, type Positions } from '../geometry';
import { fittedZoom, type LayoutGraph, type LayoutLink } from './graph';

const OPTIONS = {
  'elk.algorithm': 'layered',
  'elk.direction': 'RIGHT',
  'elk.randomSeed': '1',
  'elk.aspectRatio': '1.4',
  'elk.edgeRouting': 'POLYLINE',
  'elk.spacing.nodeNode': '44',
  'elk.spacing.componentComponent': '56',
  'elk.spacing.edgeNode': '16',
  'elk.spacing.edgeEdge': '4',
  'elk.layered.spacing.nodeNodeBetweenLayers': '96',
  'elk.layered.nodePlacement.strategy': 'NETWORK_SIMPLEX',
};

/** A layout that can be seen whole at this zoom is good enough. */
const GOOD_ZOOM = 0.5;
/** A less orderly layout must be this many times larger on the screen. */
const LEAST_GAIN = 1.2;
const HUB_USERS = 5;

/** Columns from left to right, roots first. The caller supplies ELK, which is large and may live in a worker. */
export async function layOutInLayers(graph: LayoutGraph, elk: Pick<ELK, 'layout'>): Promise<Positions> {
  const links = pointAwayFromRoots(graph);
  let best = await runElk(graph, links, elk);
  for (const loosen of [withInputsFirst, withoutRootsAndHubs]) {
    const zoom = fittedZoom(graph, best);
    if (zoom >= GOOD_ZOOM) break;
    const other = await runElk(graph, loosen(graph, links), elk);
    if (fittedZoom(graph, other) > zoom * LEAST_GAIN) best = other;
  }
  return best;
}

function rootsOf({ nodes }: LayoutGraph): Set<string> {
  return new Set(nodes.filter(({ isRoot }) => isRoot).map(({ id }) => id));
}

/** With the roots' inputs to their left, the column to their right is shorter. */
function withInputsFirst(graph: LayoutGraph, links: readonly LayoutLink[]): LayoutLink[] {
  const roots = rootsOf(graph);
  const inputs = new Set(
    links.filter(({ kind, source }) => kind === 'argument' && roots.has(source)).map(({ target }) => target),
  );
  // What a field returns too, such as an enum, stays on the right.
  for (const { kind, source, target } of links)
    if (kind !== 'argument' && !inputs.has(source)) inputs.delete(target);
  return links.map((link) =>
    inputs.has(link.target) && roots.has(link.source)
      ? { ...link, source: link.target, target: link.source, offset: HEADER_HEIGHT / 2 }
      : link,
  );
}

/** Without these a tower falls into subjects, which ELK packs side by side. */
function withoutRootsAndHubs(graph: LayoutGraph, links: readonly LayoutLink[]): LayoutLink[] {
  const roots = rootsOf(graph);
  const isHub = (id: string): boolean =>
    new Set(links.filter(({ target }) => target === id).map(({ source }) => source)).size >= HUB_USERS;
  return links.filter(({ source, target }) => !roots.has(source) && !isHub(target));
}

async function runElk(
  graph: LayoutGraph,
  links: readonly LayoutLink[],
  elk: Pick<ELK, 'layout'>,
): Promise<Positions> {
  const port = (id: string, x: number, y: number): ElkNode => ({ id, x, y, width: 0, height: 0 });
  const laidOut = await elk.layout({
    id: 'the diagram',
    layoutOptions: OPTIONS,
    // ELK keeps ids as keys of plain objects, where `constructor` would be trouble.
    children: graph.nodes.map(({ id, width, height }) => ({
      id: `card ${id}`,
      width,
      height,
      layoutOptions: { 'elk.portConstraints': 'FIXED_POS' },
      ports: [
        port(`in ${id}`, 0, HEADER_HEIGHT / 2),
        ...links.flatMap((link, index) =>
          link.source === id ? [port(`out ${index}`, width, link.offset)] : [],
        ),
      ],
    })),
    edges: links.map(({ target }, index) => ({
      id: `edge ${index}`,
      sources: [`out ${index}`],
      targets: [`in ${target}`],
    })),
  });
  const placed = (laidOut.children ?? []).map(
    ({ id, x = 0, y = 0 }) => [id.slice('card '.length), { x: Math.round(x), y: Math.round(y) }] as const,
  );
  return new Map(placed);
}

/**
 * Schemas are full of cycles, and breaking them anywhere strings the cards out into a long chain.
 * Only links that lead further from the roots are kept, so a column holds the types of one distance.
 */
function pointAwayFromRoots({ nodes, links }: LayoutGraph): LayoutLink[] {
  const distances = new Map<string, number>();
  const isUsed = new Set(links.map(({ target }) => target));
  const starts = [
    nodes.filter(({ isRoot }) => isRoot),
    nodes.filter(({ id }) => !isUsed.has(id)),
    ...nodes.map((node) => [node]),
  ];
  for (const group of starts) {
    const queue = group.map(({ id }) => id).filter((id) => !distances.has(id));
    for (const id of queue) distances.set(id, 0);
    for (const id of queue) {
      for (const { source, target } of links) {
        if (source !== id || distances.has(target)) continue;
        distances.set(target, (distances.get(id) ?? 0) + 1);
        queue.push(target);
      }
    }
  }
  return links.filter(({ source, target }) => (distances.get(source) ?? 0) < (distances.get(target) ?? 0));
}
