import { Kind } from 'graphql';
import { LINT_RULES } from '../../src/diagnostics/lint/allRules';
import type { Fix } from '../../src/diagnostics/fix';
import { findFixes } from '../../src/diagnostics/fixes/findFixes';
import type { Problem, ProblemPlace, Severity } from '../../src/diagnostics/problem';
import { selecting } from '../../src/edits/edit';
import { blockAt } from '../../src/model/coordinates';
import { fileNamed } from '../../src/model/model';
import { isWithin } from '../../src/model/uses';
import { takeOperation } from '../../src/operations/takeOperation';
import { design } from '../state/design';
import { focusDetail } from '../state/detailRequests';
import { notify } from '../state/notices';
import type { Command } from '../ui/command';
import { addOperation } from './actions/operations';

export function switchLintRule(code: string, isOn: boolean): void {
  design.configure({ lintRules: new Map(design.getState().settings.lintRules).set(code, isOn) });
}

/** What can be done about a problem at one of its places, best first. */
export function fixCommands(problem: Problem, index = 0): Command[] {
  const { model } = design.getState();
  const carryOut = ({ edit, continuesAt }: Omit<Fix, 'label'>): boolean => {
    if (model !== design.getState().model) {
      notify('refusal', 'The text has changed since that fix was offered. Choose it again.');
      return false;
    }
    // A lint hint concerns a schema that may be valid, and must not break it.
    const make = problem.severity === 'hint' ? design.edit : design.apply;
    const outcome = make(continuesAt ? selecting(problem.places[index]?.coordinate, edit) : edit);
    if (!outcome.ok) notify('refusal', outcome.reason);
    else if (continuesAt) focusDetail(continuesAt);
    return outcome.ok;
  };
  const fixes = findFixes(model, problem, index).map((fix) => ({
    label: fix.label,
    run: () => carryOut(fix),
  }));
  const place = problem.code === 'operation-in-schema' ? problem.places[index] : undefined;
  const block = place && blockAt(fileNamed(model, place.file), place.start)?.block;
  if (block?.node?.kind === Kind.OPERATION_DEFINITION) {
    const move = (): void => {
      const { text, removal } = takeOperation(model, block);
      if (carryOut({ edit: removal })) addOperation({ text, variables: '' });
    };
    return [{ label: 'Move it to Try a query', run: move }, ...fixes];
  }
  const isLintRule = LINT_RULES.some(({ code }) => code === problem.code);
  return isLintRule
    ? [...fixes, { label: 'Switch this lint rule off', run: () => switchLintRule(problem.code, false) }]
    : fixes;
}

/** Fixes are worked out for this many problems at once. A card or a selection may have thousands. */
export const MOST_OFFERED = 20;

/** The first problems at a card or row, each with its fixes. Those of a card include its rows'. */
export function problemsAt(
  coordinate: string,
): { message: string; severity: Severity; place: ProblemPlace; commands: Command[] }[] {
  const { problems, isChecked } = design.getState();
  const own = problems.filter(({ places }) =>
    places.some((place) => isWithin(place.coordinate ?? '', coordinate)),
  );
  return own.slice(0, MOST_OFFERED).flatMap((problem) => {
    const index = problem.places.findIndex((place) => isWithin(place.coordinate ?? '', coordinate));
    const place = problem.places[index];
    return place
      ? {
          message: problem.message,
          severity: problem.severity,
          place,
          commands: isChecked ? fixCommands(problem, index) : [],
        }
      : [];
  });
}
