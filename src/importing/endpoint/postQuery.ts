import * as v from 'valibot';
import { messageOf } from '../../text/wording';
import { FormatError } from '../../design/FormatError';
import { checkAmount } from '../../design/limits';
import type { Endpoint } from './endpoint';

export interface FetchOptions {
  readonly signal?: AbortSignal;
  /** How long the server may stay silent, in milliseconds. */
  readonly timeout?: number;
  readonly onProgress?: (progress: { readonly attempt: number; readonly bytes: number }) => void;
}

export interface Answer {
  readonly status: number;
  readonly text: string;
  readonly json: unknown;
  /** The messages of its GraphQL errors. */
  readonly errors: readonly string[];
}

/** The server cannot answer just now, which says nothing about the query. */
export class ServerBusy extends FormatError {
  /** In seconds, if the server says. */
  retryAfter: number | undefined;
}

const TIMEOUT = 30_000;
const BUSY = [429, 503];

const rejected = v.object({ errors: v.array(v.object({ message: v.string() })) });
const explained = v.object({ message: v.string() });

/** One request. Throws a `FormatError` for any answer that is not GraphQL's. */
export async function post(
  { url, headers }: Endpoint,
  query: string,
  options: FetchOptions,
  attempt: number,
): Promise<Answer> {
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

function interpret({ status, type, headers }: Response, text: string): Answer {
  if (type === 'opaqueredirect' || (status >= 300 && status < 400)) {
    throw new FormatError(
      'The server redirects to another address. Headers go only to the URL that you typed, so enter the final one.',
    );
  }
  const json = parseJson(text);
  const errors = v.is(rejected, json) ? json.errors.map(({ message }) => message) : [];
  const isHtml = /^\s*</.test(text);
  const reason = (
    errors.join(' ') || (v.is(explained, json) ? json.message : isHtml ? '' : text.trim())
  ).slice(0, 300);
  const says = reason && ` It says: ${reason}`;
  if (status === 401 || status === 403) {
    const lintRules =
      status === 401
        ? 'Add the header that it expects, such as `Authorization`.'
        : 'Check that your credentials allow introspection.';
    throw new FormatError(`The server refused access (${status}). ${lintRules}${says}`);
  }
  if (BUSY.includes(status)) {
    const seconds = /^\d+$/.exec(headers.get('retry-after') ?? '')?.[0];
    const cause = status === 429 ? 'has had too many requests' : 'is unavailable';
    const error = new ServerBusy(
      `The server ${cause} (${status}). Try again ${seconds ? `in ${seconds} s` : 'later'}.${says}`,
    );
    error.retryAfter = seconds === undefined ? undefined : Number(seconds);
    throw error;
  }
  if (isHtml)
    throw new FormatError(
      `The server answered with an HTML page (${status}), not with GraphQL. The URL may be that of a playground or a login page.`,
    );
  if (json === undefined)
    throw new FormatError(
      `The server answered ${status} with something that is not JSON: ${JSON.stringify(text.slice(0, 120))}`,
    );
  if (status >= 400 && errors.length === 0)
    throw new FormatError(`The server answered ${status}: ${text.slice(0, 200)}`);
  return { status, text, json, errors };
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}
