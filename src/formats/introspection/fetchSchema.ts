import * as v from 'valibot';
import { messageOf } from '../../text/wording';
import { FormatError } from '../FormatError';
import { type Imported, importFiles } from '../importFiles';
import { checkAmount } from '../limits';
import type { Endpoint } from './endpoint';
import { ALL_FEATURES, type Feature, FEATURES, MAX_TYPE_DEPTH, USUAL_TYPE_DEPTH, writeQuery } from './query';

export interface FetchOptions {
  readonly signal?: AbortSignal;
  /** How long the server may stay silent, in milliseconds. */
  readonly timeout?: number;
  readonly onProgress?: (progress: { readonly attempt: number; readonly bytes: number }) => void;
}

const TIMEOUT = 30_000;

const answered = v.object({ data: v.object({ __schema: v.object({}) }) });
const rejected = v.object({ errors: v.pipe(v.array(v.object({ message: v.string() })), v.nonEmpty()) });

/** Asks an endpoint for everything, then for less if it is too old, and for more if a type was cut off. */
export async function fetchSchema(endpoint: Endpoint, options: FetchOptions = {}): Promise<Imported> {
  let features: readonly Feature[] = ALL_FEATURES;
  let depth = USUAL_TYPE_DEPTH;
  for (let attempt = 1; ; attempt++) {
    const { text, json } = await post(endpoint, writeQuery(features, depth), options, attempt);
    if (!v.is(answered, json) && v.is(rejected, json)) {
      features = stepDown(features, json.errors.map(({ message }) => message).join(' '));
      continue;
    }
    try {
      const { files, notes } = importFiles([{ name: 'schema.graphql', content: text }]);
      const isOld = ALL_FEATURES.some(
        (feature) => !features.includes(feature) && feature !== 'specifiedByURL',
      );
      const warnings = v.is(rejected, json)
        ? json.errors.map(({ message }) => `The server also reported: ${message}`)
        : [];
      return {
        files,
        notes: [
          ...(isOld
            ? ['The server does not know the newest introspection query, so an older one was used.']
            : []),
          ...warnings,
          ...notes,
        ],
      };
    } catch (error) {
      if (!(error instanceof FormatError) || error.remedy !== 'deeper-query' || depth === MAX_TYPE_DEPTH)
        throw error;
      depth = Math.min(MAX_TYPE_DEPTH, depth * 3);
    }
  }
}

/** Drops what the server's errors name. If they name nothing, drops the newest feature that is left. */
function stepDown(features: readonly Feature[], errors: string): Feature[] {
  // Suggestions name what the server does know.
  const complaint = errors.replace(/Did you mean[^?]*\?/g, '');
  const named = features.filter((feature) => FEATURES[feature].test(complaint));
  if (named.length > 0) return features.filter((feature) => !named.includes(feature));
  if (/introspection|__schema/i.test(errors))
    throw new FormatError(`This server has introspection switched off. It says: ${errors}`);
  if (/authori[sz]|authenticat|forbidden|permission|token|log(ged)? ?in/i.test(errors)) {
    throw new FormatError(`The server wants credentials. Add the header that it expects. It says: ${errors}`);
  }
  if (features.length === 0)
    throw new FormatError(`The server rejected even the oldest introspection query. It says: ${errors}`);
  return features.slice(1);
}

async function post(
  { url, headers }: Endpoint,
  query: string,
  options: FetchOptions,
  attempt: number,
): Promise<{ text: string; json: unknown }> {
  const { signal, timeout = TIMEOUT, onProgress } = options;
  const silence = new AbortController();
  let timer: ReturnType<typeof setTimeout> | undefined;
  const heard = (bytes: number): void => {
    clearTimeout(timer);
    timer = setTimeout(() => silence.abort(), timeout);
    onProgress?.({ attempt, bytes });
  };
  try {
    heard(0);
    const response = await fetch(url, {
      method: 'POST',
      headers: [
        ...new Map([
          ['content-type', 'application/json'],
          ['accept', 'application/graphql-response+json, application/json;q=0.9'],
          ...headers,
        ]),
      ],
      body: JSON.stringify({ query }),
      // The headers are for this URL alone, so they follow no redirect.
      redirect: 'manual',
      credentials: 'omit',
      referrerPolicy: 'no-referrer',
      signal: AbortSignal.any([silence.signal, ...(signal ? [signal] : [])]),
    });
    return interpret(response, await readBody(response, heard));
  } catch (error) {
    if (error instanceof FormatError || signal?.aborted) throw error;
    if (silence.signal.aborted)
      throw new FormatError(`The server did not answer for ${timeout / 1000} seconds.`, 'curl');
    throw new FormatError(
      `The server is unreachable, or the browser blocked its answer (CORS). The browser says: ${messageOf(error)}.`,
      'curl',
    );
  } finally {
    clearTimeout(timer);
  }
}

async function readBody(response: Response, heard: (bytes: number) => void): Promise<string> {
  const reader: ReadableStreamDefaultReader<Uint8Array> | undefined = response.body?.getReader();
  const decoder = new TextDecoder();
  let [text, bytes] = ['', 0];
  try {
    for (let chunk = await reader?.read(); chunk && !chunk.done; chunk = await reader?.read()) {
      checkAmount([(bytes += chunk.value.length)]);
      text += decoder.decode(chunk.value, { stream: true });
      heard(bytes);
    }
  } finally {
    await reader?.cancel().catch(() => undefined);
  }
  return text + decoder.decode();
}

function interpret({ status, type }: Response, text: string): { text: string; json: unknown } {
  if (type === 'opaqueredirect' || (status >= 300 && status < 400)) {
    throw new FormatError(
      'The server redirects to another address. Headers go only to the URL that you typed, so enter the final one.',
    );
  }
  if (status === 401 || status === 403) {
    throw new FormatError(
      `The server refused access (${status}). ${status === 401 ? 'Add the header that it expects, such as `Authorization`.' : 'Check that your credentials allow introspection.'}`,
    );
  }
  if (/^\s*</.test(text))
    throw new FormatError(
      `The server answered with an HTML page (${status}), not with GraphQL. The URL may be that of a playground or a login page.`,
    );
  let json: unknown;
  try {
    json = JSON.parse(text);
  } catch {
    throw new FormatError(
      `The server answered ${status} with something that is not JSON: ${JSON.stringify(text.slice(0, 120))}`,
    );
  }
  if (status >= 400 && !v.is(rejected, json))
    throw new FormatError(`The server answered ${status}: ${text.slice(0, 200)}`);
  return { text, json };
}
