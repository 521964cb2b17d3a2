import { MISREADING_CODES } from '../../model/misreadings';
import type { Model } from '../../model/model';
import { LINT_RULES } from '../lint/allRules';
import type { Fix } from '../fix';
import type { Problem } from '../problem';
import { removingBlock } from '../syntaxFixes/definitions';
import { findSyntaxMistakes } from '../syntaxFixes/findSyntaxMistakes';
import {
  fixByRemovingDirective,
  fixMisplacedDirective,
  fixMissingArgument,
  fixRepeatedDirective,
  fixUnknownArgument,
  fixUnknownDirective,
} from './directiveFixes';
import {
  fixCircularInterface,
  fixDeprecatedImplementation,
  fixMissingArguments,
  fixMissingFields,
  fixMissingParents,
  fixTypeMismatch,
} from './interfaceFixes';
import { misreadingFixer } from './magentoFixes';
import { fixByMakingOptional, fixDefault, fixDuplicate, fixReservedName } from './memberFixes';
import { type Fixer, fixContextAt } from '../fixContext';
import {
  fixEmptyType,
  fixExtensionKind,
  fixLoneExtension,
  fixMisplacedType,
  fixMissingRoot,
  fixUnknownType,
} from './typeFixes';

const FIXERS = new Map<string, Fixer>([
  ['unknown-type', fixUnknownType],
  ['external-type', fixUnknownType],
  ['misplaced-type', fixMisplacedType],
  ['empty-type', fixEmptyType],
  ['extension-without-base', fixLoneExtension],
  ['extension-of-other-kind', fixExtensionKind],
  ...['schema', 'root', 'type', 'directive', 'member', 'interface'].map(
    (what) => [`duplicate-${what}`, fixDuplicate] as const,
  ),
  ['shared-root', fixDuplicate],
  ['reserved-name', fixReservedName],
  ['missing-interface-field', fixMissingFields],
  ['missing-interface-argument', fixMissingArguments],
  ['missing-parent-interface', fixMissingParents],
  ['interface-type-mismatch', fixTypeMismatch],
  ['circular-interface', fixCircularInterface],
  ['extra-required-argument', fixByMakingOptional],
  [
    'deprecated-implementation',
    (...args) => [...fixDeprecatedImplementation(...args), ...fixByRemovingDirective(...args)],
  ],
  ['deprecated-required', (...args) => [...fixByMakingOptional(...args), ...fixByRemovingDirective(...args)]],
  ['unknown-directive', fixUnknownDirective],
  ['misplaced-directive', fixMisplacedDirective],
  ['repeated-directive', fixRepeatedDirective],
  ['unknown-argument', fixUnknownArgument],
  ['duplicate-value', fixUnknownArgument],
  ['missing-argument', fixMissingArgument],
  ['invalid-argument', fixByRemovingDirective],
  ['misfit-value', fixByRemovingDirective],
  ['invalid-default', fixDefault],
  ['one-of-default', fixDefault],
  ['circular-default', fixDefault],
  ['one-of-required', fixByMakingOptional],
  ['circular-input', fixByMakingOptional],
  ['operation-in-schema', (_, { block }) => [removingBlock('Remove it', block)]],
  ...MISREADING_CODES.map((code) => [code, misreadingFixer(code)] as const),
  ...LINT_RULES.map(({ code, fix }) => [code, fix] as const),
]);

/** The fixes for a problem at one of its places, best first. They hold for this model only. */
export function findFixes(model: Model, problem: Problem, index = 0): Fix[] {
  if (problem.code === 'missing-query-root') return fixMissingRoot(model);
  const place = problem.places[index];
  const context = place && fixContextAt(model, place);
  if (!context) return [];
  const fixer = FIXERS.get(problem.code);
  if (fixer)
    return fixer(
      model,
      context,
      problem.places.flatMap((other) => fixContextAt(model, other) ?? []),
    );
  return [
    ...(findSyntaxMistakes(model, context.block).find(
      ({ code, start }) => code === problem.code && start === context.start,
    )?.fixes ?? []),
  ];
}
