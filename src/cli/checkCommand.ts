import { type Change, countLevel, NO_DIFFERENCE, tally } from '../changes/change';
import { findChanges } from '../changes/findChanges';
import { locate } from '../diagnostics/describeProblem';
import { findProblems } from '../diagnostics/findProblems';
import { countSeverity, type Problem } from '../diagnostics/problem';
import type { Place } from '../model/coordinates';
import { fileNamed, type Model, typesOf } from '../model/model';
import { endOfLine, startOfLine } from '../text/lines';
import { countOf, listNames } from '../text/wording';
import { readPaths } from './readPaths';
import { EXIT, printable, type Terminal, UsageError } from './terminal';

/** Of a long line, this much is shown on either side of a problem. */
const CONTEXT = 80;

export async function checkCommand(
  paths: readonly string[],
  {
    json,
    dialect,
    against,
  }: { against?: string | undefined; json?: boolean | undefined; dialect?: string | undefined },
  terminal: Terminal,
): Promise<number> {
  const { model, layout, isIntrospected, unread: unreadFiles } = await readPaths(paths, dialect, terminal);
  const problems = findProblems(model, layout?.settings?.lintRules);
  const before = against === undefined ? undefined : await readPaths([against], dialect, terminal);
  const { changes, unread } = before
    ? findChanges(before.model, model, { isIntrospected: isIntrospected || before.isIntrospected })
    : NO_DIFFERENCE;
  const passedOver = [...unreadFiles, ...(before?.unread ?? [])];
  if (unread.length > 0) terminal.note(`Not compared because of a syntax error: ${listNames(unread)}.`);
  if (before?.model.definitions.size === 0) {
    const [fault] = findProblems(before.model).filter(({ severity }) => severity === 'error');
    if (fault) throw new UsageError(`The baseline \`${against ?? ''}\` could not be read: ${fault.message}`);
    terminal.note(`The baseline \`${against ?? ''}\` defines nothing, so everything counts as added.`);
  }
  terminal.out(
    json
      ? toJson(model, problems, changes, passedOver)
      : printable(
          toReport(model, problems) +
            (before ? listChanges(changes, unread) : '') +
            listPassedOver(passedOver),
        ),
  );
  if (countSeverity(problems, 'error') + countLevel(changes, 'breaking') > 0) return EXIT.schemaErrors;
  // What could not be read may hide an error or a breaking change.
  return unread.length + passedOver.length > 0 ? EXIT.badInput : EXIT.fine;
}

/** A problem of the whole schema is put at its start. */
function firstPlace(model: Model, { places }: Problem): Place {
  return places[0] ?? { file: model.files[0]?.name ?? '', start: 0, end: 0 };
}

function listChanges(changes: readonly Change[], unread: readonly string[]): string {
  return `\n${changes.map(({ level, message }) => `${level}: ${message}\n`).join('')}${tally(changes)}${unread.length > 0 ? ', in the part that could be compared' : ''}\n`;
}

function listPassedOver(paths: readonly string[]): string {
  return paths.length > 0 ? `The check is incomplete: ${listNames(paths)} could not be read.\n` : '';
}

function toJson(
  model: Model,
  problems: readonly Problem[],
  found: readonly Change[],
  passedOver: readonly string[],
): string {
  const entries = problems.map((problem) => {
    const { severity, code, message } = problem;
    const place = firstPlace(model, problem);
    return { severity, code, message, file: place.file, ...locate(model, place) };
  });
  for (const file of passedOver) {
    const message = `\`${file}\` could not be read, so the check is incomplete.`;
    entries.push({ severity: 'error', code: 'unreadable-input', message, file, line: 1, column: 1 });
  }
  const changes = found.map(({ level, coordinate, message }) => ({ level, coordinate, message }));
  return `${JSON.stringify({ dialect: model.dialect.id, types: typesOf(model).length, problems: entries, changes }, null, 2)}\n`;
}

function toReport(model: Model, problems: readonly Problem[]): string {
  const entries = problems.map((problem) => {
    const { severity, code, message, places } = problem;
    const place = firstPlace(model, problem);
    const { line, column } = locate(model, place);
    const more = places.length > 1 ? `  and in ${countOf(places.length - 1, 'more place')}\n` : '';
    return `${place.file}:${line}:${column}: ${severity}: ${message} [${code}]\n${places.length > 0 ? excerpt(model, place) : ''}${more}\n`;
  });
  const counts = (['error', 'warning', 'hint'] as const).map((severity) =>
    countOf(countSeverity(problems, severity), severity),
  );
  return `${entries.join('')}${[countOf(typesOf(model).length, 'type'), ...counts].join(' · ')}\n`;
}

function excerpt(model: Model, { file, start, end }: Place): string {
  const { text } = fileNamed(model, file);
  const before = text.slice(Math.max(0, start - CONTEXT), start);
  const from = start - before.length + startOfLine(before, before.length);
  const to = start + endOfLine(text.slice(start, start + CONTEXT), 0);
  // Tabs stay tabs, so the marks line up whatever their width.
  const lead = text.slice(from, start).replace(/[^\t]/gu, ' ');
  return `  ${text.slice(from, to)}\n  ${lead}${'^'.repeat(Math.max(1, Math.min(end, to) - start))}\n`;
}
