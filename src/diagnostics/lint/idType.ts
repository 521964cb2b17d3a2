import { retype } from '../../edits/retype';
import { printWrapping, toWrapping } from '../../model/wrapping';
import { type LintRule, membersIn } from './lintRule';

export const idType: LintRule = {
  code: 'id-type',
  title: 'An id has the type ID',
  concerns: (model) =>
    membersIn(model, 'field', 'input-field', 'argument').filter(({ name }) => name === 'id'),
  // A custom scalar or a filter input is a choice, where `String` or `Int` is usually an oversight.
  isBrokenBy: (part) =>
    part.role !== 'head' &&
    part.type !== undefined &&
    ['String', 'Int', 'Float'].includes(toWrapping(part.type).name),
  yieldsToConvention: true,
  explain: ({ coordinate }) =>
    `\`${coordinate}\` is not an \`ID\`, which clients and caches expect of an identifier. Consider changing its type.`,
  summary: 'fields named `id` are not of the type `ID`.',
  fix(_, { part }) {
    if (!part || part.role === 'head' || !part.type) return [];
    const type = printWrapping({ ...toWrapping(part.type), name: 'ID' });
    return [{ label: `Change to \`${type}\``, edit: retype(part.coordinate, type) }];
  },
};
