import { Lane } from './Lane';
import type { SchemaApi } from './schema.worker';

function createWorker(): Worker {
  return new Worker(new URL('./schema.worker.ts', import.meta.url), { type: 'module' });
}

export const checking = new Lane<SchemaApi>(createWorker);

/** For exports and formatting, which typing must not cancel. */
export const writing = new Lane<SchemaApi>(createWorker);
