import { expose } from 'comlink';
import { findProblems } from '../../src/diagnostics/findProblems';
import type { Problem } from '../../src/diagnostics/problem';
import { modelToIntrospection } from '../../src/formats/introspection/fromModel';
import { type TextExport, toMergedSdl } from '../../src/formats/mergedSdl';
import type { Settings } from '../../src/formats/savedDesign';
import { buildModel, type Model, type SourceFile, syncModel } from '../../src/model/model';
import type { TextEdit } from '../../src/text/textEdit';

type Files = readonly SourceFile[];

let model = buildModel([]);

/** The worker keeps a model of its own, so it too parses only what has changed. */
function modelOf(files: Files, { dialect }: Settings): Model {
  return (model = syncModel(model, files, dialect));
}

const api = {
  check: (files: Files, settings: Settings): Problem[] =>
    findProblems(modelOf(files, settings), settings.advice),
  introspection: (files: Files, settings: Settings): TextExport =>
    modelToIntrospection(modelOf(files, settings)),
  mergedSdl: (files: Files, settings: Settings): TextExport => toMergedSdl(modelOf(files, settings)),
  format: async (file: SourceFile): Promise<TextEdit[]> =>
    (await import('../../src/language/format')).formatFile(file),
};

export type SchemaApi = typeof api;

expose(api);
