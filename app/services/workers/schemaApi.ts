import type { Comparison } from '../../../src/changes/change';
import { findChanges } from '../../../src/changes/findChanges';
import { problemsInSteps } from '../../../src/diagnostics/findProblems';
import type { Problem } from '../../../src/diagnostics/problem';
import type { Settings } from '../../../src/design/design';
import { modelToIntrospection } from '../../../src/exporting/introspection';
import { type TextExport, toMergedSdl } from '../../../src/exporting/mergedSdl';
import { type Model, type SourceFile, syncModel } from '../../../src/model/model';
import type { TextEdit } from '../../../src/text/textEdit';
import { follow, workerModel } from './workerModel';

let baseline: Model | undefined;
let checks = 0;

/** All but `format` is asked of the model that `follow` has led to. */
export const api = {
  follow,

  /** `undefined` if it is given up. That keeps the model, which ending the worker would not. */
  async check(lintRules: Settings['lintRules']): Promise<Problem[] | undefined> {
    const own = ++checks;
    const steps = problemsInSteps(workerModel(), lintRules);
    for (;;) {
      await new Promise((resolve) => setTimeout(resolve));
      if (own !== checks) return undefined;
      const step = steps.next();
      if (step.done) return step.value;
    }
  },

  giveUpCheck(): void {
    checks++;
  },

  /** Without `files`, the baseline is the one given last. */
  compare(files: readonly SourceFile[] | undefined, isIntrospected?: boolean): Comparison {
    const now = workerModel();
    if (files ?? baseline?.chosenDialect !== now.chosenDialect)
      baseline = syncModel(baseline ?? now, files ?? baseline?.files ?? [], now.chosenDialect);
    return findChanges(baseline ?? now, now, { isIntrospected });
  },

  introspection: (): TextExport => modelToIntrospection(workerModel()),
  mergedSdl: (): TextExport => toMergedSdl(workerModel()),
  format: async (file: SourceFile): Promise<TextEdit[]> =>
    (await import('../../../src/language/format')).formatFile(file),
};

export type SchemaApi = typeof api;
