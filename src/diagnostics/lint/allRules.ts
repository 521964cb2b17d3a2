import type { Model } from '../../model/model';
import type { Part } from '../../model/parts';
import { isBroken, rangeOf } from '../../syntax/block';
import { type Problem, problemPlace } from '../problem';
import { type LintRule, type LintSettings, isOn } from './lintRule';
import { commentAsDescription } from './commentAsDescription';
import { deprecationReason } from './deprecationReason';
import { fieldSet } from './fieldSet';
import { idType } from './idType';
import { looseArguments } from './looseArguments';
import { missingDescription } from './missingDescription';
import { missingResolver } from './missingResolver';
import { enumValueNames, fieldNames, inputNames, typeNames } from './naming';
import { nullableItems } from './nullableItems';
import { unreachableType } from './unreachableType';

export const LINT_RULES: readonly LintRule[] = [
  typeNames,
  fieldNames,
  enumValueNames,
  inputNames,
  idType,
  looseArguments,
  deprecationReason,
  unreachableType,
  missingResolver,
  fieldSet,
  nullableItems,
  missingDescription,
  commentAsDescription,
];

/** With more findings than this, a rule has one entry for them all. */
const MOST_LISTED = 5;

/** A habit counts as a convention from this many cases, if they are this share of all. */
const CONVENTION = { cases: 5, share: 0.25 };

export function runLintRules(model: Model, settings: LintSettings): Problem[] {
  return LINT_RULES.filter((rule) => isOn(rule, settings)).flatMap((rule) => {
    const concerned = rule.concerns(model);
    const found = concerned.filter((part) => !isBroken(part.block) && rule.isBrokenBy(part, model));
    if (
      rule.yieldsToConvention &&
      found.length >= Math.max(CONVENTION.cases, concerned.length * CONVENTION.share)
    )
      return [];
    const hint = (message: string, parts: readonly Part[]): Problem => ({
      code: rule.code,
      severity: 'hint',
      message,
      places: parts.map(({ block, nameNode, node }) => problemPlace(model, block, rangeOf(nameNode ?? node))),
    });
    return found.length > MOST_LISTED
      ? [hint(`${found.length} ${rule.summary}`, found)]
      : found.map((part) => hint(rule.explain(part), [part]));
  });
}
