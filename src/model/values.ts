import {
  type ASTNode,
  type ConstArgumentNode,
  type ConstObjectFieldNode,
  type ConstValueNode,
  Kind,
  type TypeNode,
} from 'graphql';
import { rangeOf } from '../syntax/block';
import { findDeclaredPart } from './coordinates';
import { hasFieldSet, mentionsInFieldSet } from './fieldSets';
import type { Mention } from './mention';
import type { Model } from './model';
import { isRequired, memberCoordinate, namedTypeOf, type Part, partsIn } from './parts';
import { headsOf } from './references';

export function mentionsOf(model: Model, coordinate: string, name: string): Mention[] {
  return headsOf(model)
    .filter((head) => head.block.text.includes(name))
    .flatMap(partsIn)
    .flatMap((part) => mentionsOn(model, part))
    .filter((mention) => mention.coordinate === coordinate);
}

/** A literal says nothing of its type, so each is read against the type that its place expects. */
export function mentionsOn(model: Model, part: Part): Mention[] {
  const mentions: Mention[] = [];

  function visitEntry(
    coordinate: string,
    entry: ConstArgumentNode | ConstObjectFieldNode,
    outer: ASTNode,
  ): void {
    mentions.push({ coordinate, range: rangeOf(entry.name), part, holder: entry });
    const declared = findDeclaredPart(model, coordinate);
    if (!declared || declared.role === 'head' || !declared.type) return;
    visitValue(entry.value, declared.type, isRequired(declared) ? outer : entry);
  }

  function visitValue(value: ConstValueNode, type: TypeNode, holder: ASTNode): void {
    const typeName = namedTypeOf(type).name.value;
    if (value.kind === Kind.LIST) for (const item of value.values) visitValue(item, type, item);
    if (value.kind === Kind.ENUM)
      mentions.push({ coordinate: `${typeName}.${value.value}`, range: rangeOf(value), part, holder });
    if (value.kind === Kind.OBJECT) {
      for (const field of value.fields) visitEntry(`${typeName}.${field.name.value}`, field, holder);
    }
  }

  if (part.role !== 'head' && part.type && part.defaultValue)
    visitValue(part.defaultValue, part.type, part.defaultValue);
  for (const directive of part.directives) {
    const coordinate = `@${directive.name.value}`;
    mentions.push({ coordinate, range: rangeOf(directive.name), part, holder: directive });
    if (hasFieldSet(model, directive)) mentions.push(...mentionsInFieldSet(model, part, directive));
    for (const argument of directive.arguments ?? []) {
      visitEntry(memberCoordinate(coordinate, 'argument', argument.name.value), argument, directive);
    }
  }
  return mentions;
}
