import { placeIn } from '../../model/coordinates';
import { findMisreadings, type Misreading } from '../../model/misreadings';
import { fileNamed, type Model, updateModel } from '../../model/model';
import { type Changes, composeChanges } from '../../text/changes';
import { createOffsetMapper } from '../../text/textEdit';
import { type Plan, Refusal } from '../edit';
import { fixMisreading } from './fixMisreading';

/** One fix can call for another, as when a merge takes the type from below a union. */
const MOST_FIXES_EACH = 4;

/**
 * Extends a plan by the fixes for whatever Magento would newly misread after it, so that no edit has to know those
 * rules. What it misread before is left to the user.
 */
export function keepReadable(before: Model, plan: Plan, planned: Model): Plan & { readonly model: Model } {
  let [model, changes] = [planned, plan.changes];
  let added = findAdded(before, model, changes);
  if (added.length === 0) return { ...plan, model };
  for (let allowed = added.length * MOST_FIXES_EACH; added[0]; allowed--) {
    const current = model;
    const step = allowed > 0 ? fixMisreading(current, added[0])?.edit(current) : undefined;
    if (!step) throw new Refusal(`Magento could not read that. ${added[0].message}`);
    changes = composeChanges(changes, step.changes, (file) => fileNamed(current, file).rope);
    model = updateModel(current, step.changes);
    added = findAdded(before, model, changes);
  }
  return { changes: withoutIdleEdits(before, changes), select: plan.select, model };
}

function findAdded(before: Model, after: Model, changes: Changes): Misreading[] {
  return [...changes].flatMap(([file, edits]) => {
    const map = createOffsetMapper(edits);
    const old = new Set(
      findMisreadings(fileNamed(before, file)).map((found) =>
        keyOf(found, map(startOf(before, found), 'before')),
      ),
    );
    return findMisreadings(fileNamed(after, file)).filter(
      (found) => !old.has(keyOf(found, startOf(after, found))),
    );
  });
}

function startOf(model: Model, misreading: Misreading): number {
  return placeIn(model, misreading.head.block, misreading).start;
}

/** A renamed type keeps its old problem, but a string that is written anew does not. */
function keyOf({ code, head, start, end }: Misreading, offset: number): string {
  return `${code} ${offset} ${code === 'magento-early-brace' ? head.block.text.slice(start, end) : ''}`;
}

/** Text that was added and then moved leaves an edit that changes nothing. */
function withoutIdleEdits(model: Model, changes: Changes): Changes {
  const kept = [...changes].map(([file, edits]) => {
    const { rope } = fileNamed(model, file);
    return [file, edits.filter(({ start, end, text }) => rope.slice(start, end) !== text)] as const;
  });
  return new Map(kept.filter(([, edits]) => edits.length > 0));
}
