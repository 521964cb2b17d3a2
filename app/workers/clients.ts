import { type Remote, wrap } from 'comlink';
import type { ELK } from 'elkjs/lib/elk-api';
import type { Positions } from '../../src/diagram/geometry';
import { type LayoutGraph, MOST_LAYERED } from '../../src/diagram/layout/graph';
import { layOutInLayers } from '../../src/diagram/layout/layered';
import type { LayoutApi } from './layout.worker';
import type { SchemaApi } from './schema.worker';

// Each worker starts when it is first needed.
let schema: Remote<SchemaApi> | undefined;
let layout: Remote<LayoutApi> | undefined;
let elk: Promise<ELK> | undefined;

export function schemaWorker(): Remote<SchemaApi> {
  return (schema ??= wrap<SchemaApi>(
    new Worker(new URL('./schema.worker.ts', import.meta.url), { type: 'module' }),
  ));
}

export async function layOut(graph: LayoutGraph): Promise<Positions> {
  if (graph.nodes.length <= MOST_LAYERED) return layOutInLayers(graph, await (elk ??= startElk()));
  layout ??= wrap<LayoutApi>(new Worker(new URL('./layout.worker.ts', import.meta.url), { type: 'module' }));
  return layout.layOutByCommunity(graph);
}

/** ELK ships as a worker of its own. */
async function startElk(): Promise<ELK> {
  const [{ default: Elk }, { default: workerUrl }] = await Promise.all([
    import('elkjs/lib/elk-api'),
    import('elkjs/lib/elk-worker.min.js?url'),
  ]);
  return new Elk({ workerUrl, algorithms: ['layered'] });
}
