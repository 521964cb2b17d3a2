import { expose } from 'comlink';
import type { GraphQLSchema } from 'graphql';
import type { SavedOperation } from '../../../src/design/design';
import { completeOperation, validateOperation } from '../../../src/operations/assist';
import { executableSchema } from '../../../src/operations/executableSchema';
import { queryFor } from '../../../src/operations/queryFor';
import { runOperation, type RunOptions } from '../../../src/operations/runOperation';
import { follow, workerModel } from './workerModel';

const schema = (): GraphQLSchema => executableSchema(workerModel());

const api = {
  follow,
  faults: (texts: readonly string[]) => texts.map((text) => validateOperation(schema(), text)),
  complete: (text: string, line: number, column: number) => completeOperation(schema(), text, line, column),
  queryFor: (coordinate: string) => queryFor(schema(), coordinate),
  run: (operation: SavedOperation, options: RunOptions) => runOperation(schema(), operation, options),
};

export type OperationsApi = typeof api;

expose(api);
