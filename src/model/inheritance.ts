import { Kind, type TypeNode } from 'graphql';
import { findPart } from './coordinates';
import type { Definition, Model } from './model';
import { headAbove, type Member, type Part, partsIn } from './parts';
import { implementersOf } from './references';

/** The same field or argument in each type that implements the member's interface. */
export function implementationsOf(model: Model, member: Member): Member[] {
  const { kind, name } = headAbove(member);
  return kind === 'interface'
    ? counterpartsIn(
        model,
        member,
        implementersOf(model, name).map((type) => type.name),
      )
    : [];
}

/** A part's coordinate, and the same in each type that implements its interface, whether or not that writes it. */
export function withImplementations(model: Model, part: Part): Set<string> {
  const { kind, name } = headAbove(part);
  const implementers = kind === 'interface' && part.role !== 'head' ? implementersOf(model, name) : [];
  return new Set([
    part.coordinate,
    ...implementers.map((type) => type.name + part.coordinate.slice(name.length)),
  ]);
}

/** The same field or argument in each interface that the member's type implements. */
export function declarationsOf(model: Model, member: Member): Member[] {
  const { name } = headAbove(member);
  const interfaces = model.definitions.get(name)?.interfaces ?? [];
  return counterpartsIn(
    model,
    member,
    interfaces.filter((other) => other !== name),
  );
}

/** A member, and the same one in the other blocks that a dialect merges with its own. */
export function withOverridden(model: Model, member: Member): Member[] {
  const own = headAbove(member);
  const others = model.dialect.merges
    ? (model.definitions.get(own.coordinate)?.heads ?? []).filter((head) => head !== own)
    : [];
  return [
    member,
    ...others.flatMap(
      (head) =>
        partsIn(head).find(
          (part): part is Member => part.role !== 'head' && part.coordinate === member.coordinate,
        ) ?? [],
    ),
  ];
}

/** An interface and all that it implements, however indirectly; itself first. */
export function withAncestors(model: Model, name: string): Definition[] {
  const found = new Map<string, Definition>();
  const visit = (current: string): void => {
    const type = model.definitions.get(current);
    if (type?.kind !== 'interface' || found.has(current)) return;
    found.set(current, type);
    type.interfaces.forEach(visit);
  };
  visit(name);
  return [...found.values()];
}

/** The fields that a type has from its interfaces without writing them, in a dialect that does that. */
export function inheritedFields(model: Model, type: Definition): Member[] {
  if (!model.dialect.inheritsFields || type.interfaces.length === 0) return [];
  const fields = new Map<string, Member>();
  const parents = type.interfaces
    .flatMap((name) => withAncestors(model, name))
    .filter((parent) => parent !== type);
  for (const field of parents.flatMap(({ members }) => members))
    if (!fields.has(field.name)) fields.set(field.name, field);
  for (const { name } of type.members) fields.delete(name);
  return [...fields.values()];
}

/** Whether a field of one type may implement a field of the other. */
export function isSubtype(model: Model, sub: TypeNode, of: TypeNode): boolean {
  if (sub.kind === Kind.NON_NULL_TYPE)
    return isSubtype(model, sub.type, of.kind === Kind.NON_NULL_TYPE ? of.type : of);
  if (sub.kind === Kind.LIST_TYPE) return of.kind === Kind.LIST_TYPE && isSubtype(model, sub.type, of.type);
  if (of.kind !== Kind.NAMED_TYPE) return false;
  const [name, wider] = [sub.name.value, model.definitions.get(of.name.value)];
  if (wider?.kind === 'union' && wider.members.some((member) => member.name === name)) return true;
  return name === of.name.value || (model.definitions.get(name)?.interfaces.includes(of.name.value) ?? false);
}

function counterpartsIn(model: Model, member: Member, types: readonly string[]): Member[] {
  const path = member.coordinate.slice(headAbove(member).name.length);
  return types.flatMap((type) => {
    const part = findPart(model, type + path);
    return part && part.role !== 'head' ? [part] : [];
  });
}
