import type { DialectId } from '../../../src/dialects/dialect';
import { buildModel, type FileUpdate, type Model, syncModel } from '../../../src/model/model';

// A worker keeps a model of its own, so it too parses only what has changed.
let model = buildModel([]);

export function workerModel(): Model {
  return model;
}

export function follow(files: readonly FileUpdate[], dialect: DialectId | undefined): void {
  model = syncModel(model, files, dialect);
}

export interface ModelApi {
  readonly follow: typeof follow;
}
