import { addMember } from '../edits/addMember';
import { deprecate } from '../edits/applyDirective';
import { type Edit, planOf, selecting, sequence } from '../edits/edit';
import { reorder } from '../edits/reorder';
import { cardOf, findPart, parentOf } from '../model/coordinates';
import { lookUp, type Model } from '../model/model';
import { findDirective } from '../model/parts';
import type { Change, RestoreInfo } from './change';

/**
 * Removed members come back as deprecated ones, each behind its successor or else where it was.
 * An interface's member takes along what `all` has of it in the implementers.
 */
export function keepDeprecated(removals: readonly Change[], all = removals): Edit {
  const keep: Edit = (model) => {
    const copies = all.filter((change) => removals.some((other) => isCopyOf(model, change, other)));
    // The implementers' own text first, before the interface gives them a bare signature.
    const ordered = [...new Set([...copies, ...removals])];
    const steps = [restore, mark].flatMap((step) =>
      ordered.flatMap(({ coordinate, restoreInfo }) => (restoreInfo ? step(coordinate, restoreInfo) : [])),
    );
    return sequence(...steps)(model);
  };
  return selecting(removals[0]?.coordinate, keep);
}

/** Whether `keepDeprecated` would undo all of these. */
export function canKeep(model: Model, changes: readonly Change[]): boolean {
  const kept = changes.filter(({ restoreInfo }) => restoreInfo);
  return changes.every(
    (change) => change.restoreInfo ?? kept.some((other) => isCopyOf(model, change, other)),
  );
}

/** Whether one is in an implementer what the other is in its interface. */
function isCopyOf(model: Model, change: Change, original: Change): boolean {
  const [type, parent] = [cardOf(change.coordinate), cardOf(original.coordinate)];
  return (
    change.effect === original.effect &&
    change.coordinate.slice(type.length) === original.coordinate.slice(parent.length) &&
    lookUp(model, type)?.interfaces.includes(parent) === true
  );
}

function restore(coordinate: string, { source, successor = '', above }: RestoreInfo): Edit {
  return (model) => {
    // An interface's field may have brought it back already.
    if (findPart(model, coordinate)) return planOf([]);
    const parent = parentOf(coordinate);
    const after = [successor, ...above].find((sibling) => findPart(model, sibling));
    const first = after === undefined ? findPart(model, parent)?.members[0]?.coordinate : undefined;
    const add = addMember(parent, source, { after: after ?? first });
    return (first === undefined ? add : sequence(add, reorder(coordinate, -1)))(model);
  };
}

function mark(coordinate: string, { successor = '' }: RestoreInfo): Edit {
  return (model) => {
    const part = findPart(model, coordinate);
    if (part && findDirective(part, 'deprecated')) return planOf([]);
    const name = findPart(model, successor)?.name;
    return deprecate(coordinate, name === undefined ? 'It will be removed.' : `Use \`${name}\`.`)(model);
  };
}
