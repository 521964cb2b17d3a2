import { DIALECTS } from '../dialects/allDialects';
import type { Dialect } from '../dialects/dialect';
import { type Head, namedTypeOf, type Part } from './parts';

const DETECTION_MARKERS = new Set(
  Object.values(DIALECTS).flatMap(({ detectionMarkers }) => detectionMarkers),
);

const cache = new WeakMap<Head, readonly string[]>();

export function detectionMarkersIn(head: Head): readonly string[] {
  let found = cache.get(head);
  if (!found) cache.set(head, (found = gatherWords(head, []).filter((word) => DETECTION_MARKERS.has(word))));
  return found;
}

function gatherWords(part: Part, words: string[]): string[] {
  if (part.role !== 'head' && part.type) words.push(namedTypeOf(part.type).name.value);
  for (const { name, arguments: given = [] } of part.directives) {
    words.push(`@${name.value}`);
    for (const argument of given) words.push(`@${name.value}(${argument.name.value}:)`);
  }
  for (const member of part.members) gatherWords(member, words);
  return words;
}

/** The dialect whose detection markers the schema uses most without declaring them. One that declares all it uses is standard. */
export function detectDialect(heads: readonly Head[], isDefined: (coordinate: string) => boolean): Dialect {
  const used = new Set<string>();
  for (const head of heads) for (const word of detectionMarkersIn(head)) used.add(word);
  let [best, most] = [DIALECTS.standard, 0];
  for (const dialect of used.size > 0 ? Object.values(DIALECTS) : []) {
    const present = dialect.detectionMarkers.filter((word) => used.has(word));
    const undeclared = present.filter((word) => !isDefined(word.replace(/\(.*/, '')));
    const count = dialect.isOftenDeclared && present.length > 1 ? present.length : undeclared.length;
    if (count > most) [best, most] = [dialect, count];
  }
  return best;
}
