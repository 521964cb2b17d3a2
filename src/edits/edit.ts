import { findDefinition, findPart } from '../model/coordinates';
import { type Definition, fileNamed, type Model, updateModel } from '../model/model';
import type { Member, Part } from '../model/parts';
import type { ReferenceRole } from '../model/references';
import { type Changes, collectChanges, composeChanges, type FileEdit, NO_CHANGES } from '../text/changes';

/** What an edit comes to. */
export interface Plan {
  readonly changes: Changes;
  /** The coordinate to select afterwards. */
  readonly select?: string | undefined;
  /** If its text parses, it cannot add a fault. It is spared the validation, which is slow where an edit touches many types. */
  readonly isSound?: boolean;
}

/** What the user asks for. It reads the model, and returns a plan or throws a `Refusal`. */
export type Edit = (model: Model) => Plan;

export interface LabelledEdit {
  readonly label: string;
  readonly edit: Edit;
}

export interface MissingType {
  readonly name: string;
  readonly role: ReferenceRole;
}

/** Its message names the thing, says what is wrong and says what to do. */
export class Refusal extends Error {
  /** Set when the edit would go through if this type existed. */
  readonly missingType: MissingType | undefined;

  constructor(reason: string, missingType?: MissingType) {
    super(reason);
    this.missingType = missingType;
  }
}

export function planOf(edits: readonly FileEdit[], select?: string): Plan {
  return { changes: collectChanges(edits), select };
}

/** Several edits as one. Each sees the model that the one before it left, and the last selection wins. */
export function sequence(...edits: readonly Edit[]): Edit {
  return (start) => {
    let model = start;
    let pending = NO_CHANGES;
    let plan: Plan = { changes: NO_CHANGES };
    for (const edit of edits) {
      const current = (model = updateModel(model, pending));
      const step = edit(current);
      pending = step.changes;
      const changes = composeChanges(plan.changes, pending, (file) => fileNamed(current, file).rope);
      plan = { changes, select: step.select ?? plan.select };
    }
    return plan;
  };
}

export function selecting(coordinate: string | undefined, edit: Edit): Edit {
  return (model) => ({ ...edit(model), select: coordinate });
}

export function requireDefinition(model: Model, coordinate: string): Definition {
  return findDefinition(model, coordinate) ?? refuseMissing(coordinate);
}

export function requirePart(model: Model, coordinate: string): Part {
  return findPart(model, coordinate) ?? refuseMissing(coordinate);
}

export function requireMember(model: Model, coordinate: string): Member {
  const part = requirePart(model, coordinate);
  if (part.role === 'head')
    throw new Refusal(`\`${coordinate}\` is not a member of a type. Choose one of its rows.`);
  return part;
}

function refuseMissing(coordinate: string): never {
  throw new Refusal(`The schema has no \`${coordinate}\`.`);
}
