import { expose } from 'comlink';
import { afterEach, expect, it, vi } from 'vitest';
import { WorkerClient, WorkerStopped } from './WorkerClient';

afterEach(() => vi.restoreAllMocks());

/** Each worker is one end of a channel. `hang` never answers. */
function setUp() {
  const workers = [];
  const client = new WorkerClient(() => {
    const { port1, port2 } = new MessageChannel();
    expose({ echo: (value) => value, hang: () => new Promise(() => undefined) }, port2);
    const worker = Object.assign(port1, { terminate: vi.fn(() => port1.close()) });
    workers.push(worker);
    return worker;
  });
  const clock = vi.spyOn(performance, 'now').mockReturnValue(0);
  return { client, workers, clock };
}

it('starts one worker when it is first asked, and answers each request', async () => {
  const { client, workers } = setUp();
  expect(workers).toHaveLength(0);
  expect(await Promise.all([1, 2].map((value) => client.ask((api) => api.echo(value))))).toEqual([1, 2]);
  expect(workers).toHaveLength(1);
  client.stop();
});

it.each([
  ['keeps a worker that has only just begun', 100, 1],
  ['replaces a worker that has been busy for long', 600, 2],
])('cancels the older request, and %s', async (_, elapsed, count) => {
  const { client, workers, clock } = setUp();
  const older = client.run((api) => api.hang());
  clock.mockReturnValue(elapsed);
  expect(await Promise.all([older, client.run((api) => api.echo('new'))])).toEqual([undefined, 'new']);
  expect([workers.length, workers[0].terminate.mock.calls.length]).toEqual([count, count - 1]);
  client.stop();
});

it('fails the requests of a worker that crashes, and starts another for the next', async () => {
  const { client, workers } = setUp();
  const waiting = client.ask((api) => api.hang());
  workers[0].dispatchEvent(new Event('error'));
  await expect(waiting).rejects.toThrow(WorkerStopped);
  expect(await client.ask((api) => api.echo('again'))).toBe('again');
  client.stop();
});
