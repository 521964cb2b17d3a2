import type { Model } from './model';
import { referencesIn } from './references';

/** The coordinates to follow, each with the type that it leads to. */
export type Path = readonly { readonly via: string; readonly to: string }[];

/** Up to `most` of the shortest ways to a type: along fields, into arguments, and from an abstract type to its members. */
export function shortestPaths(model: Model, from: readonly string[], to: string, most = 3): Path[] {
  const implementers = new Map<string, string[]>();
  for (const { name, interfaces } of model.definitions.values()) {
    for (const parent of interfaces) {
      const known = implementers.get(parent);
      if (known) known.push(name);
      else implementers.set(parent, [name]);
    }
  }
  const reached = new Map<string, Path>(from.map((name) => [name, []]));
  const found: Path[] = [];
  for (const [name, path] of reached) {
    if (found[0] && path.length >= found[0].length) break;
    const references = (model.definitions.get(name)?.heads ?? [])
      .flatMap(referencesIn)
      .filter(({ role }) => role !== 'implements');
    const steps = [
      ...references.map((reference) => ({ via: reference.part.coordinate, to: reference.name })),
      ...(implementers.get(name) ?? []).map((implementer) => ({ via: implementer, to: implementer })),
    ];
    for (const step of steps) {
      if (step.to === to) found.push([...path, step]);
      else if (!reached.has(step.to)) reached.set(step.to, [...path, step]);
    }
  }
  // A plain field says more than `node(id:)` and a cast, which reach everything.
  const casts = (path: Path): number => path.filter((step) => step.via === step.to).length;
  return found.sort((a, b) => casts(a) - casts(b)).slice(0, most);
}
