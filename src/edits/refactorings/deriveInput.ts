import { describeKind } from '../../model/kinds';
import { kindOf, type Model } from '../../model/model';
import type { Member } from '../../model/parts';
import { printWrapping, toWrapping } from '../../model/wrapping';
import { writeDescription } from '../../syntax/strings';
import { checkNewDefinition } from '../checks';
import { type Edit, planOf, Refusal, requireDefinition } from '../edit';
import { insertBlockAfter, writeBody } from '../writing/blocks';
import type { Style } from '../writing/style';

/**
 * Writes `XInput` beside `X`. A field that refers to another object takes that object's input if
 * there is one, or else its `id`. One that has neither, or has arguments, is left out.
 */
export function deriveInput(name: string): Edit {
  return (model) => {
    const { kind, members, base } = requireDefinition(model, name);
    if (kind !== 'object' && kind !== 'interface')
      throw new Refusal(`\`${name}\` is ${describeKind(kind)}. An input is derived from an object type.`);
    const inputName = checkNewDefinition(model, 'input', `${name}Input`);
    const edits = insertBlockAfter(model, base.block, (style) => {
      const fields = members.flatMap((member) => toInputField(model, member, members, style) ?? []);
      return `input ${inputName}${fields.length > 0 ? writeBody(style, fields) : ''}`;
    });
    return planOf(edits, inputName);
  };
}

function toInputField(
  model: Model,
  field: Member,
  siblings: readonly Member[],
  style: Style,
): string | undefined {
  if (!field.type || field.members.length > 0) return undefined;
  const { name: target, required } = toWrapping(field.type);
  const write = (name: string, type: string): string =>
    (field.description ? `${writeDescription(field.description.value, style.quotes)}\n` : '') +
    name +
    style.colon +
    printWrapping({ name: type, required });
  const kind = kindOf(model, target);
  if (kind === 'scalar' || kind === 'enum') return write(field.name, target);
  if (kindOf(model, `${target}Input`) === 'input') return write(field.name, `${target}Input`);
  const keyName =
    required.length > 1 ? `${field.name.replace(/ies$/, 'y').replace(/(?<!s)s$/, '')}Ids` : `${field.name}Id`;
  const hasKey = model.definitions.get(target)?.members.some((member) => member.name === 'id');
  return hasKey && !siblings.some((sibling) => sibling.name === keyName) ? write(keyName, 'ID') : undefined;
}
