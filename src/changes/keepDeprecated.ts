import { addMember } from '../edits/addMember';
import { deprecate } from '../edits/applyDirective';
import { type Edit, planOf, selecting, sequence } from '../edits/edit';
import { findPart } from '../model/coordinates';
import { findDirective } from '../model/parts';
import type { Change } from './change';

/** The gentle way: removed members come back as deprecated ones. Each stands behind its successor, if it has one, and points to it. */
export function keepDeprecated(removals: readonly Change[]): Edit {
  return selecting(removals[0]?.coordinate, sequence(...removals.map(restore), ...removals.map(mark)));
}

function restore({ coordinate, source = '', successor }: Change): Edit {
  const add = addMember(coordinate.replace(/\(\w+:\)$|\.\w+$/, ''), source, { after: successor });
  // An interface's field may have brought it back already.
  return (model) => (findPart(model, coordinate) ? planOf([]) : add(model));
}

function mark({ coordinate, successor = '' }: Change): Edit {
  return (model) => {
    const part = findPart(model, coordinate);
    if (part && findDirective(part, 'deprecated')) return planOf([]);
    const name = findPart(model, successor)?.name;
    return deprecate(coordinate, name === undefined ? 'It will be removed.' : `Use \`${name}\`.`)(model);
  };
}
