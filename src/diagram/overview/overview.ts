import { type Operation } from '../../model/kinds';
import { type Model, rootOperationOf, swappedBetween } from '../../model/model';
import { addTo } from '../../lib/addTo';
import { keyOf, outlineOf } from './outline';
import { findPlumbing, type Plumbing } from './plumbing';

/** The fields of one root that lead to a subject. */
export interface EntryPoints {
  readonly operation: Operation;
  readonly root: string;
  readonly fields: readonly string[];
}

/** What the Overview knows of the whole schema. An entry keeps its identity for as long as it is the same. */
export interface Overview {
  readonly plumbing: ReadonlyMap<string, Plumbing>;
  /** By subject. */
  readonly entryPoints: ReadonlyMap<string, readonly EntryPoints[]>;
}

/** For the level that folds nothing. */
export const NO_OVERVIEW: Overview = { plumbing: new Map(), entryPoints: new Map() };

/** The previous one itself, if nothing in it has changed. */
export function buildOverview(model: Model, previous?: { model: Model; overview: Overview }): Overview {
  const old = previous?.overview ?? NO_OVERVIEW;
  if (previous && old !== NO_OVERVIEW && hasSameOutlines(previous.model, model)) return old;
  const plumbing = reuse(old.plumbing, findPlumbing(model));
  const entryPoints = reuse(old.entryPoints, findEntryPoints(model, plumbing));
  return old !== NO_OVERVIEW && plumbing === old.plumbing && entryPoints === old.entryPoints
    ? old
    : { plumbing, entryPoints };
}

function hasSameOutlines(before: Model, after: Model): boolean {
  return (
    swappedBetween(before, after)?.every((name) => {
      const [was, is] = [before.definitions.get(name), after.definitions.get(name)];
      return was && is && keyOf(was) === keyOf(is) && !rootOperationOf(after, name);
    }) ?? false
  );
}

function reuse<Value>(
  old: ReadonlyMap<string, Value>,
  fresh: Map<string, Value>,
): ReadonlyMap<string, Value> {
  let kept = 0;
  for (const [name, value] of old) {
    if (JSON.stringify(value) !== JSON.stringify(fresh.get(name))) continue;
    fresh.set(name, value);
    kept++;
  }
  return kept === old.size && kept === fresh.size ? old : fresh;
}

function findEntryPoints(model: Model, plumbing: Overview['plumbing']): Map<string, EntryPoints[]> {
  const found = new Map<string, EntryPoints[]>();
  for (const [operation, root] of model.roots) {
    const definition = model.definitions.get(root);
    const bySubject = new Map<string, string[]>();
    for (const { name, type } of definition ? outlineOf(definition) : []) {
      for (const { name: subject } of plumbing.get(type)?.leads ?? [{ name: type }])
        addTo(bySubject, subject, name);
    }
    for (const [subject, fields] of bySubject) {
      if (!rootOperationOf(model, subject))
        found.set(subject, [...(found.get(subject) ?? []), { operation, root, fields }]);
    }
  }
  return found;
}
