import {
  type ArgumentNode,
  type DirectiveNode,
  type ExecutableDefinitionNode,
  Kind,
  type NameNode,
  type SelectionSetNode,
  type TypeNode,
  type ValueNode,
} from 'graphql';
import { rangeOf } from '../syntax/block';
import type { Range } from '../text/textEdit';
import { cardOf, findDeclaredPart } from './coordinates';
import { inheritedFields } from './inheritance';
import type { Model } from './model';
import { memberCoordinate, namedTypeOf, partsIn } from './parts';

/** A name in a block, and the coordinate of what it stands for. */
export interface NameInBlock {
  readonly coordinate: string;
  readonly range: Range;
}

/** The types, fields, arguments, enum values and directives that an operation or fragment names. It need not be valid. */
export function namesInOperation(model: Model, node: ExecutableDefinitionNode): NameInBlock[] {
  const names: NameInBlock[] = [];

  function add(coordinate: string, name: NameNode | ValueNode): string {
    names.push({ coordinate, range: rangeOf(name) });
    return coordinate;
  }

  function visitType(type: TypeNode): string {
    const { name } = namedTypeOf(type);
    return add(name.value, name);
  }

  function visitValue(value: ValueNode, type: string): void {
    if (value.kind === Kind.ENUM) add(`${type}.${value.value}`, value);
    if (value.kind === Kind.LIST) for (const item of value.values) visitValue(item, type);
    if (value.kind !== Kind.OBJECT) return;
    for (const { name, value: inner } of value.fields)
      visitValue(inner, typeAt(model, add(`${type}.${name.value}`, name)));
  }

  function visitArguments(owner: string, given: readonly ArgumentNode[] = []): void {
    for (const { name, value } of given)
      visitValue(value, typeAt(model, add(memberCoordinate(owner, 'argument', name.value), name)));
  }

  function visitDirectives(directives: readonly DirectiveNode[] = []): void {
    for (const { name, arguments: given } of directives) visitArguments(add(`@${name.value}`, name), given);
  }

  function visitSelections({ selections }: SelectionSetNode, parent: string): void {
    for (const selection of selections) {
      visitDirectives(selection.directives);
      if (selection.kind === Kind.INLINE_FRAGMENT)
        visitSelections(
          selection.selectionSet,
          selection.typeCondition ? visitType(selection.typeCondition) : parent,
        );
      if (selection.kind !== Kind.FIELD) continue;
      const field = add(`${parent}.${selection.name.value}`, selection.name);
      visitArguments(field, selection.arguments);
      if (selection.selectionSet) visitSelections(selection.selectionSet, typeAt(model, field));
    }
  }

  for (const { type, defaultValue, directives } of node.variableDefinitions ?? []) {
    const name = visitType(type);
    if (defaultValue) visitValue(defaultValue, name);
    visitDirectives(directives);
  }
  visitDirectives(node.directives);
  visitSelections(
    node.selectionSet,
    node.kind === Kind.FRAGMENT_DEFINITION
      ? visitType(node.typeCondition)
      : (model.roots.get(node.operation) ?? ''),
  );
  return names;
}

/** The named type of a field or argument. Empty if the schema has none such, so that nothing below it is matched. */
function typeAt(model: Model, coordinate: string): string {
  const owner = model.definitions.get(cardOf(coordinate));
  const path = coordinate.slice(cardOf(coordinate).length);
  const part =
    findDeclaredPart(model, coordinate) ??
    (owner &&
      inheritedFields(model, owner)
        .flatMap(partsIn)
        .find((other) => other.coordinate.endsWith(path)));
  return part && part.role !== 'head' && part.type ? namedTypeOf(part.type).name.value : '';
}
