import type { Page } from '@playwright/test';

/** Sends a command of the DevTools protocol to the page or to a worker. The chunks of a snapshot come with its answer. */
type Ask = (method: string) => Promise<{ usedSize: number; chunks: string[] }>;

/** The sum, in megabytes, of what `measure` gives for the page and for each of its workers. */
async function sumOverThreads(page: Page, measure: (ask: Ask) => Promise<number>): Promise<number> {
  const session = await page.context().newCDPSession(page);
  const workers: string[] = [];
  let [chunks, lastId] = [[], 0];
  const waiting = new Map();
  session.on('Target.attachedToTarget', ({ sessionId }) => workers.push(sessionId));
  session.on('HeapProfiler.addHeapSnapshotChunk', ({ chunk }) => chunks.push(chunk));
  session.on('Target.receivedMessageFromTarget', ({ message }) => {
    const { id, result, params } = JSON.parse(message);
    if (params?.chunk) chunks.push(params.chunk);
    waiting.get(id)?.(result);
  });
  await session.send('Target.setAutoAttach', {
    autoAttach: true,
    waitForDebuggerOnStart: false,
    flatten: false,
  });
  const sendTo = (sessionId: string, method: string) =>
    new Promise((resolve) => {
      waiting.set(++lastId, resolve);
      void session.send('Target.sendMessageToTarget', {
        sessionId,
        message: JSON.stringify({ id: lastId, method }),
      });
    });
  const askOf = (worker?: string) => async (method) => {
    chunks = [];
    return { ...(await (worker ? sendTo(worker, method) : session.send(method))), chunks };
  };
  let bytes = await measure(askOf());
  if (workers.length !== page.workers().length) throw new Error('Not every worker could be measured.');
  for (const worker of workers) bytes += await measure(askOf(worker));
  await session.detach();
  return bytes / 1e6;
}

/** In use after a garbage collection. */
export function heapSize(page: Page): Promise<number> {
  return sumOverThreads(page, async (ask) => {
    await ask('HeapProfiler.collectGarbage');
    return (await ask('Runtime.getHeapUsage')).usedSize;
  });
}

/**
 * What a heap snapshot holds, in two parts: the undo history, and the rest. The engine's compiled code, which grows for
 * a while in any page that is used, is in neither.
 */
export async function dataSizes(page: Page): Promise<{ history: number; rest: number }> {
  let history = 0;
  const rest = await sumOverThreads(page, async (ask) => {
    const heap = JSON.parse((await ask('HeapProfiler.takeHeapSnapshot')).chunks.join(''));
    const without = reachableBytes(heap, ['done', 'undone']);
    history += (reachableBytes(heap, []) - without) / 1e6;
    return without;
  });
  return { history, rest };
}

/** Of all but code that the roots lead to, by any way but the properties named in `closed`. */
function reachableBytes({ snapshot: { meta }, nodes, edges, strings }, closed: string[]): number {
  const [nodeLength, edgeLength] = [meta.node_fields.length, meta.edge_fields.length];
  const [size, edgeCount] = ['self_size', 'edge_count'].map((field) => meta.node_fields.indexOf(field));
  const firstEdges = [0];
  for (let node = 0; node < nodes.length; node += nodeLength)
    firstEdges.push(firstEdges.at(-1)! + nodes[node + edgeCount] * edgeLength);
  const reached = new Set([0]);
  let bytes = 0;
  for (const node of reached) {
    if (meta.node_types[0][nodes[node]] !== 'code') bytes += nodes[node + size];
    const index = node / nodeLength;
    for (let edge = firstEdges[index]!; edge < firstEdges[index + 1]!; edge += edgeLength) {
      const type = meta.edge_types[0][edges[edge]];
      if (type !== 'weak' && !(type === 'property' && closed.includes(strings[edges[edge + 1]])))
        reached.add(edges[edge + 2]);
    }
  }
  return bytes;
}
