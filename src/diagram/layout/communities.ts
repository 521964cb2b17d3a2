import { UndirectedGraph } from 'graphology';
import louvain from 'graphology-communities-louvain';
import type { LayoutGraph, LayoutNode } from './graph';

type Affinities = UndirectedGraph<Record<string, never>, { weight: number }>;

/** Groups of closely related cards. In each, related cards follow one another, the best connected first. */
export function findCommunities(graph: LayoutGraph): LayoutNode[][] {
  const affinities = toAffinities(graph);
  const membership = louvain(affinities, { resolution: 1.5, rng: seededRandom() });
  const groups = new Map<number, LayoutNode[]>();
  for (const node of graph.nodes) {
    // Each card without edges would be a community of its own.
    const community = affinities.degree(keyOf(node.id)) === 0 ? -1 : (membership[keyOf(node.id)] ?? -1);
    const group = groups.get(community) ?? [];
    group.push(node);
    groups.set(community, group);
  }
  return [...groups.values()].map((group) => orderByAffinity(group, affinities));
}

/** graphology keeps neighbours as keys of plain objects, where `constructor` would be trouble. */
function keyOf(id: string): string {
  return `card ${id}`;
}

function toAffinities({ nodes, links }: LayoutGraph): Affinities {
  const affinities: Affinities = new UndirectedGraph();
  for (const { id } of nodes) affinities.addNode(keyOf(id));
  const join = (a: string, b: string): void => {
    if (a !== b) affinities.mergeEdge(keyOf(a), keyOf(b), { weight: 1 });
  };
  const results = new Map<string, string>();
  const roots = new Set(nodes.filter(({ isRoot }) => isRoot).map(({ id }) => id));
  for (const { source, target, kind, offset } of links) {
    // A mutation's input belongs with what the mutation returns, and not with all other inputs.
    const row = `${source} ${offset}`;
    if (kind === 'field') results.set(row, target);
    join(kind === 'argument' && roots.has(source) ? (results.get(row) ?? source) : source, target);
  }
  // Everything touches a hub such as `Node`, so its edges say little about what belongs together.
  affinities.updateEachEdgeAttributes((_edge, _attributes, a, b) => ({
    weight: 1 / Math.sqrt(Math.max(affinities.degree(a), affinities.degree(b))),
  }));
  return affinities;
}

/** Depth first along the strongest edges, so that a connection, its edge and its node stay together. */
function orderByAffinity(group: readonly LayoutNode[], affinities: Affinities): LayoutNode[] {
  const pending = new Map(group.map((node) => [keyOf(node.id), node]));
  const stack = [...pending.keys()].sort((a, b) => affinities.degree(a) - affinities.degree(b));
  const ordered: LayoutNode[] = [];
  for (let key = stack.pop(); key !== undefined; key = stack.pop()) {
    const node = pending.get(key);
    if (!node) continue;
    pending.delete(key);
    ordered.push(node);
    const neighbours = affinities.neighbors(key).filter((other) => pending.has(other));
    stack.push(...neighbours.sort((a, b) => affinities.degree(b) - affinities.degree(a)));
  }
  return ordered;
}

/** A Lehmer generator, so that the same schema always gets the same layout. */
function seededRandom(): () => number {
  let state = 1;
  return () => (state = (state * 48271) % 2147483647) / 2147483647;
}
