import type { Edit, Plan } from '../edits/edit';
import { tryEdit, type EditResult } from '../edits/tryEdit';
import { blockAt } from '../model/coordinates';
import { type Definition, fileNamed, type Model, swappedBetween } from '../model/model';
import { headOf } from '../model/parts';
import { referencesIn } from '../model/references';
import { type Block, isBroken } from '../syntax/block';
import { createOffsetMapper } from '../text/textEdit';
import { mapProblems, type Problem, problemPlace } from './problem';
import { scopeAround } from './scope';
import { finish } from './steps';
import { findSchemaProblems, findSyntaxProblems } from './validity';

/** A type without members is a step on the way to any schema. */
const ALLOWED = new Set(['empty-type', 'empty-braces']);

/** Tries an edit on a model, and refuses it if it would add a fault. Faults that are already there never block it. */
export function checkEdit(model: Model, edit: Edit): EditResult {
  const outcome = tryEdit(model, edit);
  if (!outcome.ok || outcome.model === model) return outcome;
  const split = findSplitBlock(model, outcome.model, outcome);
  const isSpared =
    outcome.isSound &&
    outcome.model.dialect === model.dialect &&
    !blocksOnlyIn(outcome.model, model).some(isBroken);
  const reason = split
    ? `Part of \`${split}\` would be read as a new definition. Choose a name that is not a keyword.`
    : !isSpared && findAddedProblem(model, outcome.model, outcome)?.message;
  return reason ? { ok: false, reason: `That would break the schema. ${reason}` } : outcome;
}

/** The name of a definition that would end early. Its rest may well parse, as `query { a: Int }` does. */
function findSplitBlock(before: Model, after: Model, { changes }: Plan): string | undefined {
  for (const [name, edits] of changes) {
    const [old, now] = [fileNamed(before, name), fileNamed(after, name)];
    if (now.blocks.length <= old.blocks.length) continue;
    const map = createOffsetMapper(edits);
    const survives = (offset: number): boolean => map(offset + 1, 'before') - map(offset, 'after') === 1;
    const split = old.blocks.find(
      ({ block, start, end }) =>
        !isBroken(block) &&
        survives(start) &&
        survives(end - 1) &&
        blockAt(now, map(start, 'after')) !== blockAt(now, map(end - 1, 'after')),
    );
    if (split) return headOf(split.block)?.coordinate;
  }
  return undefined;
}

function findAddedProblem(before: Model, after: Model, { changes }: Plan): Problem | undefined {
  const affected =
    before.dialect === after.dialect
      ? findAffected(before, after)
      : new Set([...before.definitions.keys(), ...after.definitions.keys()]);
  // A misspelling may be recognised under one name and not another, so the parser's own errors say what is new.
  const addsSyntaxError = findNew(
    parserErrors(after, before),
    mapProblems(parserErrors(before, after), changes),
  );
  const problemsIn = (model: Model, other: Model): Problem[] =>
    [
      ...(addsSyntaxError ? findSyntaxProblems(model, blocksOnlyIn(model, other)) : []),
      ...finish(findSchemaProblems(model, scopeAround(model, affected))),
    ].filter(
      ({ code, severity }) =>
        severity !== 'hint' &&
        !ALLOWED.has(code) &&
        (code !== 'missing-query-root' || before.roots.has('query')),
    );
  const now = problemsIn(after, before);
  return now.length === 0 ? undefined : findNew(now, mapProblems(problemsIn(before, after), changes));
}

function parserErrors(model: Model, other: Model): Problem[] {
  return blocksOnlyIn(model, other).flatMap((block) =>
    block.problems.map(({ code, message, ...range }): Problem => ({
      code,
      message,
      severity: 'error',
      places: [problemPlace(model, block, range)],
    })),
  );
}

/** A rename changes the wording of an old problem and a move changes its place, but no edit does both. */
function findNew(now: readonly Problem[], old: readonly Problem[]): Problem | undefined {
  const gone = withoutSameMessages(old, now).toReversed();
  return withoutSameMessages(now, old).find((problem) => {
    // Both lists are in one order, so the match is mostly the last.
    const index = gone.findLastIndex((other) => other.code === problem.code && overlap(other, problem));
    if (index !== -1) gone.splice(index, 1);
    return index === -1;
  });
}

/** Each of the others cancels one problem that has its message. */
function withoutSameMessages(problems: readonly Problem[], others: readonly Problem[]): Problem[] {
  const counts = new Map<string, number>();
  for (const { message } of others) counts.set(message, (counts.get(message) ?? 0) + 1);
  return problems.filter(({ message }) => {
    const count = counts.get(message) ?? 0;
    counts.set(message, count - 1);
    return count <= 0;
  });
}

function overlap({ places: [a] }: Problem, { places: [b] }: Problem): boolean {
  return a !== undefined && a.file === b?.file && a.start <= b.end && b.start <= a.end;
}

function blocksOnlyIn(model: Model, other: Model): Block[] {
  return model.files.flatMap(({ blocks }, index) => {
    const others = other.files[index]?.blocks ?? [];
    const moved = (from: typeof blocks, to: typeof blocks): Block[] =>
      from.filter(({ block }, at) => block !== to[at]?.block).map(({ block }) => block);
    const shared = new Set(moved(others, blocks));
    return moved(blocks, others).filter((block) => !shared.has(block));
  });
}

/** The changed definitions, and those whose validity rests on what changed about them. */
function findAffected(before: Model, after: Model): Set<string> {
  const affected = new Set<string>();
  const seenByUsers = new Set<string>();
  const seenByImplementers = new Set<string>();
  const suspects =
    swappedBetween(before, after) ?? new Set([...after.definitions.keys(), ...before.definitions.keys()]);
  for (const coordinate of suspects) {
    const [old, now] = [before.definitions.get(coordinate), after.definitions.get(coordinate)];
    if (old === now) continue;
    affected.add(coordinate);
    if (!keepsOutline(old, now)) seenByUsers.add(coordinate);
    else if (now?.kind === 'interface') seenByImplementers.add(coordinate);
  }
  // Users of an input see its fields' types too, as do users of a directive, so the circle widens through those.
  for (let isGrowing = seenByUsers.size + seenByImplementers.size > 0; isGrowing;) {
    isGrowing = false;
    const directives = [...seenByUsers].filter((coordinate) => coordinate.startsWith('@'));
    for (const definition of after.definitions.values()) {
      const { coordinate, kind, interfaces, heads } = definition;
      if (interfaces.some((name) => seenByImplementers.has(name))) affected.add(coordinate);
      if (seenByUsers.size === 0 || seenByUsers.has(coordinate)) continue;
      const isUser = heads.some(
        (head) =>
          referencesIn(head).some(({ name }) => seenByUsers.has(name)) ||
          directives.some((name) => head.block.text.includes(name.slice(1))),
      );
      if (!isUser) continue;
      affected.add(coordinate);
      const passesOn =
        kind === 'input' || kind === 'directive'
          ? seenByUsers
          : kind === 'interface'
            ? seenByImplementers
            : undefined;
      if (passesOn && !passesOn.has(coordinate)) {
        passesOn.add(coordinate);
        isGrowing = true;
      }
    }
  }
  return affected;
}

/** To a type that merely refers to an object or interface, only its kind and its interfaces matter. */
function keepsOutline(old: Definition | undefined, now: Definition | undefined): boolean {
  if (!old || old.kind !== now?.kind || (old.kind !== 'object' && old.kind !== 'interface')) return false;
  return old.interfaces.every((name) => now.interfaces.includes(name));
}
