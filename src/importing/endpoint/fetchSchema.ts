import * as v from 'valibot';
import { FormatError } from '../../design/FormatError';
import { type Imported, importFiles } from '../importFiles';
import type { Endpoint } from './endpoint';
import { type Answer, type FetchOptions, post, ServerBusy } from './postQuery';
import {
  ALL_FEATURES,
  type Feature,
  FEATURES,
  MAX_TYPE_DEPTH,
  USUAL_TYPE_DEPTH,
  writeQuery,
} from '../introspection/query';

/** Enough levels of `ofType` for `[T!]!`. */
const LEAST_TYPE_DEPTH = 3;
/** A busy server is asked once more, after as many seconds as it wants, if that is no more than the most. */
const [USUAL_WAIT, MOST_WAIT] = [1, 5];

const answered = v.object({ data: v.object({ __schema: v.object({}) }) });
const TOO_DEEP = /\bdepth\b|too deep|maxdepth|nesting|nested too/i;

/**
 * Asks an endpoint for everything. It asks for less if the server rejects the query as too new or too deep, and for more
 * if a type was cut off.
 */
export async function fetchSchema(endpoint: Endpoint, options: FetchOptions = {}): Promise<Imported> {
  let features: readonly Feature[] = ALL_FEATURES;
  let depth = USUAL_TYPE_DEPTH;
  let depthLimit: string | undefined;
  const ask = createAsker(endpoint, options);
  for (;;) {
    const answer = await ask(writeQuery(features, depth));
    const errors = answer.errors.join(' ');
    if (!v.is(answered, answer.json) && answer.errors.length > 0) {
      if (!TOO_DEEP.test(errors)) features = stepDown(features, errors, answer.status);
      else if (depth <= LEAST_TYPE_DEPTH) throw tooShallow(errors);
      else
        [depth, depthLimit] = [
          Math.max(LEAST_TYPE_DEPTH, depth - Math.max(2, Math.floor(depth / 4))),
          errors,
        ];
      continue;
    }
    try {
      return toImported(answer, features);
    } catch (error) {
      if (!(error instanceof FormatError) || error.remedy !== 'deeper-query' || depth === MAX_TYPE_DEPTH)
        throw error;
      if (depthLimit !== undefined) throw tooShallow(depthLimit);
      depth = Math.min(MAX_TYPE_DEPTH, depth * 3);
    }
  }
}

function tooShallow(errors: string): FormatError {
  return new FormatError(
    `The server's limit on a query's depth is too low to read its types. It says: ${errors}`,
  );
}

/** Counts the attempts, and repeats one of them if the server is busy. */
function createAsker(endpoint: Endpoint, options: FetchOptions): (query: string) => Promise<Answer> {
  let [attempts, hasWaited] = [0, false];
  return async function ask(query) {
    try {
      return await post(endpoint, query, options, ++attempts);
    } catch (error) {
      const wait = error instanceof ServerBusy ? (error.retryAfter ?? USUAL_WAIT) : Infinity;
      if (hasWaited || wait > MOST_WAIT) throw error;
      hasWaited = true;
      await new Promise((resolve) => setTimeout(resolve, 1000 * wait));
      return ask(query);
    }
  };
}

function toImported({ text, errors }: Answer, features: readonly Feature[]): Imported {
  const { files, notes } = importFiles([{ name: 'schema.graphql', content: text }]);
  const isOld = ALL_FEATURES.some((feature) => !features.includes(feature) && feature !== 'specifiedByURL');
  return {
    files,
    isIntrospected: true,
    notes: [
      ...(isOld
        ? ['The server does not know the newest introspection query, so an older one was used.']
        : []),
      ...errors.map((message) => `The server also reported: ${message}`),
      ...notes,
    ],
  };
}

/** Drops what the server's errors name. If they name nothing, drops the newest feature that is left. */
function stepDown(features: readonly Feature[], errors: string, status: number): Feature[] {
  // Suggestions name what the server does know.
  const complaint = errors.replace(/Did you mean[^?]*\?/g, '');
  const named = features.filter((feature) => FEATURES[feature].test(complaint));
  if (named.length > 0) return features.filter((feature) => !named.includes(feature));
  // Neither says that the query is at fault.
  if (status >= 500 || /rate.?limit|too many requests|throttl|quota/i.test(errors))
    throw new FormatError(`The server could not answer (${status}). It says: ${errors}`);
  if (/introspection|__schema/i.test(errors))
    throw new FormatError(`This server has introspection switched off. It says: ${errors}`);
  if (/authori[sz]|authenticat|forbidden|permission|token|log(ged)? ?in/i.test(errors)) {
    throw new FormatError(`The server wants credentials. Add the header that it expects. It says: ${errors}`);
  }
  if (features.length === 0)
    throw new FormatError(`The server rejected even the oldest introspection query. It says: ${errors}`);
  return features.slice(1);
}
