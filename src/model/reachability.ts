import { addTo } from '../lib/addTo';
import type { Model } from './model';
import { referencesIn } from './references';

const cache = new WeakMap<Model, ReadonlySet<string>>();

/** The types that a client can meet: from the roots and directives, along references and on to an interface's implementers. */
export function reachableTypes(model: Model): ReadonlySet<string> {
  let reached = cache.get(model);
  if (!reached) cache.set(model, (reached = search(model)));
  return reached;
}

function search({ definitions, roots }: Model): Set<string> {
  const implementers = new Map<string, string[]>();
  for (const { name, interfaces } of definitions.values()) {
    for (const parent of interfaces) addTo(implementers, parent, name);
  }
  const reached = new Set([
    ...roots.values(),
    ...[...definitions.keys()].filter((key) => key.startsWith('@')),
  ]);
  const returned = new Set<string>();
  for (const name of reached) {
    for (const reference of definitions.get(name)?.heads.flatMap(referencesIn) ?? []) {
      reached.add(reference.name);
      // Merely implementing an interface leads to none of its other implementers.
      if (reference.role === 'implements' || returned.has(reference.name)) continue;
      returned.add(reference.name);
      for (const implementer of implementers.get(reference.name) ?? []) reached.add(implementer);
    }
  }
  return reached;
}
