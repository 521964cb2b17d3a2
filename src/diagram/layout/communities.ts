import { UndirectedGraph } from 'graphology';
import louvain from 'graphology-communities-louvain';
import { OTHER_TYPES } from '../regions';
import type { LayoutGraph, LayoutNode } from './graph';
import { seededRandom } from './random';
import { findSubjects } from './subjects';

export interface Community {
  readonly name: string;
  /** The main one first. */
  readonly nodes: readonly LayoutNode[];
}

/** How strongly each card is drawn to each other, by their index. */
type Affinities = readonly Map<number, number>[];

/** A group with fewer cards joins the one that it is most drawn to. A small map has room for more regions. */
const leastCards = (affinities: Affinities): number => (affinities.length < 200 ? 4 : 6);
/** In the Overview a group with more is split if it can be, so that each can be read on one screen. */
const MOST_CARDS = 24;
/** What sharing a subject's name counts for, where an edge counts 1 at most. */
const NAME_AFFINITY = 1.2;

export function findCommunities(graph: LayoutGraph): Community[] {
  const { nodes } = graph;
  const subjects = findSubjects(nodes);
  const affinities = toAffinities(graph, subjects);
  const detected = absorbSmallGroups(detect([...nodes.keys()], affinities), affinities);
  const groups =
    graph.level === 'overview' ? detected.flatMap((group) => split(group, affinities)) : detected;

  // A card matters by its own fields, by the cards named after it and by those joined to it.
  const followers = new Map<string, number>();
  for (const subject of subjects.values()) followers.set(subject, (followers.get(subject) ?? 0) + 1);
  const importance = nodes.map(
    ({ id, weight }, index) =>
      Math.sqrt(weight) * (1 + (followers.get(id) ?? 0) + Math.sqrt(affinities[index]?.size ?? 0)),
  );
  const byImportance = (a: number, b: number): number => (importance[b] ?? 0) - (importance[a] ?? 0);

  const loose = groups.filter((group) => group.length < leastCards(affinities)).flat();
  const toNodes = (indices: readonly number[]): LayoutNode[] =>
    indices.toSorted(byImportance).flatMap((index) => nodes[index] ?? []);
  const named = groups
    .filter((group) => group.length >= leastCards(affinities))
    .map((group) => {
      const [first = 0, ...rest] = group.toSorted(byImportance);
      const main = nodes[first]?.id ?? '';
      const second = rest.find(
        (index) =>
          !nodes[index]?.id.includes(main) && (importance[index] ?? 0) > (importance[first] ?? 0) / 2,
      );
      return {
        name: second === undefined ? main : `${main} · ${nodes[second]?.id ?? ''}`,
        nodes: toNodes(group),
      };
    });
  const roots = loose.filter((index) => nodes[index]?.isRoot);
  const others = loose.filter((index) => !nodes[index]?.isRoot);
  return [
    {
      name: roots
        .map((index) => nodes[index]?.id ?? '')
        .sort((a, b) => Number(/query/i.test(b)) - Number(/query/i.test(a)))
        .join(' · '),
      nodes: toNodes(roots),
    },
    ...named,
    { name: OTHER_TYPES, nodes: toNodes(others) },
  ].filter((community) => community.nodes.length > 0);
}

function toAffinities({ nodes, links }: LayoutGraph, subjects: ReadonlyMap<string, string>): Affinities {
  const indexOf = new Map(nodes.map(({ id }, index) => [id, index]));
  const affinities = nodes.map(() => new Map<number, number>());
  const join = (from: string | undefined, to: string, weigh: (old: number) => number): void => {
    const [a, b] = [indexOf.get(from ?? ''), indexOf.get(to)];
    // A root refers to everything, so it belongs with nothing.
    if (a === undefined || b === undefined || a === b || nodes[a]?.isRoot || nodes[b]?.isRoot) return;
    const weight = weigh(affinities[a]?.get(b) ?? 0);
    affinities[a]?.set(b, weight);
    affinities[b]?.set(a, weight);
  };
  const results = new Map(
    links.flatMap(({ kind, row, target }) => (kind === 'field' ? [[row, target]] : [])),
  );
  for (const { source, target, kind, row } of links) {
    // A mutation's input belongs with what the mutation returns, and not with all other inputs.
    join(
      kind === 'argument' && nodes[indexOf.get(source) ?? -1]?.isRoot ? results.get(row) : source,
      target,
      () => 1,
    );
  }
  // Everything touches a hub such as `Node`, so its edges say little about what belongs together.
  affinities.forEach((neighbours) => {
    for (const other of neighbours.keys())
      neighbours.set(other, 1 / Math.sqrt(Math.max(neighbours.size, affinities[other]?.size ?? 1)));
  });
  for (const [id, subject] of subjects) join(id, subject, (old) => old + NAME_AFFINITY);
  return affinities;
}

/** The keys are indices: graphology keeps them in plain objects, where `constructor` would be trouble. */
function detect(members: readonly number[], affinities: Affinities): number[][] {
  const graph = new UndirectedGraph<Record<string, never>, { weight: number }>();
  for (const index of members) graph.addNode(index);
  for (const index of members) {
    for (const [other, weight] of affinities[index] ?? [])
      if (index < other && graph.hasNode(other)) graph.addEdge(index, other, { weight });
  }
  const membership = louvain(graph, { resolution: 1.3, rng: seededRandom() });
  const groups = new Map<number | undefined, number[]>();
  for (const index of members) {
    const group = groups.get(membership[index]) ?? [];
    group.push(index);
    groups.set(membership[index], group);
  }
  return [...groups.values()];
}

function split(group: number[], affinities: Affinities): number[][] {
  const parts = group.length > MOST_CARDS ? absorbSmallGroups(detect(group, affinities), affinities) : [];
  return parts.length > 1 ? parts.flatMap((part) => split(part, affinities)) : [group];
}

function absorbSmallGroups(groups: number[][], affinities: Affinities): number[][] {
  const groupOf = new Map(groups.flatMap((group) => group.map((index) => [index, group] as const)));
  for (const group of groups.toSorted((a, b) => a.length - b.length)) {
    if (group.length >= leastCards(affinities)) continue;
    const pulls = new Map<number[] | undefined, number>();
    for (const [other, weight] of group.flatMap((index) => [...(affinities[index] ?? [])])) {
      if (groupOf.has(other) && groupOf.get(other) !== group)
        pulls.set(groupOf.get(other), (pulls.get(groupOf.get(other)) ?? 0) + weight);
    }
    const host = [...pulls].sort((a, b) => b[1] - a[1])[0]?.[0];
    if (!host) continue;
    for (const index of group.splice(0)) {
      host.push(index);
      groupOf.set(index, host);
    }
  }
  return groups.filter((group) => group.length > 0);
}
