import { addMember } from '../edits/addMember';
import { deprecate } from '../edits/applyDirective';
import { type Edit, planOf, selecting, sequence } from '../edits/edit';
import { findPart } from '../model/coordinates';
import { findDirective } from '../model/parts';
import type { Change } from './change';

function parentOf(coordinate: string): string {
  return coordinate.replace(/\(\w+:\)$|\.\w+$/, '');
}

/** The gentle way: removed members come back as deprecated ones, and point to their successor if there is one. */
export function keepDeprecated(removals: readonly Change[], all: readonly Change[]): Edit {
  const restore =
    ({ coordinate, source = '' }: Change): Edit =>
    (model) =>
      // An interface's field may have brought it back already.
      findPart(model, coordinate) ? planOf([]) : addMember(parentOf(coordinate), source)(model);
  const mark =
    ({ coordinate }: Change): Edit =>
    (model) => {
      const siblings = (effect: Change['effect']): Change[] =>
        all.filter(
          (other) =>
            other.effect === effect &&
            parentOf(other.coordinate) === parentOf(coordinate) &&
            other.coordinate !== parentOf(coordinate),
        );
      const [only, second] = siblings('added');
      const successor =
        only && !second && siblings('removed').length === 1
          ? findPart(model, only.coordinate)?.name
          : undefined;
      const part = findPart(model, coordinate);
      if (part && findDirective(part, 'deprecated')) return planOf([]);
      return deprecate(
        coordinate,
        successor === undefined ? 'It will be removed.' : `Use \`${successor}\`.`,
      )(model);
    };
  return selecting(removals[0]?.coordinate, sequence(...removals.map(restore), ...removals.map(mark)));
}
