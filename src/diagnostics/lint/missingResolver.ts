import type { Model } from '../../model/model';
import { findDirective } from '../../model/parts';
import { type LintRule, membersIn } from './lintRule';

const cache = new WeakMap<Model, ReadonlySet<string>>();

function resolvedFields(model: Model): ReadonlySet<string> {
  let resolved = cache.get(model);
  if (!resolved) {
    const fields = membersIn(model, 'field').filter((field) =>
      findDirective(field, model.dialect.resolvesWith ?? ''),
    );
    cache.set(model, (resolved = new Set(fields.map(({ coordinate }) => coordinate))));
  }
  return resolved;
}

export const missingResolver: LintRule = {
  code: 'missing-resolver',
  title: 'In Magento, a query or mutation names its resolver',
  concerns: ({ dialect, roots, definitions }) =>
    dialect.resolvesWith
      ? [roots.get('query'), roots.get('mutation')].flatMap(
          (name) => definitions.get(name ?? '')?.members ?? [],
        )
      : [],
  // One module may name the resolver of a field to which another adds an argument.
  isBrokenBy: ({ coordinate }, model) => !resolvedFields(model).has(coordinate),
  explain: ({ coordinate }) =>
    `\`${coordinate}\` has no \`@resolver\`, so it gives null unless another module names one. Add it under Directives.`,
  summary: 'queries and mutations have no `@resolver`.',
  fix: () => [],
};
