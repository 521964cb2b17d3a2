import { expose } from 'comlink';
import type { GraphQLSchema } from 'graphql';
import type { Trial } from '../../../src/formats/design';
import { completeOperation, faultsInOperation } from '../../../src/trial/assist';
import { executableSchema } from '../../../src/trial/executableSchema';
import { queryFor } from '../../../src/trial/queryFor';
import { runOperation, type RunOptions } from '../../../src/trial/runOperation';
import { follow, mirrored } from './workerModel';

const schema = (): GraphQLSchema => executableSchema(mirrored());

const api = {
  follow,
  faults: (texts: readonly string[]) => texts.map((text) => faultsInOperation(schema(), text)),
  complete: (text: string, line: number, column: number) => completeOperation(schema(), text, line, column),
  queryFor: (coordinate: string) => queryFor(schema(), coordinate),
  run: (trial: Trial, options: RunOptions) => runOperation(schema(), trial, options),
};

export type TrialApi = typeof api;

expose(api);
