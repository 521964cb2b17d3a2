import { describeKind } from '../../model/kinds';
import { findDirective, type Member, printType } from '../../model/parts';
import { listNames } from '../../text/wording';
import { checkNewDefinition } from '../checks';
import { type Edit, planOf, Refusal, requireDefinition, selecting, sequence } from '../edit';
import { implement } from '../implement';
import { insertBlockBefore, writeBody } from '../writing/blocks';
import { writeSignature } from '../writing/members';

/** Writes an interface of the fields that some types share, and has them implement it. */
export function extractInterface(typeNames: readonly string[], name: string): Edit {
  return (model) => {
    checkNewDefinition(model, 'interface', name);
    const types = typeNames.map((typeName) => requireDefinition(model, typeName));
    const misfit = types.find(({ kind }) => kind !== 'object' && kind !== 'interface');
    if (misfit)
      throw new Refusal(
        `\`${misfit.coordinate}\` is ${describeKind(misfit.kind)}, so it cannot implement an interface. Select object types.`,
      );
    const [first] = types;
    // A deprecated field may not implement one that is not.
    const shared = (first?.members ?? []).filter((field) =>
      types.every(({ members }) =>
        members.some((other) => shapeOf(other) === shapeOf(field) && !findDirective(other, 'deprecated')),
      ),
    );
    if (!first || shared.length === 0)
      throw new Refusal(`${listNames(typeNames)} have no field of the same name and type to share.`);
    const define = insertBlockBefore(
      model,
      first.base.block,
      (style) =>
        `interface ${name}${writeBody(
          style,
          shared.map((field) => writeSignature(field, style)),
        )}`,
    );
    const join = typeNames.map(
      (typeName): Edit =>
        (current) =>
          requireDefinition(current, typeName).interfaces.includes(name)
            ? planOf([])
            : implement(typeName, name)(current),
    );
    return selecting(
      name,
      sequence(() => planOf(define), ...join),
    )(model);
  };
}

function shapeOf({ name, members, type }: Member): string {
  return `${name}(${members.map(shapeOf).sort().join()})${type ? printType(type) : ''}`;
}
