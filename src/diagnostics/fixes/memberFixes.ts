import { Kind } from 'graphql';
import { freeName } from '../../edits/addDefinition';
import { type Edit, planOf } from '../../edits/edit';
import { rename } from '../../edits/rename';
import { retype } from '../../edits/retype';
import { setDefault } from '../../edits/setDefault';
import { removeDelimited } from '../../edits/writing/delimitedList';
import { removeMember } from '../../edits/writing/members';
import { BlockWriter } from '../../edits/writing/BlockWriter';
import { findDefinition } from '../../model/coordinates';
import { choicesFor } from '../../model/literals';
import { printType } from '../../model/parts';
import { findSimilarName } from '../../model/similarNames';
import { rangeOf } from '../../syntax/block';
import { removingBlock } from '../syntaxFixes/definitions';
import { type Fixer, textAt } from '../fixContext';
import { replaceAll } from './typeFixes';

/** Acts on the very part at the problem: by its coordinate, the first of that name would go. */
export const fixDuplicate: Fixer = (model, context) => {
  const { part, block } = context;
  if (!part) return [];
  if (part.role !== 'head')
    return [{ label: 'Remove the duplicate', edit: () => planOf(removeMember(model, part)) }];
  const writer = new BlockWriter(model, block);
  const listed = part.interfaces.find((node) => rangeOf(node).start === context.start);
  if (listed)
    return [
      {
        label: 'Remove the duplicate',
        edit: () => planOf(writer.write(removeDelimited(writer, part.interfaces, listed))),
      },
    ];

  const base = findDefinition(model, part.coordinate)?.base;
  const known = new Set(base?.members.map(({ name }) => name));
  const addsSomething = part.members.some(({ name }) => !known.has(name));
  const extend: Edit = () => planOf(writer.replace({ start: 0, end: 0 }, 'extend '));
  const canExtend =
    addsSomething && part.kind === base?.kind && part.kind !== 'directive' && !part.description;
  const other = freeName(
    part.name,
    (name) => model.definitions.has(name) || model.definitions.has(`@${name}`),
  );
  return [
    ...(canExtend ? [{ label: 'Make it an extension', edit: extend }] : []),
    removingBlock('Remove the duplicate', block),
    ...(part.nameNode
      ? [{ label: `Rename this one to \`${other}\``, edit: replaceAll([context], other) }]
      : []),
  ];
};

export const fixReservedName: Fixer = (_, { part }) => {
  const name = part?.name.replace(/^_+/, '');
  return part && name ? [{ label: `Rename to \`${name}\``, edit: rename(part.coordinate, name) }] : [];
};

export const fixByMakingOptional: Fixer = (_, { part }) =>
  part && part.role !== 'head' && part.type?.kind === Kind.NON_NULL_TYPE
    ? [{ label: `Make \`${part.name}\` nullable`, edit: retype(part.coordinate, printType(part.type.type)) }]
    : [];

export const fixDefault: Fixer = (model, context) => {
  const { part } = context;
  if (!part || part.role === 'head' || !part.type || !part.defaultValue) return [];
  const meant = findSimilarName(textAt(context).replaceAll('"', ''), choicesFor(model, part.type) ?? []);
  return [
    ...(meant === undefined
      ? []
      : [{ label: `Change to \`${meant}\``, edit: setDefault(part.coordinate, meant) }]),
    { label: 'Remove the default', edit: setDefault(part.coordinate, undefined) },
  ];
};
