import { wordsOf } from '../text/wording';
import type { Edge } from './edges';

function nameOf({ coordinate, source }: Edge): string {
  return coordinate.slice(source.length + 1);
}

function stemOf(name: string): string {
  return wordsOf(name)
    .filter((word) => word !== 'connection')
    .join('')
    .replace(/ies$/, 'y')
    .replace(/s$/, '');
}

/** The only field that leads there, or else the one that is named after its type. */
function mainOf(edges: readonly Edge[]): Edge | undefined {
  return edges.length === 1 ? edges[0] : edges.find((edge) => stemOf(nameOf(edge)) === stemOf(edge.target));
}

function isDeclaredPair(a: Edge, b: Edge): boolean {
  return (
    (a.inverseHint !== undefined && (a.inverseHint === nameOf(b) || a.inverseHint === b.inverseHint)) ||
    b.inverseHint === nameOf(a)
  );
}

/**
 * Which of the fields from one type to another share a line with one that leads back. A directive decides where there is
 * one. Among several fields that none decides, only the main one is taken for the inverse.
 */
export function pairInverseFields(there: readonly Edge[], back: readonly Edge[]): Map<Edge, Edge> {
  const pairs = new Map<Edge, Edge>();
  const taken = new Set<Edge>();
  for (const edge of there) {
    const inverse = back.find((other) => !taken.has(other) && isDeclaredPair(edge, other));
    if (!inverse) continue;
    pairs.set(edge, inverse);
    taken.add(edge).add(inverse);
  }
  const [a, b] = [there, back].map((edges) =>
    mainOf(edges.filter((edge) => !taken.has(edge) && edge.inverseHint === undefined)),
  );
  if (a && b) pairs.set(a, b);
  return pairs;
}
