import type { Model } from '../model/model';
import { type Member } from '../model/parts';
import type { FileEdit } from '../text/changes';
import { readValue } from './checks';
import { type Edit, planOf, Refusal, requireMember } from './edit';
import { tokenBefore } from './writing/neighbours';
import { removeSuffix } from './writing/removal';
import { BlockWriter } from './writing/BlockWriter';

/** Sets the default of an argument or input field to a literal, or with `undefined` removes it. */
export function setDefault(coordinate: string, literal: string | undefined): Edit {
  return (model) => {
    const member = requireMember(model, coordinate);
    if (!member.type || !takesDefault(member))
      throw new Refusal(`Only arguments and input fields have defaults, and \`${coordinate}\` is neither.`);
    if (literal === undefined) return planOf(removeDefault(model, member));
    const value = readValue(model, literal, member.type);
    const writer = new BlockWriter(model, member.block);
    return planOf(
      member.defaultValue
        ? writer.replace(member.defaultValue, value)
        : writer.insertAfter(member.type, ` = ${value}`),
    );
  };
}

export function takesDefault({ role }: Member): boolean {
  return role === 'argument' || role === 'input-field';
}

export function removeDefault(model: Model, { block, defaultValue }: Member): FileEdit[] {
  const equals = defaultValue && tokenBefore(defaultValue);
  if (!equals) return [];
  const writer = new BlockWriter(model, block);
  return writer.write([
    removeSuffix(
      writer.text,
      { ...writer.item(equals), end: writer.range(defaultValue).end },
      writer.style.lineEnd,
    ),
  ]);
}
