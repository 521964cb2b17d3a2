import { removeWithUses } from '../../edits/removeUses';
import { reachableTypes } from '../../model/reachability';
import { type Advice, typeHeads } from './advice';

export const unreachableType: Advice = {
  code: 'unreachable-type',
  title: 'Every type can be reached from a root',
  concerns: (model) => (model.roots.has('query') ? typeHeads(model) : []),
  isBrokenBy: ({ name }, model) => !reachableTypes(model).has(name),
  explain: ({ name }) =>
    `No root leads to \`${name}\`, so clients can never use it. Give a field this type, or delete it.`,
  summary: 'types cannot be reached from a root.',
  fix: (_, { part }) =>
    part ? [{ label: `Delete \`${part.name}\``, edit: removeWithUses(part.coordinate) }] : [],
};
