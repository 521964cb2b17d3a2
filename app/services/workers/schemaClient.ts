import type { Remote } from 'comlink';
import { WorkerClient, WorkerStopped } from '../../lib/WorkerClient';
import type { SchemaApi } from './schemaApi';

function createWorker(): Worker {
  return new Worker(new URL('./schema.worker.ts', import.meta.url), { type: 'module' });
}

export const checkWorker = new WorkerClient<SchemaApi>(createWorker);

const writing = new WorkerClient<SchemaApi>(createWorker);

/** For exports and formatting, which typing must not cancel. If the worker stops, the page does the work itself. */
export async function inExportWorker<T>(
  call: (api: SchemaApi | Remote<SchemaApi>) => T | Promise<T>,
): Promise<T | undefined> {
  try {
    return await writing.run(async (api) => call(api));
  } catch (error) {
    if (!(error instanceof WorkerStopped)) throw error;
    return call((await import('./schemaApi')).api);
  }
}
