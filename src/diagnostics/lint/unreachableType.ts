import { removeWithUses } from '../../edits/removeUses';
import { reachableTypes } from '../../model/reachability';
import { type LintRule, typeHeads } from './lintRule';

export const unreachableType: LintRule = {
  code: 'unreachable-type',
  title: 'Every type can be reached from a root',
  // Where the platform or other modules add to the roots, these files cannot tell what is reached.
  concerns: (model) =>
    model.roots.has('query') && !model.dialect.tolerates?.['missing-query-root'] ? typeHeads(model) : [],
  isBrokenBy: ({ name }, model) => !reachableTypes(model).has(name),
  explain: ({ name }) =>
    `No root leads to \`${name}\`, so clients can never use it. Give a field this type, or delete it.`,
  summary: 'types cannot be reached from a root.',
  fix: (_, { part }) =>
    part ? [{ label: `Delete \`${part.name}\``, edit: removeWithUses(part.coordinate) }] : [],
};
