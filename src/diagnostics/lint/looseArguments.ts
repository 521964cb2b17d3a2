import { gatherArguments } from '../../edits/refactorings/gatherArguments';
import type { LintRule } from './lintRule';

const MOST_LOOSE = 3;

export const looseArguments: LintRule = {
  code: 'loose-arguments',
  title: 'A mutation takes an input, not many arguments',
  concerns: (model) => [...(model.definitions.get(model.roots.get('mutation') ?? '')?.members ?? [])],
  isBrokenBy: ({ members }) => members.length > MOST_LOOSE,
  yieldsToConvention: true,
  explain: ({ coordinate, members }) =>
    `\`${coordinate}\` takes ${members.length} arguments. One input type is easier to pass and to extend.`,
  summary: `mutations take more than ${MOST_LOOSE} arguments.`,
  fix: (_, { part }) =>
    part ? [{ label: 'Gather them into an input', edit: gatherArguments(part.coordinate) }] : [],
};
