import { type Definition, type Model, suppliedIn } from '../model/model';
import { referencesIn } from '../model/references';

/** The part of a schema that graphql-js must see in order to judge some of its definitions. */
export interface Scope {
  /** Problems are reported for these. */
  readonly judged: ReadonlySet<Definition>;
  /** Those, and the ones whose members bear on them. */
  readonly whole: ReadonlySet<Definition>;
  /** Of these, only the kind and the interfaces matter. */
  readonly outlined: ReadonlySet<Definition>;
}

export function wholeScope(model: Model): Scope {
  const all = new Set([...model.definitions.values(), ...(model.schema ? [model.schema] : [])]);
  return { judged: all, whole: new Set([...all, ...suppliedIn(model)]), outlined: new Set() };
}

export function scopeAround(model: Model, coordinates: Iterable<string>): Scope {
  const find = (names: Iterable<string>): Definition[] =>
    [...names].flatMap((name) => model.definitions.get(name) ?? []);
  const judged = new Set([...find(coordinates), ...(model.schema ? [model.schema] : [])]);
  const whole = new Set([
    ...judged,
    ...suppliedIn(model),
    ...find([...model.definitions.keys()].filter((coordinate) => coordinate.startsWith('@'))),
  ]);
  const outlined = new Set<Definition>();
  const include = (target: Definition, isImplemented: boolean): void => {
    const hasFields = target.kind === 'object' || target.kind === 'interface';
    (hasFields && !isImplemented ? outlined : whole).add(target);
  };

  // A set's iteration reaches what is added to it meanwhile.
  for (const root of find(model.roots.values())) include(root, false);
  for (const definition of whole) {
    for (const { name, role } of definition.heads.flatMap(referencesIn)) {
      const target = model.definitions.get(name);
      if (target) include(target, role === 'implements');
    }
  }
  for (const definition of outlined) {
    for (const parent of find(definition.interfaces)) if (parent.kind === 'interface') outlined.add(parent);
  }
  for (const definition of whole) outlined.delete(definition);
  return { judged, whole, outlined };
}
