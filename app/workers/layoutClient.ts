import type { ELK } from 'elkjs/lib/elk-api';
import type { Positions } from '../../src/diagram/geometry';
import { layOutAround } from '../../src/diagram/layout/focused';
import { type LayoutGraph, MOST_LAYERED } from '../../src/diagram/layout/graph';
import { layOutInLayers } from '../../src/diagram/layout/layered';
import type { Focus } from '../../src/diagram/view';
import { failureOf, Lane, WorkerStopped } from './Lane';
import type { LayoutApi } from './layout.worker';

export const packing = new Lane<LayoutApi>(
  () => new Worker(new URL('./layout.worker.ts', import.meta.url), { type: 'module' }),
);

let elk: Promise<{ engine: ELK; failure: Promise<never> }> | undefined;

/** For the canvas. `undefined` if a newer request has cancelled it. */
export async function layOut(graph: LayoutGraph, focus?: Focus): Promise<Positions | undefined> {
  if (focus) return layOutAround(graph, focus);
  if (graph.nodes.length <= MOST_LAYERED) return layOutApart(graph);
  return packing.run((api) => api.layOutByCommunity(graph)).catch((error: unknown) => inPage(graph, error));
}

/** Cancels nothing, and is cancelled by nothing. */
export async function layOutApart(graph: LayoutGraph): Promise<Positions> {
  try {
    if (graph.nodes.length > MOST_LAYERED)
      return (await packing.ask((api) => api.layOutByCommunity(graph))) ?? (await layOutApart(graph));
    const { engine, failure } = await (elk ??= startElk());
    return await Promise.race([layOutInLayers(graph, engine), failure]);
  } catch (error) {
    elk = undefined;
    return inPage(graph, error);
  }
}

/** Without a worker, the quick layout serves for every size. */
async function inPage(graph: LayoutGraph, error: unknown): Promise<Positions> {
  if (!(error instanceof WorkerStopped)) throw error;
  return (await import('../../src/diagram/layout/packed')).layOutByCommunity(graph);
}

/** ELK ships as a worker of its own. */
async function startElk(): NonNullable<typeof elk> {
  const [{ default: Elk }, { default: workerUrl }] = await Promise.all([
    import('elkjs/lib/elk-api'),
    import('elkjs/lib/elk-worker.min.js?url'),
  ]);
  const worker = new Worker(workerUrl);
  return {
    engine: new Elk({ workerFactory: () => worker, algorithms: ['layered'] }),
    failure: failureOf(worker),
  };
}
