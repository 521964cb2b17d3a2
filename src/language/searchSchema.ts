import { descriptionOf } from '../model/descriptions';
import type { Definition, Model } from '../model/model';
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
  readonly loweredName: string;
  readonly isType: boolean;
  readonly description: string;
}

/** A shorter query would match almost every description. */
const LEAST_FOR_DESCRIPTIONS = 3;

const indexes = new WeakMap<Definition, Entry[]>();

function entriesOf(model: Model, definition: Definition): Entry[] {
  let entries = indexes.get(definition);
  if (!entries) {
    const parts = [definition.base, ...definition.members.filter(({ role }) => role !== 'union-member')];
    entries = parts.map((part) => {
      const name = part.role === 'head' ? part.coordinate : part.name;
      return {
        coordinate: part.coordinate,
        lowered: part.coordinate.toLowerCase(),
        name,
        loweredName: name.toLowerCase(),
        isType: part.role === 'head',
        description: descriptionOf(model, part) ?? '',
      };
    });
    indexes.set(definition, entries);
  }
  return entries;
}

/** A search of types, members and descriptions, the best match first. `Album.tr` searches by coordinate. */
export function searchOf(model: Model): (query: string, most: number) => Match[] {
  const entries = [...model.definitions.values()].flatMap((definition) => entriesOf(model, definition));
  let last = { query: '', found: entries };
  return (query, most) => {
    // Another letter can only narrow the matches, unless it changes what is searched.
    const isNarrower = query.startsWith(last.query) && scopeOf(query) === scopeOf(last.query);
    const found = search(isNarrower ? last.found : entries, query);
    last = { query, found: [...found.keys()] };
    return [...found.values()].sort((a, b) => b.score - a.score).slice(0, most);
  };
}

function scopeOf(query: string): string {
  return [query.includes('.'), query.includes(' '), query.length < LEAST_FOR_DESCRIPTIONS].join();
}

function search(entries: readonly Entry[], query: string): Map<Entry, Match> {
  const byCoordinate = /[. ]/.test(query);
  const words =
    query.length < LEAST_FOR_DESCRIPTIONS
      ? undefined
      : new RegExp(query.replace(/[^\w\s]/g, '\\$&').replace(/\s+/g, '\\s+'), 'i');
  const scoreOf = scorerFor(query);
  const scoreAsOneWord = scorerFor(query.replaceAll(' ', ''));
  const matches = new Map<Entry, Match>();
  for (const entry of entries) {
    const { coordinate, lowered, name, loweredName, isType, description } = entry;
    const score = Math.max(
      byCoordinate ? scoreOf(coordinate, lowered) : 0,
      query.includes('.') ? 0 : scoreAsOneWord(name, loweredName),
    );
    const at = score < 2 && words ? description.search(words) : -1;
    if (at !== -1)
      matches.set(entry, {
        coordinate,
        score: isType ? 1.9 : 1.8,
        excerpt: `${at > 20 ? '…' : ''}${description.slice(Math.max(0, at - 20), at + 50)}`,
      });
    else if (score > 0) matches.set(entry, { coordinate, score: isType ? score : score * 0.7 });
  }
  return matches;
}
