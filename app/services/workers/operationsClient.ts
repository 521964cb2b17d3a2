import { WorkerClient } from '../../lib/WorkerClient';
import type { OperationsApi } from './operations.worker';

export const operationsWorker = new WorkerClient<OperationsApi>(
  () => new Worker(new URL('./operations.worker.ts', import.meta.url), { type: 'module' }),
);
