import { BUILT_IN_SCALARS, INTROSPECTION_TYPE } from './kinds';
import { kindOf, type Model } from './model';
import { headsOf, type ReferenceRole, referencesIn } from './references';

/** Whether the platform makes a type of this name, so that a schema may use it without defining it. */
export function isGenerated(model: Model, name: string): boolean {
  return model.dialect.generates?.(name, (other) => model.definitions.has(other)) ?? false;
}

const cache = new WeakMap<Model, ReadonlyMap<string, ReferenceRole>>();

/** The types that a module names and other modules define, each with a role that it is used in. */
export function externalTypes(model: Model): ReadonlyMap<string, ReferenceRole> {
  let found = cache.get(model);
  if (!found) cache.set(model, (found = model.dialect.isModular ? findExternal(model) : new Map()));
  return found;
}

function findExternal(model: Model): Map<string, ReferenceRole> {
  const found = new Map<string, ReferenceRole>();
  for (const { name, role } of headsOf(model).flatMap(referencesIn)) {
    if (kindOf(model, name) || INTROSPECTION_TYPE.test(name) || found.get(name) === 'implements') continue;
    // `int` is a typo, not another module's type.
    if (!BUILT_IN_SCALARS.some((scalar) => scalar.toLowerCase() === name.toLowerCase()))
      found.set(name, role);
  }
  return found;
}
