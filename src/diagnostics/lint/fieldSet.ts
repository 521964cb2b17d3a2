import { cardOf, findPart } from '../../model/coordinates';
import { stringArgument } from '../../model/directives';
import { hasFieldSet, mentionsInFieldSet } from '../../model/fieldSets';
import { type LintRule, allParts } from './lintRule';

export const fieldSet: LintRule = {
  code: 'field-set',
  title: 'In Federation, a key or field set names fields that exist',
  concerns: (model) => (model.dialect.hasFieldSets ? allParts(model) : []),
  isBrokenBy: (part, model) =>
    part.directives
      .filter((node) => hasFieldSet(model, node))
      .some((node) => {
        const fields = stringArgument(node, 'fields') ?? '';
        const isMissing = ({ coordinate }: { coordinate: string }): boolean =>
          model.definitions.has(cardOf(coordinate)) &&
          !coordinate.endsWith('.__typename') &&
          !findPart(model, coordinate);
        return (
          fields.split('{').length !== fields.split('}').length ||
          mentionsInFieldSet(model, part, node).some(isMissing)
        );
      }),
  explain: ({ coordinate }) =>
    `A \`fields:\` on \`${coordinate}\` names a field that does not exist or lacks a brace, so the subgraph will not compose. Correct it under Directives.`,
  summary: 'field sets name a field that does not exist, or lack a brace.',
  fix: () => [],
};
