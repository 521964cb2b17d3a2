import { type Model, updateModel } from '../model/model';
import { type Edit, type MissingType, type Plan, Refusal } from './edit';

export interface Refused {
  readonly ok: false;
  readonly reason: string;
  readonly missingType?: MissingType | undefined;
}

export type Verdict = Refused | ({ readonly ok: true; readonly model: Model } & Plan);

/** Refuses only what the edit itself refuses. */
export function tryEdit(model: Model, edit: Edit): Verdict {
  try {
    const plan = edit(model);
    return { ok: true, model: updateModel(model, plan.changes), ...plan };
  } catch (error) {
    if (error instanceof Refusal) return { ok: false, reason: error.message, missingType: error.missingType };
    throw error;
  }
}
