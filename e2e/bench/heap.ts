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

/** All that a heap snapshot holds but the engine's compiled code, which grows for a while in any page that is used. */
export function dataSize(page: Page): Promise<number> {
  return sumOverThreads(page, async (ask) => {
    const { snapshot, nodes } = JSON.parse((await ask('HeapProfiler.takeHeapSnapshot')).chunks.join(''));
    const { node_fields: fields, node_types: types } = snapshot.meta;
    const [code, size] = [types[0].indexOf('code'), fields.indexOf('self_size')];
    let bytes = 0;
    for (let at = 0; at < nodes.length; at += fields.length)
      if (nodes[at] !== code) bytes += nodes[at + size];
    return bytes;
  });
}
