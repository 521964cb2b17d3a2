import { type ConstDirectiveNode, type ConstValueNode, Kind, type NameNode, type TypeNode } from 'graphql';
import { rangeOf } from '../syntax/block';
import type { Range } from '../text/textEdit';
import { findPart } from './coordinates';
import type { Model } from './model';
import { memberCoordinate, namedTypeOf, type Part, partsIn } from './parts';
import { headsOf } from './references';

/** A directive, one of its arguments, an enum value or an input field, named in an applied directive or a default. */
export interface Mention {
  /** What is named. */
  readonly coordinate: string;
  /** The name alone, in the part's block. */
  readonly range: Range;
  /** The part whose default value or directive holds it. */
  readonly part: Part;
  /** The applied directive that holds it. `undefined` in a default value. */
  readonly directive: ConstDirectiveNode | undefined;
}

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
  let directive: ConstDirectiveNode | undefined;

  function visitEntry(coordinate: string, name: NameNode, value: ConstValueNode): void {
    mentions.push({ coordinate, range: rangeOf(name), part, directive });
    const declared = findPart(model, coordinate);
    if (declared && declared.role !== 'head' && declared.type) visitValue(value, declared.type);
  }

  function visitValue(value: ConstValueNode, type: TypeNode): void {
    const typeName = namedTypeOf(type).name.value;
    if (value.kind === Kind.LIST) for (const item of value.values) visitValue(item, type);
    if (value.kind === Kind.ENUM) {
      mentions.push({ coordinate: `${typeName}.${value.value}`, range: rangeOf(value), part, directive });
    }
    if (value.kind === Kind.OBJECT) {
      for (const field of value.fields)
        visitEntry(`${typeName}.${field.name.value}`, field.name, field.value);
    }
  }

  if (part.role !== 'head' && part.type && part.defaultValue) visitValue(part.defaultValue, part.type);
  for (directive of part.directives) {
    const coordinate = `@${directive.name.value}`;
    mentions.push({ coordinate, range: rangeOf(directive.name), part, directive });
    for (const { name, value } of directive.arguments ?? []) {
      visitEntry(memberCoordinate(coordinate, 'argument', name.value), name, value);
    }
  }
  return mentions;
}
