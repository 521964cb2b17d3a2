import { expose } from 'comlink';
import { findProblems } from '../../src/diagnostics/findProblems';
import type { Problem } from '../../src/diagnostics/problem';
import { modelToIntrospection } from '../../src/formats/introspection/fromModel';
import type { Settings } from '../../src/formats/savedDesign';
import { buildModel, type Model, type SourceFile, syncModel } from '../../src/model/model';
import type { TextEdit } from '../../src/text/textEdit';

let model = buildModel([]);

/** The worker keeps a model of its own, so it too parses only what has changed. */
function modelOf(files: readonly SourceFile[]): Model {
  return (model = syncModel(model, files));
}

const api = {
  check: (files: readonly SourceFile[], { advice }: Settings): Problem[] =>
    findProblems(modelOf(files), advice),
  format: async (file: SourceFile): Promise<TextEdit[]> =>
    (await import('../../src/language/format')).formatFile(file),
  introspect: (files: readonly SourceFile[]): { text: string; notes: string[] } =>
    modelToIntrospection(modelOf(files)),
};

export type SchemaApi = typeof api;

expose(api);
