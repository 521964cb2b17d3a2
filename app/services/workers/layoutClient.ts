import type { Positions } from '../../../src/diagram/geometry';
import type { LayoutGraph } from '../../../src/diagram/layout/graph';
import { routeWires } from '../../../src/diagram/routing/routeWires';
import type { Routes, Wiring } from '../../../src/diagram/routing/wire';
import { WorkerClient, WorkerStopped } from '../../lib/WorkerClient';
import type { LayoutApi } from './layout.worker';

export const layoutWorker = new WorkerClient<LayoutApi>(
  () => new Worker(new URL('./layout.worker.ts', import.meta.url), { type: 'module' }),
);

/** For the canvas. `undefined` if a newer request has cancelled it. */
export function layOut(graph: LayoutGraph): Promise<Positions | undefined> {
  return layoutWorker.run((api) => api.layOut(graph)).catch(inPage(() => layOutInPage(graph)));
}

/** Cancels nothing, and is asked again if it is cancelled. */
export async function layOutForExport(graph: LayoutGraph): Promise<Positions> {
  const positions = await layoutWorker
    .ask((api) => api.layOut(graph))
    .catch(inPage(() => layOutInPage(graph)));
  return positions ?? layOutForExport(graph);
}

/** `undefined` if a layout has cancelled it. */
export function routeInWorker(wiring: Wiring): Promise<Routes | undefined> {
  return layoutWorker.ask((api) => api.routeWires(wiring)).catch(inPage(() => routeWires(wiring)));
}

async function layOutInPage(graph: LayoutGraph): Promise<Positions> {
  return (await import('../../../src/diagram/layout/layOut')).layOut(graph);
}

/** Without a worker, the page does the work itself. */
function inPage<Result>(work: () => Result): (error: unknown) => Result {
  return (error) => {
    if (!(error instanceof WorkerStopped)) throw error;
    return work();
  };
}
