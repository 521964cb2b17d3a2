import { type ConstValueNode, Kind, type TypeNode } from 'graphql';
import { lookUp, type Model } from '../model/model';
import type { Member } from '../model/parts';

/** Defaults within defaults can multiply, so they are followed only this far. */
const DEEPEST_FILLING = 5;

interface Named {
  readonly name: { readonly value: string };
  readonly value: ConstValueNode;
}

/** One spelling for all the literals that the spec's input coercion makes the same value of. */
export function canonicalValue(
  model: Model,
  value: ConstValueNode,
  type: TypeNode | undefined,
  filling: readonly Member[] = [],
): string {
  if (value.kind === Kind.NULL) return 'null';
  if (type?.kind === Kind.NON_NULL_TYPE) return canonicalValue(model, value, type.type, filling);
  if (value.kind === Kind.LIST || type?.kind === Kind.LIST_TYPE) {
    const items = value.kind === Kind.LIST ? value.values : [value];
    const itemType = type?.kind === Kind.LIST_TYPE ? type.type : undefined;
    return `[${items.map((item) => canonicalValue(model, item, itemType, filling)).join()}]`;
  }
  const typeName = type?.name.value;
  switch (value.kind) {
    case Kind.OBJECT:
      return canonicalFields(model, value.fields, typeName, filling);
    case Kind.INT:
      // Digits stay digits, since an ID or a custom scalar may have more than a float holds.
      return typeName === 'ID'
        ? `"${value.value}"`
        : typeName === 'Float'
          ? String(Number(value.value))
          : value.value;
    case Kind.FLOAT:
      return String(Number(value.value));
    case Kind.STRING:
      return JSON.stringify(value.value);
    default:
      return String(value.value);
  }
}

/** An input object's fields or a directive's arguments, by name and with the defaults that `owner` declares for the rest. */
export function canonicalFields(
  model: Model,
  given: readonly Named[],
  owner: string | undefined,
  filling: readonly Member[] = [],
): string {
  const declared = (owner === undefined ? undefined : lookUp(model, owner))?.members ?? [];
  const entries = new Map<string, string>();
  for (const { name, value } of given) {
    const type = declared.find((member) => member.name === name.value)?.type;
    entries.set(name.value, canonicalValue(model, value, type, filling));
  }
  for (const member of declared) {
    // Defaults that lead back to themselves are an error in the schema, and must not hang the comparison.
    if (
      entries.has(member.name) ||
      !member.defaultValue ||
      filling.includes(member) ||
      filling.length >= DEEPEST_FILLING
    )
      continue;
    entries.set(member.name, canonicalValue(model, member.defaultValue, member.type, [...filling, member]));
  }
  return `{${[...entries]
    .map(([name, value]) => `${name}:${value}`)
    .sort()
    .join()}}`;
}
