import { expose } from 'comlink';
import type { GraphQLSchema } from 'graphql';
import type { DialectId } from '../../src/dialects/dialect';
import type { Trial } from '../../src/formats/design';
import { buildModel, type SourceFile, syncModel } from '../../src/model/model';
import { completeOperation, faultsInOperation } from '../../src/trial/assist';
import { executableSchema } from '../../src/trial/executableSchema';
import { queryFor } from '../../src/trial/queryFor';
import { runOperation, type RunOptions } from '../../src/trial/runOperation';

let model = buildModel([]);
const schema = (): GraphQLSchema => executableSchema(model);

const api = {
  /** All else is asked of the schema that this gave last. */
  setSchema(files: readonly SourceFile[], dialect: DialectId | undefined): void {
    model = syncModel(model, files, dialect);
  },
  faults: (texts: readonly string[]) => texts.map((text) => faultsInOperation(schema(), text)),
  complete: (text: string, line: number, column: number) => completeOperation(schema(), text, line, column),
  queryFor: (coordinate: string) => queryFor(schema(), coordinate),
  run: (trial: Trial, options: RunOptions) => runOperation(schema(), trial, options),
};

export type TrialApi = typeof api;

expose(api);
