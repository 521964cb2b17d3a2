import { type Model, updateModel } from '../model/model';
import { type Edit, type MissingType, type Plan, Refusal } from './edit';
import { keepReadable } from './magento/keepReadable';

export interface Refused {
  readonly ok: false;
  readonly reason: string;
  readonly missingType?: MissingType | undefined;
}

export type EditResult = Refused | ({ readonly ok: true; readonly model: Model } & Plan);

/** Refuses only what the edit itself refuses, or what Magento could not read. */
export function tryEdit(model: Model, edit: Edit): EditResult {
  try {
    const plan = edit(model);
    const after = updateModel(model, plan.changes);
    return {
      ok: true,
      ...(after.dialect.isCutByPatterns ? keepReadable(model, plan, after) : { ...plan, model: after }),
    };
  } catch (error) {
    if (error instanceof Refusal) return { ok: false, reason: error.message, missingType: error.missingType };
    throw error;
  }
}
