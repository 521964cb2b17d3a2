import { deprecate } from '../../edits/applyDirective';
import { planOf, sequence } from '../../edits/edit';
import { inheritFields, listInterface, unlistInterface } from '../../edits/implement';
import { retype } from '../../edits/retype';
import { appendMember, writeSignature } from '../../edits/writing/members';
import { findDefinition, findPart } from '../../model/coordinates';
import { declarationsOf, withAncestors } from '../../model/inheritance';
import { findDirective, printType } from '../../model/parts';
import { listNames } from '../../text/wording';
import { type Fixer, textAt } from '../fixContext';

export const fixMissingFields: Fixer = (model, { part }) => {
  const type = part && findDefinition(model, part.coordinate);
  if (!type) return [];
  const required = type.interfaces.flatMap((name) => model.definitions.get(name)?.members ?? []);
  const missing = required.filter((field) => !findPart(model, `${type.name}.${field.name}`));
  const label = `Add ${listNames([...new Set(missing.map(({ name }) => name))])}`;
  return missing.length > 0 ? [{ label, edit: inheritFields(type.name, missing) }] : [];
};

export const fixMissingParents: Fixer = (model, context) => {
  const type = context.part && findDefinition(model, context.part.coordinate);
  const missing = withAncestors(model, textAt(context))
    .map(({ name }) => name)
    .filter((name) => !type?.interfaces.includes(name));
  if (!type || missing.length === 0) return [];
  return [
    {
      label: `Add ${listNames(missing)}`,
      edit: sequence(...missing.map((name) => listInterface(type.name, name))),
    },
  ];
};

export const fixMissingArguments: Fixer = (model, { part }) => {
  if (part?.role !== 'field') return [];
  const missing = declarationsOf(model, part)
    .flatMap(({ members }) => members)
    .filter((argument) => !part.members.some(({ name }) => name === argument.name));
  return missing.slice(0, 1).map((argument) => ({
    label: `Add \`${argument.name}\``,
    edit: () => planOf(appendMember(model, part, (style) => writeSignature(argument, style))),
  }));
};

export const fixTypeMismatch: Fixer = (model, { part }) => {
  if (!part || part.role === 'head') return [];
  const types = declarationsOf(model, part).flatMap(({ type }) => (type ? [printType(type)] : []));
  return [...new Set(types)]
    .filter((type) => type !== (part.type && printType(part.type)))
    .map((type) => ({ label: `Change to \`${type}\``, edit: retype(part.coordinate, type) }));
};

export const fixCircularInterface: Fixer = (_, context) =>
  context.part
    ? [
        {
          label: `Remove \`${textAt(context)}\``,
          edit: unlistInterface(context.part.coordinate, textAt(context)),
        },
      ]
    : [];

export const fixDeprecatedImplementation: Fixer = (model, { part }) => {
  if (!part || part.role === 'head') return [];
  return declarationsOf(model, part)
    .filter((declared) => !findDirective(declared, 'deprecated'))
    .map(({ coordinate }) => ({ label: `Deprecate \`${coordinate}\` too`, edit: deprecate(coordinate) }));
};
