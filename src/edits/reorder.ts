import type { ASTNode } from 'graphql';
import { appliedAt } from '../model/directives';
import type { Model } from '../model/model';
import type { Part } from '../model/parts';
import { replaceRange, type TextEdit } from '../text/textEdit';
import { type Edit, type Plan, planOf, Refusal, requireDefinition, requirePart } from './edit';
import { type Item, trimmingsOf } from './writing/neighbours';
import { BlockWriter } from './writing/BlockWriter';

/** Towards the start of the text, or towards its end. */
export type Direction = -1 | 1;

/** Swaps a member with its neighbour, or a definition with the block beside it. Their comments go with them. */
export function reorder(coordinate: string, direction: Direction): Edit {
  return (model) => {
    const part = requirePart(model, coordinate);
    if (part.role !== 'head')
      return swapInList(
        model,
        part,
        part.parent.members.map(({ node }) => node),
        part.node,
        direction,
        coordinate,
      );
    const writer = new BlockWriter(model, part.block);
    const other = writer.neighbour(direction) ?? refuseAtEnd(coordinate, direction, 'file');
    return planOf(writer.write(swap(writer.text, writer.whole, other)));
  };
}

export function reorderInterface(typeName: string, interfaceName: string, direction: Direction): Edit {
  return (model) => {
    for (const head of requireDefinition(model, typeName).heads) {
      const node = head.interfaces.find(({ name }) => name.value === interfaceName);
      if (node) return swapInList(model, head, head.interfaces, node, direction, interfaceName);
    }
    throw new Refusal(`\`${typeName}\` does not implement \`${interfaceName}\`.`);
  };
}

export function reorderDirective(coordinate: string, index: number, direction: Direction): Edit {
  return (model) => {
    const applied = appliedAt(model, coordinate)[index];
    if (!applied) throw new Refusal(`\`${coordinate}\` no longer has that directive.`);
    return swapInList(
      model,
      applied.part,
      applied.part.directives,
      applied.node,
      direction,
      `@${applied.node.name.value}`,
    );
  };
}

function swapInList(
  model: Model,
  part: Part,
  nodes: readonly ASTNode[],
  node: ASTNode,
  direction: Direction,
  name: string,
): Plan {
  const other = nodes[nodes.indexOf(node) + direction];
  if (!other) refuseAtEnd(name, direction, 'list');
  const writer = new BlockWriter(model, part.block);
  return planOf(writer.write(swap(writer.text, writer.item(node), writer.item(other))));
}

function refuseAtEnd(name: string, direction: Direction, within: string): never {
  throw new Refusal(`\`${name}\` is already ${direction < 0 ? 'first' : 'last'} in its ${within}.`);
}

/** Separators stay where they are, so a list without a final comma does not gain one. */
function swap(text: string, a: Item, b: Item): TextEdit[] {
  const [ofA, ofB] = [trimmingsOf(text, a), trimmingsOf(text, b)];
  const pairs = [
    ...(ofA && ofB ? [[ofA.above, ofB.above] as const] : []),
    [a, b] as const,
    ...(ofA && ofB ? [[ofA.trailing, ofB.trailing] as const] : []),
  ];
  return pairs.flatMap(([first, second]) => [
    replaceRange(first, text.slice(second.start, second.end)),
    replaceRange(second, text.slice(first.start, first.end)),
  ]);
}
