import type { NamedTypeNode } from 'graphql';
import type { DefinitionKind } from './kinds';
import type { Definition, Model } from './model';
import { type Head, type MemberRole, namedTypeOf, type Part, partsIn } from './parts';

export type ReferenceRole = Exclude<MemberRole, 'enum-value'> | 'implements';

/** One mention of a type by name. */
export interface Reference {
  readonly name: string;
  readonly node: NamedTypeNode;
  readonly role: ReferenceRole;
  /** The member that has this type, or the head that implements it. */
  readonly part: Part;
}

const INPUT_KINDS: readonly DefinitionKind[] = ['scalar', 'enum', 'input'];

/** The kinds of type that may stand in each role. */
export const LEGAL_KINDS: Readonly<Record<ReferenceRole, readonly DefinitionKind[]>> = {
  field: ['scalar', 'enum', 'object', 'interface', 'union'],
  argument: INPUT_KINDS,
  'input-field': INPUT_KINDS,
  'union-member': ['object'],
  root: ['object'],
  implements: ['interface'],
};

const cache = new WeakMap<Head, readonly Reference[]>();

export function referencesIn(head: Head): readonly Reference[] {
  let references = cache.get(head);
  if (!references) cache.set(head, (references = partsIn(head).flatMap(referencesOn)));
  return references;
}

/** Every head in the design, the schema's included. */
export function headsOf(model: Model): Head[] {
  const heads = [...(model.schema?.heads ?? [])];
  for (const definition of model.definitions.values()) for (const head of definition.heads) heads.push(head);
  return heads;
}

export function referencesTo(model: Model, name: string): Reference[] {
  const found: Reference[] = [];
  for (const head of headsOf(model))
    for (const reference of referencesIn(head)) if (reference.name === name) found.push(reference);
  return found;
}

/** The types that list an interface. In a valid schema that is all of them, however indirect. */
export function implementersOf(model: Model, name: string): Definition[] {
  return [...model.definitions.values()].filter(
    (type) => type.name !== name && type.interfaces.includes(name),
  );
}

/** Those of the part itself, without its members'. */
export function referencesOn(part: Part): Reference[] {
  if (part.role === 'head')
    return part.interfaces.map((node) => ({ name: node.name.value, node, role: 'implements', part }));
  if (!part.type || part.role === 'enum-value') return [];
  const node = namedTypeOf(part.type);
  return [{ name: node.name.value, node, role: part.role, part }];
}
