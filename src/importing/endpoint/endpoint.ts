import { FormatError } from '../../design/FormatError';
import { ALL_FEATURES, writeQuery } from '../introspection/query';

export interface Endpoint {
  readonly url: string;
  /** By name in lower case. They may hold secrets, so nothing ever stores them. */
  readonly headers: ReadonlyMap<string, string>;
}

/** Reads a URL, and headers written one to a line as `Name: value`. */
export function readEndpoint(typedUrl: string, typedHeaders: string): Endpoint {
  const url = URL.canParse(typedUrl.trim()) ? new URL(typedUrl.trim()) : undefined;
  if (!url || !/^https?:$/.test(url.protocol))
    throw new FormatError('Enter a URL that starts with `https://` or `http://`.');
  if (url.username || url.password)
    throw new FormatError(
      'A browser does not send a password that stands in the URL. Put it in an `Authorization` header.',
    );
  const headers = typedHeaders.split(/\r?\n/).flatMap((line, index) => {
    if (line.trim() === '') return [];
    const [, name, value] = /^\s*([\w!#$%&'*+.^`|~-]+)\s*:\s*([\t -~]*?)\s*$/.exec(line) ?? [];
    if (name === undefined || value === undefined)
      throw new FormatError(`Header line ${index + 1} is not of the form \`Name: value\`, in plain ASCII.`);
    return [[name.toLowerCase(), value] as const];
  });
  return { url: url.href, headers: new Map(headers) };
}

function quoted(word: string): string {
  return `'${word.replaceAll("'", `'\\''`)}'`;
}

/** For a POSIX shell. It gets one try, so it asks only for what servers have known for years. */
export function toCurl({ url, headers }: Endpoint): string {
  const query = writeQuery(
    ALL_FEATURES.filter((feature) => feature === 'locations' || feature === 'subscriptionType'),
  );
  const all = new Map([['content-type', 'application/json'], ...headers]);
  const flags = [...all].map(([name, value]) => `-H ${quoted(`${name}: ${value}`)}`);
  return [
    'curl -sS --globoff',
    ...flags,
    `--data-raw ${quoted(JSON.stringify({ query }))}`,
    `--url ${quoted(url)}`,
  ].join(' ');
}
