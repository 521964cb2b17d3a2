import { addMember } from '../edits/addMember';
import { deprecate } from '../edits/applyDirective';
import { type Edit, planOf, selecting, sequence } from '../edits/edit';
import { reorder } from '../edits/reorder';
import { findPart } from '../model/coordinates';
import type { Model } from '../model/model';
import { findDirective, type Part } from '../model/parts';
import type { Change } from './change';

function parentOf(coordinate: string): string {
  return coordinate.replace(/\(\w+:\)$|\.\w+$/, '');
}

/** The one member that came where this one alone went. */
function successorOf(model: Model, { coordinate }: Change, all: readonly Change[]): Part | undefined {
  const parent = parentOf(coordinate);
  const siblings = (effect: Change['effect']): Change[] =>
    all.filter(
      (other) =>
        other.effect === effect && parentOf(other.coordinate) === parent && other.coordinate !== parent,
    );
  const [only, second] = siblings('added');
  return only && !second && siblings('removed').length === 1 ? findPart(model, only.coordinate) : undefined;
}

/** The gentle way: removed members come back as deprecated ones. Each stands behind its successor, if it has one, and points to it. */
export function keepDeprecated(removals: readonly Change[], all: readonly Change[]): Edit {
  const restore =
    (removal: Change): Edit =>
    (model) => {
      const { coordinate, source = '' } = removal;
      // An interface's field may have brought it back already.
      if (findPart(model, coordinate)) return planOf([]);
      const successor = successorOf(model, removal, all);
      const siblings = findPart(model, parentOf(coordinate))?.members ?? [];
      const index = siblings.findIndex((member) => member === successor);
      const moves = index === -1 ? [] : siblings.slice(index + 1).map(() => reorder(coordinate, -1));
      return sequence(addMember(parentOf(coordinate), source), ...moves)(model);
    };
  const mark =
    (removal: Change): Edit =>
    (model) => {
      const part = findPart(model, removal.coordinate);
      if (part && findDirective(part, 'deprecated')) return planOf([]);
      const successor = successorOf(model, removal, all);
      return deprecate(
        removal.coordinate,
        successor ? `Use \`${successor.name}\`.` : 'It will be removed.',
      )(model);
    };
  return selecting(removals[0]?.coordinate, sequence(...removals.map(restore), ...removals.map(mark)));
}
