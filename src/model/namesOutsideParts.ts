import { isExecutableDefinitionNode } from 'graphql';
import { type Block, isBroken } from '../syntax/block';
import { readWords } from '../syntax/words';
import { locateBlock, type Place, placeIn } from './coordinates';
import { blocksOf, type Model } from './model';
import { type NameInBlock, namesInOperation } from './operationNames';
import { headOf } from './parts';
import { unparsedNames } from './unparsedNames';

/** The names that no part of the model holds: those in operations, in fragments and in text with a syntax error. */
export function namesOutsideParts(model: Model, block: Block): NameInBlock[] {
  const { node, text } = block;
  if (holdsUnionMembers(model, block))
    return readWords(text).flatMap((word) =>
      word.kind === 'name' ? { coordinate: word.text, range: word } : [],
    );
  return [
    ...(node && isExecutableDefinitionNode(node) ? namesInOperation(model, node) : []),
    ...(isBroken(block) ? unparsedNames(block) : []),
  ];
}

/** Where those names stand for any of these coordinates. */
export function placesOutsideParts(model: Model, coordinates: ReadonlySet<string>): Place[] {
  return blocksOf(model)
    .filter((block) => !headOf(block) || isBroken(block))
    .flatMap((block) =>
      namesOutsideParts(model, block).flatMap(({ coordinate, range }) =>
        coordinates.has(coordinate) ? placeIn(model, block, range) : [],
      ),
    );
}

/** `union U { A B }` parses, as a union without members and a query. Whether a block is that query. */
export function holdsUnionMembers(model: Model, block: Block): boolean {
  if (!/^\{[\w\s,|]+\}$/.test(block.text)) return false;
  const { file, index } = locateBlock(model, block);
  const previous = file.blocks[index - 1];
  const union = previous && headOf(previous.block);
  return union?.kind === 'union' && union.members.length === 0;
}
