import { WorkerClient } from '../../lib/WorkerClient';
import type { TrialApi } from './operations.worker';

export const trying = new WorkerClient<TrialApi>(
  () => new Worker(new URL('./operations.worker.ts', import.meta.url), { type: 'module' }),
);
