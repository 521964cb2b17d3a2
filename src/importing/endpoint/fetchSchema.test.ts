import { execFileSync } from 'node:child_process';
import { buildSchema, GraphQLError, NoSchemaIntrospectionCustomRule, printSchema } from 'graphql';
import { describe, expect, it, onTestFinished } from 'vitest';
import { graphqlListener, lacking, listen } from '../../testing/graphqlServer';
import { readCase } from '../../testing/models';
import { readEndpoint, toCurl } from './endpoint';
import { fetchSchema } from './fetchSchema';

const HARD = readCase('sdl/hard-for-introspection.graphql').toString();

async function serve(listener) {
  const server = await listen(listener);
  onTestFinished(server.close);
  return {
    ...server,
    load: (headers = '', options = {}) => fetchSchema(readEndpoint(server.url, headers), options),
  };
}

describe('an endpoint', () => {
  it('is asked for everything, by POST, and again for a type that was cut off', async () => {
    const { load, requests } = await serve(graphqlListener(HARD));
    const { files, notes } = await load('Authorization: Bearer x');
    expect(printSchema(buildSchema(files[0]!.text))).toBe(printSchema(buildSchema(HARD)));
    expect(notes).toEqual([]);
    expect(requests.map(({ method, headers }) => [method, headers.authorization, headers.accept])).toEqual(
      Array(2).fill(['POST', 'Bearer x', 'application/graphql-response+json, application/json;q=0.9']),
    );
  });

  it('is asked for less, but for all that it does know', async () => {
    const { load } = await serve(
      graphqlListener(HARD, [lacking(['__Type.isOneOf', '__Schema.description'])]),
    );
    const { files, notes } = await load();
    expect(files[0]!.text).not.toContain('@oneOf');
    for (const kept of ['@specifiedBy', 'repeatable', '@deprecated(reason: "Use cursors")'])
      expect(files[0]!.text).toContain(kept);
    expect(notes).toEqual([expect.stringContaining('an older one was used')]);
  });

  it('is asked for less even if its errors name nothing', async () => {
    const { load } = await serve(
      graphqlListener(HARD, [lacking(['__Directive.isRepeatable'], () => 'Bad request')]),
    );
    expect((await load()).files[0]!.text).toContain('type Root');
  });

  it.each([
    ['introspection switched off', graphqlListener(HARD, [NoSchemaIntrospectionCustomRule])],
    ['refused access (401)', (_, response) => response.writeHead(401).end()],
    ['refused access (403)', (_, response) => response.writeHead(403).end('<html>')],
    ['an HTML page (200)', (_, response) => response.end('<!doctype html><title>Playground</title>')],
    [
      'answered 502 with something that is not JSON',
      (_, response) => response.writeHead(502).end('Bad gateway'),
    ],
    ['unreachable, or the browser blocked', (request) => request.destroy()],
  ])('has its own message for %s', async (message, listener) => {
    await expect((await serve(listener)).load()).rejects.toThrow(message);
  });

  const failing =
    (status: number, message: string, wait = '0') =>
    (_, response) =>
      response.writeHead(status, { 'retry-after': wait }).end(JSON.stringify({ errors: [{ message }] }));

  it.each([
    [failing(429, 'Slow down'), 'too many requests (429). Try again in 0 s. It says: Slow down', 2],
    [failing(503, 'Deploying', '120'), 'unavailable (503). Try again in 120 s. It says: Deploying', 1],
    [failing(500, 'Out of memory'), 'could not answer (500). It says: Out of memory', 1],
    [failing(200, 'API rate limit exceeded'), 'could not answer (200)', 1],
    [failing(401, 'The token has expired'), 'such as `Authorization`. It says: The token has expired', 1],
    [
      (_, response) => response.writeHead(403).end('{"message":"Missing scope"}'),
      'It says: Missing scope',
      1,
    ],
  ])('is not asked for less when the query is not at fault (%#)', async (listener, message, count) => {
    const { load, requests } = await serve(listener);
    await expect(load()).rejects.toThrow(message);
    expect(requests).toHaveLength(count);
  });

  it('is asked for the same again after a passing 503', async () => {
    const listeners = [failing(503, 'Deploying')];
    const { load } = await serve((...args) => (listeners.pop() ?? graphqlListener(HARD))(...args));
    const { files, notes } = await load();
    expect([files[0]!.text, notes]).toEqual([expect.stringContaining('@oneOf'), []]);
  });

  /** Refuses a query whose fields nest deeper than the limit, with its fragments written out. */
  const depthLimit = (limit: number) => (context) => ({
    OperationDefinition(operation) {
      const depthOf = (node) =>
        node.kind === 'FragmentSpread'
          ? depthOf(context.getFragment(node.name.value))
          : Number(node.kind === 'Field') +
            Math.max(0, ...(node.selectionSet?.selections.map(depthOf) ?? []));
      if (depthOf(operation) > limit)
        context.reportError(
          new GraphQLError(`'IntrospectionQuery' exceeds maximum operation depth of ${limit}`),
        );
    },
  });

  it('is asked less deeply where it limits the depth, and for nothing less', async () => {
    const sdl = 'type Query { a(b: B): [[Int!]!]! } input B @oneOf { c: Int }';
    const { load, requests } = await serve(graphqlListener(sdl, [depthLimit(13)]));
    const { files, notes } = await load();
    expect([printSchema(buildSchema(files[0]!.text)), notes]).toEqual([printSchema(buildSchema(sdl)), []]);
    expect(requests).toHaveLength(2);
    await expect((await serve(graphqlListener(sdl, [depthLimit(9)]))).load()).rejects.toThrow(
      'too low to read its types',
    );
  });

  it('is not followed to another address', async () => {
    const other = await serve(graphqlListener(HARD));
    const { load } = await serve((_, response) => response.writeHead(307, { location: other.url }).end());
    await expect(load('X-Key: secret')).rejects.toThrow('redirects');
    expect(other.requests).toEqual([]);
  });

  it('can be given up, by the user or by the clock', async () => {
    const controller = new AbortController();
    const { load } = await serve(() => controller.abort());
    await expect(load('', { signal: controller.signal })).rejects.toMatchObject({ name: 'AbortError' });
    await expect(load('', { timeout: 20 })).rejects.toThrow('did not answer');
  });
});

it.each([
  ['ftp://example.com', '', 'starts with `https://`'],
  ['https://me:secret@example.com', '', '`Authorization` header'],
  ['https://example.com', 'A: b\nno colon', 'Header line 2'],
])('refuses the endpoint %s with %j', (url, headers, cause) => {
  expect(() => readEndpoint(url, headers)).toThrow(cause);
});

it.skipIf(process.platform === 'win32')(
  'quotes the curl line so that a shell reads each word as it is',
  () => {
    const value = `it's $(echo run) \`x\` "y"`;
    const line = toCurl(readEndpoint("https://example.com/a'b?c=$HOME", `X-Key: ${value}`));
    const words = execFileSync('sh', ['-c', line.replace(/^curl/, "printf '%s\\n'")], {
      encoding: 'utf8',
    }).split('\n');
    expect(words).toEqual(expect.arrayContaining([`x-key: ${value}`, "https://example.com/a'b?c=$HOME"]));
  },
);
