import type { Definition, Model } from '../../model/model';
import { addTo } from '../../lib/addTo';
import { isId, outlineOf, purposeOf } from './outline';
import { isComposite } from './wrappers';

const PAYLOAD_NAME = /(payload|response|result|output|success)$/i;
const ERROR_NAME =
  /(error|exception|failure|problem|violation)s?(_?(item|detail|info|type|interface|union)s?)?$/i;
const NAMESPACE_NAME = /(quer(y|ies)|mutations?)$/i;
/** A mutation's result with more fields of its own than this, and no telling name, is a subject. */
const MOST_OWN_FIELDS = 2;

/** The types that only carry a root field's answer, with their errors and their unions. */
export function findPayloads(model: Model, isFolded: (name: string) => boolean): Set<string> {
  const users = findUsers(model);
  const roots = new Set(model.roots.values());
  const mutations = new Set([model.roots.get('mutation')]);
  // A type that only groups a root's fields, as `Mutation.cart: CartMutations` does, counts as a root here.
  for (const [name, list] of users) {
    if (!NAMESPACE_NAME.test(name) || !list.every((user) => roots.has(user))) continue;
    roots.add(name);
    if (list.every((user) => mutations.has(user))) mutations.add(name);
  }

  const payloads = new Set<string>();
  const isPayload = (definition: Definition): boolean => {
    const { name, kind } = definition;
    const list = users.get(name) ?? [];
    if (!list.every((user) => roots.has(user) || payloads.has(user) || isFolded(user))) return false;
    const fields = outlineOf(definition);
    const isNamed = (other: string): boolean => PAYLOAD_NAME.test(other) || ERROR_NAME.test(other);
    const isOfMutations = list.length > 0 && list.every((user) => mutations.has(user));
    if (kind === 'union') return isOfMutations || fields.some(({ type }) => isNamed(type));
    if (fields.some(isId)) return isOfMutations && isNamed(name);
    if (list.length === 0 && kind === 'object') return /payload$/i.test(name);
    // The items of a list are its subject, whatever their name.
    if (list.some(isFolded)) return false;
    if (isNamed(name)) return true;
    const own = fields.filter((field) => purposeOf(field) === 'data' && !isComposite(model, field.type));
    return isOfMutations && own.length < fields.length && own.length <= MOST_OWN_FIELDS;
  };

  let rest = [...model.definitions.values()].filter(
    ({ name }) => isComposite(model, name) && !roots.has(name) && !isFolded(name),
  );
  // An error is known for plumbing only once the payloads that hold it are.
  for (let found = rest.filter(isPayload); found.length > 0; found = rest.filter(isPayload)) {
    for (const { name } of found) payloads.add(name);
    rest = rest.filter(({ name }) => !payloads.has(name));
  }
  return payloads;
}

/** By type, the others that return it, hold it as a member or implement it. */
function findUsers(model: Model): Map<string, string[]> {
  const users = new Map<string, string[]>();
  const add = (used: string, user: string): void => {
    if (used !== user) addTo(users, used, user);
  };
  for (const definition of model.definitions.values()) {
    for (const { type } of outlineOf(definition)) add(type, definition.name);
    for (const name of definition.interfaces) add(name, definition.name);
  }
  return users;
}
