import { type Remote, wrap } from 'comlink';

/** Work that has lasted this many milliseconds is worth the cost of a new worker to be rid of. */
const PATIENCE = 500;

export class WorkerStopped extends Error {}

function failureOf(worker: Worker): Promise<never> {
  return new Promise((_, reject) => {
    worker.addEventListener('error', (event) => {
      event.preventDefault();
      worker.terminate();
      reject(new WorkerStopped('A background worker has stopped.'));
    });
  });
}

interface Request {
  readonly since: number;
  readonly cancel: () => void;
  readonly fail: (error: unknown) => void;
}

/** A worker that is started when it is needed, and again after it has stopped. A cancelled request gives `undefined`. */
export class WorkerClient<Api> {
  private readonly create: () => Worker;
  private worker: { readonly raw: Worker; readonly api: Remote<Api> } | undefined;
  private readonly requests = new Set<Request>();

  constructor(create: () => Worker) {
    this.create = create;
  }

  /** Starts the worker ahead of its first request. */
  warmUp(): Remote<Api> {
    if (this.worker) return this.worker.api;
    const raw = this.create();
    failureOf(raw).catch((error: unknown) => {
      if (this.worker?.raw !== raw) return;
      for (const request of this.requests) request.fail(error);
      this.stop();
    });
    return (this.worker = { raw, api: wrap<Api>(raw) }).api;
  }

  /** Waits its turn. */
  ask<T>(call: (api: Remote<Api>) => Promise<T>): Promise<T | undefined> {
    return new Promise((resolve, reject) => {
      const request = { since: performance.now(), cancel: () => resolve(undefined), fail: reject };
      this.requests.add(request);
      void call(this.warmUp())
        .then(resolve, reject)
        .finally(() => this.requests.delete(request));
    });
  }

  /** Cancels the older requests first. */
  run<T>(call: (api: Remote<Api>) => Promise<T>): Promise<T | undefined> {
    for (const { cancel } of this.requests) cancel();
    if ([...this.requests].some(({ since }) => performance.now() - since > PATIENCE)) this.stop();
    return this.ask(call);
  }

  /** Ends the worker, whatever it is doing. */
  stop(): void {
    this.worker?.raw.terminate();
    this.worker = undefined;
    for (const { cancel } of this.requests) cancel();
    this.requests.clear();
  }
}
