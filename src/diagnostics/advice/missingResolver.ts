import { cardOf } from '../../model/coordinates';
import { findDirective } from '../../model/parts';
import type { Advice } from './advice';

export const missingResolver: Advice = {
  code: 'missing-resolver',
  title: 'In Magento, a query or mutation names its resolver',
  concerns: ({ dialect, roots, definitions }) =>
    dialect.resolvesWith
      ? [roots.get('query'), roots.get('mutation')].flatMap(
          (name) => definitions.get(name ?? '')?.members ?? [],
        )
      : [],
  // One module may name the resolver of a field to which another adds an argument.
  isBrokenBy: ({ coordinate, name }, { dialect, definitions }) =>
    !definitions
      .get(cardOf(coordinate))
      ?.heads.flatMap(({ members }) => members)
      .some((member) => member.name === name && findDirective(member, dialect.resolvesWith ?? '')),
  explain: ({ coordinate }) =>
    `\`${coordinate}\` has no \`@resolver\`, so it gives null unless another module names one. Add it under Directives.`,
  summary: 'queries and mutations have no `@resolver`.',
  fix: () => [],
};
