import { findDefinition, findPart } from './coordinates';
import type { Mention } from './mention';
import type { Model } from './model';
import { type Reference, referencesTo } from './references';
import { mentionsOf } from './values';

/** A place that names something: a type by reference, anything else by a mention in a value. */
export type Use = Reference | Mention;

export function usesOf(model: Model, coordinate: string): Use[] {
  const part = findPart(model, coordinate);
  if (!part) return [];
  if (part.role === 'head' && part.kind !== 'directive') return referencesTo(model, coordinate);
  const isDirective = findDefinition(model, coordinate)?.kind === 'directive';
  const isNamedInValues =
    isDirective ||
    part.role === 'enum-value' ||
    part.role === 'input-field' ||
    (part.role === 'field' && model.dialect.hasFieldSets);
  return isNamedInValues ? mentionsOf(model, coordinate, part.name) : [];
}

/** Whether a coordinate is the other one or lies inside it. */
export function isWithin(coordinate: string, outer: string): boolean {
  return coordinate.startsWith(outer) && /^[.(]?$/.test(coordinate.charAt(outer.length));
}

/** The uses that would be left dangling if all of these went. */
export function usesOutside(model: Model, coordinates: readonly string[]): Use[] {
  return coordinates
    .flatMap((coordinate) => usesOf(model, coordinate))
    .filter(({ part }) => !coordinates.some((outer) => isWithin(part.coordinate, outer)));
}
