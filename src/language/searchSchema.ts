import { descriptionOf } from '../model/descriptions';
import type { Model } from '../model/model';
import { scorerFor } from '../model/search';

export interface Match {
  readonly coordinate: string;
  /** As `scorerFor` gives. A member counts a little less than a type, and a description least. */
  readonly score: number;
  /** The words around the match, if it is in the description. */
  readonly excerpt?: string;
}

interface Entry {
  readonly coordinate: string;
  readonly lowered: string;
  readonly name: string;
  readonly isType: boolean;
  readonly description: string;
}

const indexes = new WeakMap<Model, Entry[]>();

function indexOf(model: Model): Entry[] {
  let entries = indexes.get(model);
  if (!entries) {
    const parts = [...model.definitions.values()].flatMap(({ base, members }) => [
      base,
      ...members.filter(({ role }) => role !== 'union-member'),
    ]);
    entries = parts.map((part) => ({
      coordinate: part.coordinate,
      lowered: part.coordinate.toLowerCase(),
      name: part.role === 'head' ? part.coordinate : part.name,
      isType: part.role === 'head',
      description: descriptionOf(model, part) ?? '',
    }));
    indexes.set(model, entries);
  }
  return entries;
}

/** Types, members and descriptions, the best match first. `Album.tr` searches by coordinate. */
export function searchSchema(model: Model, query: string, most: number): Match[] {
  const byCoordinate = /[. ]/.test(query);
  const words =
    query.length < 3 ? undefined : new RegExp(query.replace(/[^\w\s]/g, '\\$&').replace(/\s+/g, '\\s+'), 'i');
  const scoreOf = scorerFor(query);
  const matches: Match[] = [];
  for (const { coordinate, lowered, name, isType, description } of indexOf(model)) {
    const score = byCoordinate ? scoreOf(coordinate, lowered) : scoreOf(name);
    const at = score < 2 && words ? description.search(words) : -1;
    if (at !== -1)
      matches.push({
        coordinate,
        score: isType ? 1.9 : 1.8,
        excerpt: `${at > 20 ? '…' : ''}${description.slice(Math.max(0, at - 20), at + 50)}`,
      });
    else if (score > 0) matches.push({ coordinate, score: isType ? score : score * 0.7 });
  }
  return matches.sort((a, b) => b.score - a.score).slice(0, most);
}
