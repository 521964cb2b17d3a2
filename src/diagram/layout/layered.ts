import type { ELK, ElkNode } from 'elkjs/lib/elk-api';
import { boundsOf, HEADER_HEIGHT, type Positions, rectAt } from '../geometry';
import type { LayoutGraph, LayoutLink } from './graph';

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

/** Columns taller than this cannot be read when fitted to a screen. */
const TALLEST = 3000;
const HUB_USERS = 5;

/** Columns from left to right, roots first. The caller supplies ELK, which is large and may live in a worker. */
export async function layOutInLayers(graph: LayoutGraph, elk: Pick<ELK, 'layout'>): Promise<Positions> {
  const links = pointAwayFromRoots(graph);
  const whole = await runElk(graph, links, elk);
  const bounds = boundsOf(graph.nodes.map((node) => rectAt(whole.get(node.id) ?? { x: 0, y: 0 }, node)));
  if (!bounds || bounds.height < Math.max(TALLEST, bounds.width)) return whole;
  // Without the links of roots and hubs the tower falls into subjects, which ELK packs side by side.
  const roots = new Set(graph.nodes.filter(({ isRoot }) => isRoot).map(({ id }) => id));
  const isHub = (id: string): boolean =>
    new Set(links.filter(({ target }) => target === id).map(({ source }) => source)).size >= HUB_USERS;
  return runElk(
    graph,
    links.filter(({ source, target }) => !roots.has(source) && !isHub(target)),
    elk,
  );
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
