import { findPart } from '../../model/coordinates';
import type { Model } from '../../model/model';
import { memberCoordinate, type Part } from '../../model/parts';
import { rangeOf } from '../../syntax/block';
import { withLineEnds } from '../../text/lines';
import { freeName, freeTypeName } from '../addDefinition';
import { addMember } from '../addMember';
import { type Edit, planOf, Refusal, requireDefinition, requirePart } from '../edit';
import { insertBlockAfter } from '../writing/blocks';
import { BlockWriter } from '../writing/BlockWriter';

/** Copies a definition with its extensions, or a member, as it is written and under a new name. */
export function duplicate(coordinate: string): Edit {
  return (model) => {
    const part = requirePart(model, coordinate);
    if (!part.nameNode || part.role === 'union-member')
      throw new Refusal(`\`${coordinate}\` has no name of its own, so it cannot be duplicated.`);
    if (part.role !== 'head') {
      const isTaken = (name: string): boolean =>
        findPart(model, memberCoordinate(part.parent.coordinate, part.role, name)) !== undefined;
      const name = freeName(part.name + (part.name === part.name.toUpperCase() ? '_COPY' : 'Copy'), isTaken);
      return addMember(part.parent.coordinate, renamedCopy(model, part, name), { after: coordinate })(model);
    }
    const { heads } = requireDefinition(model, coordinate);
    const name = freeTypeName(model, `${part.name}Copy`);
    const edits = insertBlockAfter(model, part.block, ({ blockGap }) =>
      heads.map((head) => renamedCopy(model, head, name)).join(withLineEnds(blockGap, '\n')),
    );
    return planOf(edits, part.kind === 'directive' ? `@${name}` : name);
  };
}

function renamedCopy(model: Model, { block, node, nameNode }: Part, name: string): string {
  const writer = new BlockWriter(model, block);
  const whole = writer.range(node);
  const { start, end } = writer.range(rangeOf(nameNode ?? node));
  return writer.excerpt(whole, [{ start, end, text: name }]);
}
