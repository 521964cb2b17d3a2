import type { DirectiveDefinitionNode, NameNode, Token } from 'graphql';
import { declarationNode } from '../model/directives';
import type { Model } from '../model/model';
import { insertAt } from '../text/textEdit';
import { type Edit, planOf, Refusal, requireDefinition } from './edit';
import { appendDelimited, removeDelimited } from './writing/delimitedList';
import { tokenBefore } from './writing/neighbours';
import { removeItem } from './writing/removal';
import { BlockWriter } from './writing/BlockWriter';

/** Allows or forbids a directive at one location. */
export function setLocation(coordinate: string, location: string, isAllowed: boolean): Edit {
  return (model) => {
    const { writer, node, last } = requireDeclaration(model, coordinate);
    const listed = node.locations.find(({ value }) => value === location);
    if (isAllowed) return planOf(listed ? [] : writer.write(appendDelimited(writer, last, '|', location)));
    if (!listed) return planOf([]);
    if (node.locations.length === 1)
      throw new Refusal(
        `\`${coordinate}\` needs at least one location. Add another before removing this one.`,
      );
    return planOf(writer.write(removeDelimited(writer, node.locations, listed)));
  };
}

export function setRepeatable(coordinate: string, isRepeatable: boolean): Edit {
  return (model) => {
    const { writer, node, on } = requireDeclaration(model, coordinate);
    if (node.repeatable === isRepeatable) return planOf([]);
    const edit = isRepeatable
      ? insertAt(writer.range(on).start, 'repeatable ')
      : removeItem(writer.text, writer.item(tokenBefore(on) ?? on));
    return planOf(writer.write([edit]));
  };
}

function requireDeclaration(
  model: Model,
  coordinate: string,
): { writer: BlockWriter; node: DirectiveDefinitionNode; on: Token; last: NameNode } {
  const definition = requireDefinition(model, coordinate);
  const node = declarationNode(definition);
  const [first, last] = [node?.locations[0], node?.locations.at(-1)];
  const before = first && tokenBefore(first);
  const on = before?.value === 'on' ? before : before && tokenBefore(before);
  if (!node || !last || !on)
    throw new Refusal(
      `\`${coordinate}\` has no list of locations that can be read. Finish it in the editor.`,
    );
  return { writer: new BlockWriter(model, definition.base.block), node, on, last };
}
