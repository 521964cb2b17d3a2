import { deprecate } from '../../edits/applyDirective';
import { stringArgument } from '../../model/directives';
import { findDirective } from '../../model/parts';
import { type LintRule, allParts } from './lintRule';

export const deprecationReason: LintRule = {
  code: 'deprecation-reason',
  title: 'A deprecation gives a reason',
  concerns: (model) => allParts(model).filter((part) => findDirective(part, 'deprecated')),
  isBrokenBy: (part) => !stringArgument(findDirective(part, 'deprecated'), 'reason')?.trim(),
  explain: ({ coordinate }) =>
    `\`${coordinate}\` is deprecated without a reason. Tell clients what to use instead.`,
  summary: 'deprecations give no reason.',
  fix: (_, { part }) =>
    part
      ? [
          {
            label: 'Add a reason',
            edit: deprecate(part.coordinate, 'No longer supported.'),
            continuesAt: 'reason',
          },
        ]
      : [],
};
