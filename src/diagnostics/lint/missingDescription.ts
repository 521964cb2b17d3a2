import { planOf } from '../../edits/edit';
import { descriptionOf } from '../../model/descriptions';
import { type LintRule, membersIn, typeHeads } from './lintRule';

export const missingDescription: LintRule = {
  code: 'missing-description',
  title: 'Types and fields have descriptions',
  isOffByDefault: true,
  concerns: (model) => [...typeHeads(model), ...membersIn(model, 'field', 'input-field')],
  isBrokenBy: (part, model) =>
    descriptionOf(model, part) === undefined && !(part.role === 'head' && part.isExtension),
  explain: ({ coordinate }) => `\`${coordinate}\` has no description. Say what it is for.`,
  summary: 'types and fields have no description.',
  fix: (_, { part }) =>
    part ? [{ label: 'Write one', edit: () => planOf([], part.coordinate), continuesAt: 'description' }] : [],
};
