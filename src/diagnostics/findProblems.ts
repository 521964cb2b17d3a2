import { Kind } from 'graphql';
import { blocksOf, type Model } from '../model/model';
import { readToken } from '../syntax/tokens';
import type { LintSettings } from './lint/lintRule';
import { runLintRules } from './lint/allRules';
import { type Problem, problemPlace, type ProblemPlace, type Severity } from './problem';
import { wholeScope } from './scope';
import { finish, type Steps } from './steps';
import { findUnionInBraces } from './syntaxFixes/definitions';
import { findMisreadProblems, findUnsupported } from './tolerance';
import { findSchemaProblems, findSyntaxProblems } from './validity';

const SEVERITY_ORDER: readonly Severity[] = ['error', 'warning', 'hint'];

/** Syntax errors with one cause, however often they occur. */
const REPAIRED_AT_ONCE = new Set(['typographic-characters', 'old-implements']);

/** Everything that is wrong with a design: errors first, then in the order of the text. */
export function findProblems(model: Model, lintRules: LintSettings = new Map()): Problem[] {
  return finish(problemsInSteps(model, lintRules));
}

export function* problemsInSteps(model: Model, lintRules: LintSettings): Steps<Problem[]> {
  const faults = yield* faultsInSteps(model);
  yield;
  return [...faults, ...inOrder(model, runLintRules(model, lintRules))];
}

/** The same without the lint hints. */
export function findFaults(model: Model): Problem[] {
  return finish(faultsInSteps(model));
}

function* faultsInSteps(model: Model): Steps<Problem[]> {
  const syntax = findSyntaxProblems(model, blocksOf(model));
  const problems = [
    ...syntax.filter(({ code }) => !REPAIRED_AT_ONCE.has(code)),
    ...mergeSameCause(syntax.filter(({ code }) => REPAIRED_AT_ONCE.has(code))),
    ...mergeSameCause([
      ...(yield* findSchemaProblems(model, wholeScope(model))),
      ...findOperations(model),
      ...findUnsupported(model),
      ...findMisreadProblems(model),
    ]),
  ];
  return inOrder(model, problems);
}

function inOrder(model: Model, problems: readonly Problem[]): Problem[] {
  const fileOrder = new Map(model.files.map(({ name }, index) => [name, index]));
  const compare = (a?: ProblemPlace, b?: ProblemPlace): number =>
    (fileOrder.get(a?.file ?? '') ?? -1) - (fileOrder.get(b?.file ?? '') ?? -1) ||
    (a?.start ?? 0) - (b?.start ?? 0);
  return problems
    .map((problem) => ({ ...problem, places: problem.places.toSorted(compare) }))
    .sort(
      (a, b) =>
        SEVERITY_ORDER.indexOf(a.severity) - SEVERITY_ORDER.indexOf(b.severity) ||
        compare(a.places[0], b.places[0]),
    );
}

function findOperations(model: Model): Problem[] {
  return blocksOf(model).flatMap((block): Problem[] => {
    const { node } = block;
    if (node?.kind !== Kind.OPERATION_DEFINITION && node?.kind !== Kind.FRAGMENT_DEFINITION) return [];
    if (findUnionInBraces(model, block)) return [];
    const what = node.kind === Kind.FRAGMENT_DEFINITION ? 'fragment' : node.operation;
    const message = `A ${what} is something that clients send, and no part of a schema. Take it out.`;
    const places = [problemPlace(model, block, readToken(block.text, 0))];
    return [{ code: 'operation-in-schema', severity: 'warning', message, places }];
  });
}

/** A message names its cause, so equal messages are one problem in several places. */
function mergeSameCause(problems: readonly Problem[]): Problem[] {
  const merged = new Map<string, Problem & { places: ProblemPlace[] }>();
  for (const problem of problems) {
    const known = merged.get(problem.message);
    if (known) for (const place of problem.places) known.places.push(place);
    else merged.set(problem.message, { ...problem, places: [...problem.places] });
  }
  return [...merged.values()];
}
