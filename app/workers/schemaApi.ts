import type { Comparison } from '../../src/changes/change';
import { findChanges } from '../../src/changes/findChanges';
import { problemsInSteps } from '../../src/diagnostics/findProblems';
import type { Problem } from '../../src/diagnostics/problem';
import { modelToIntrospection } from '../../src/formats/introspection/fromModel';
import { type TextExport, toMergedSdl } from '../../src/formats/mergedSdl';
import type { Settings } from '../../src/formats/design';
import { buildModel, type Model, type SourceFile, syncModel } from '../../src/model/model';
import type { TextEdit } from '../../src/text/textEdit';

type Files = readonly SourceFile[];

let model = buildModel([]);
let baseline: Model | undefined;
let checks = 0;

/** The worker keeps a model of its own, so it too parses only what has changed. */
function modelOf(files: Files, { dialect }: Settings): Model {
  return (model = syncModel(model, files, dialect));
}

export const api = {
  /** `undefined` if it is given up. That keeps the model, which ending the worker would not. */
  async check(files: Files, settings: Settings): Promise<Problem[] | undefined> {
    const own = ++checks;
    const steps = problemsInSteps(modelOf(files, settings), settings.advice);
    for (;;) {
      await new Promise((resolve) => setTimeout(resolve));
      if (own !== checks) return undefined;
      const step = steps.next();
      if (step.done) return step.value;
    }
  },
  compare(files: Files, settings: Settings, before: Files): Comparison {
    const now = modelOf(files, settings);
    return findChanges((baseline = syncModel(baseline ?? now, before, settings.dialect)), now);
  },
  giveUpCheck(): void {
    checks++;
  },
  introspection: (files: Files, settings: Settings): TextExport =>
    modelToIntrospection(modelOf(files, settings)),
  mergedSdl: (files: Files, settings: Settings): TextExport => toMergedSdl(modelOf(files, settings)),
  format: async (file: SourceFile): Promise<TextEdit[]> =>
    (await import('../../src/language/format')).formatFile(file),
};

export type SchemaApi = typeof api;
