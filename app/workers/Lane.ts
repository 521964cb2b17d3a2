import { type Remote, wrap } from 'comlink';

/** Work that has lasted this many milliseconds is worth the cost of a new worker to be rid of. */
const PATIENCE = 500;

export class WorkerStopped extends Error {}

export function failureOf(worker: Worker): Promise<never> {
  return new Promise((_, reject) => {
    worker.addEventListener('error', (event) => {
      event.preventDefault();
      worker.terminate();
      reject(new WorkerStopped('A background worker has stopped.'));
    });
  });
}

/** A worker that serves one request at a time. A newer request cancels an older one, which then gives `undefined`. */
export class Lane<Api> {
  private readonly create: () => Worker;
  private worker:
    { readonly raw: Worker; readonly api: Remote<Api>; readonly failure: Promise<never> } | undefined;
  private running: { readonly since: number; readonly cancel: () => void } | undefined;

  constructor(create: () => Worker) {
    this.create = create;
  }

  /** Starts the worker ahead of its first request. */
  warmUp(): NonNullable<Lane<Api>['worker']> {
    if (this.worker) return this.worker;
    const raw = this.create();
    const failure = failureOf(raw);
    failure.catch(() => {
      if (this.worker?.raw === raw) this.worker = undefined;
    });
    return (this.worker = { raw, api: wrap<Api>(raw), failure });
  }

  /** Cancels nothing. For work that the worker gives up by itself. */
  ask<T>(call: (api: Remote<Api>) => Promise<T>): Promise<T> {
    const { api, failure } = this.warmUp();
    return new Promise((resolve, reject) => {
      call(api).then(resolve, reject);
      failure.catch(reject);
    });
  }

  async run<T>(call: (api: Remote<Api>) => Promise<T>): Promise<T | undefined> {
    const older = this.running;
    older?.cancel();
    if (older && performance.now() - older.since > PATIENCE) {
      this.worker?.raw.terminate();
      this.worker = undefined;
    }
    const since = older && this.worker ? older.since : performance.now();
    const { api, failure } = this.warmUp();
    const cancelled = new Promise<undefined>(
      (resolve) => (this.running = { since, cancel: () => resolve(undefined) }),
    );
    const own = this.running;
    try {
      return await Promise.race([call(api), cancelled, failure]);
    } finally {
      if (this.running === own) this.running = undefined;
    }
  }
}
