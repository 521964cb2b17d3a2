import type { ELK } from 'elkjs/lib/elk-api';
import type { Positions } from '../../src/diagram/geometry';
import { type LayoutGraph, MOST_LAYERED } from '../../src/diagram/layout/graph';
import { layOutAround } from '../../src/diagram/layout/focused';
import { layOutInLayers } from '../../src/diagram/layout/layered';
import { Lane } from './Lane';
import type { LayoutApi } from './layout.worker';

export const packing = new Lane<LayoutApi>(
  () => new Worker(new URL('./layout.worker.ts', import.meta.url), { type: 'module' }),
);

let elk: Promise<ELK> | undefined;

/** `undefined` if a newer request has cancelled it. */
export async function layOut(graph: LayoutGraph, centre?: string): Promise<Positions | undefined> {
  if (centre !== undefined) return layOutAround(graph, centre);
  if (graph.nodes.length > MOST_LAYERED) return packing.run((api) => api.layOutByCommunity(graph));
  return layOutInLayers(graph, await (elk ??= startElk()));
}

/** ELK ships as a worker of its own. */
async function startElk(): Promise<ELK> {
  const [{ default: Elk }, { default: workerUrl }] = await Promise.all([
    import('elkjs/lib/elk-api'),
    import('elkjs/lib/elk-worker.min.js?url'),
  ]);
  return new Elk({ workerUrl, algorithms: ['layered'] });
}
