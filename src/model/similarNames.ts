import { distance } from 'fastest-levenshtein';
import { BUILT_IN_SCALARS } from './kinds';

/** The candidate that a name is most likely a typo for, if any is close enough. */
export function findSimilarName(name: string, candidates: Iterable<string>): string | undefined {
  const wanted = name.toLowerCase();
  let best: string | undefined;
  let limit = Math.floor(name.length / 4) + (name.length > 3 ? 1 : 0);
  for (const candidate of candidates) {
    if (Math.abs(candidate.length - name.length) > limit) continue;
    const edits = distance(wanted, candidate.toLowerCase());
    if (edits <= limit) [best, limit] = [candidate, edits - 1];
  }
  return best;
}

/** Names from other languages, which no spelling distance would find. */
const SYNONYMS = new Map([
  ...['integer', 'long'].map((name) => [name, 'Int'] as const),
  ...['number', 'double', 'decimal'].map((name) => [name, 'Float'] as const),
  ['bool', 'Boolean'],
  ['str', 'String'],
  ['text', 'String'],
]);

/** The type that a name is another spelling of, as `string`, `Strng` and `number` are. `Point` is none of `Int`. */
export function findRespelling(name: string, types: readonly string[]): string | undefined {
  const wanted = (SYNONYMS.get(name.toLowerCase()) ?? name).toLowerCase();
  const lacksOneLetterOf = (other: string): boolean =>
    BUILT_IN_SCALARS.includes(other) &&
    name.length > 4 &&
    other.length > name.length &&
    distance(name, other) === 1;
  return types.find((other) => other.toLowerCase() === wanted || lacksOneLetterOf(other));
}

export function findSimilarType(name: string, types: readonly string[]): string | undefined {
  return findSimilarName(name, types) ?? findRespelling(name, types);
}
