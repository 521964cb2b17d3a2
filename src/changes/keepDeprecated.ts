import { addMember } from '../edits/addMember';
import { deprecate } from '../edits/applyDirective';
import { type Edit, planOf, selecting, sequence } from '../edits/edit';
import { reorder } from '../edits/reorder';
import { findPart } from '../model/coordinates';
import { findDirective } from '../model/parts';
import type { Change, WayBack } from './change';

/** The gentle way: removed members come back as deprecated ones, each behind its successor or else where it was. */
export function keepDeprecated(removals: readonly Change[]): Edit {
  const steps = [restore, mark].flatMap((step) =>
    removals.flatMap(({ coordinate, wayBack }) => (wayBack ? step(coordinate, wayBack) : [])),
  );
  return selecting(removals[0]?.coordinate, sequence(...steps));
}

function restore(coordinate: string, { source, successor = '', above }: WayBack): Edit {
  return (model) => {
    // An interface's field may have brought it back already.
    if (findPart(model, coordinate)) return planOf([]);
    const parent = coordinate.replace(/\(\w+:\)$|\.\w+$/, '');
    const after = [successor, ...above].find((sibling) => findPart(model, sibling));
    const first = after === undefined ? findPart(model, parent)?.members[0]?.coordinate : undefined;
    const add = addMember(parent, source, { after: after ?? first });
    return (first === undefined ? add : sequence(add, reorder(coordinate, -1)))(model);
  };
}

function mark(coordinate: string, { successor = '' }: WayBack): Edit {
  return (model) => {
    const part = findPart(model, coordinate);
    if (part && findDirective(part, 'deprecated')) return planOf([]);
    const name = findPart(model, successor)?.name;
    return deprecate(coordinate, name === undefined ? 'It will be removed.' : `Use \`${name}\`.`)(model);
  };
}
