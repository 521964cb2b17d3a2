import { DIALECTS } from '../dialects/allDialects';
import type { Dialect } from '../dialects/dialect';
import { type Head, namedTypeOf, partsIn } from './parts';

const TELLTALES = new Set(Object.values(DIALECTS).flatMap(({ telltales }) => telltales));

const cache = new WeakMap<Head, readonly string[]>();

export function telltalesIn(head: Head): readonly string[] {
  let found = cache.get(head);
  if (!found) {
    const used = partsIn(head).flatMap((part) => [
      ...(part.role !== 'head' && part.type ? [namedTypeOf(part.type).name.value] : []),
      ...part.directives.flatMap(({ name, arguments: given = [] }) => [
        `@${name.value}`,
        ...given.map((argument) => `@${name.value}(${argument.name.value}:)`),
      ]),
    ]);
    cache.set(head, (found = used.filter((word) => TELLTALES.has(word))));
  }
  return found;
}

/** The dialect whose telltales the schema uses most without declaring them. One that declares all it uses is standard. */
export function detectDialect(heads: readonly Head[], isDefined: (coordinate: string) => boolean): Dialect {
  const used = new Set<string>();
  for (const head of heads) for (const word of telltalesIn(head)) used.add(word);
  let [best, most] = [DIALECTS.standard, 0];
  for (const dialect of used.size > 0 ? Object.values(DIALECTS) : []) {
    const present = dialect.telltales.filter((word) => used.has(word));
    const undeclared = present.filter((word) => !isDefined(word.replace(/\(.*/, '')));
    const count = dialect.isOftenDeclared && present.length > 1 ? present.length : undeclared.length;
    if (count > most) [best, most] = [dialect, count];
  }
  return best;
}
