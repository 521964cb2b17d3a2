import { definesSomething } from './embeddedSdl';
import { checkNesting } from '../design/limits';

/** A schema inside a larger JSON value, such as a tool's report or a server's answer. */
export type Enclosed = { readonly path: string } & (
  { readonly sdl: string } | { readonly introspection: object }
);

/** Keys under which tools and servers put a schema as a string. Under any other, SDL is more likely an example. */
const TEXT_KEY = /sdl|schema|introspection|type_?defs|^(contents?|body|data|result|definition)$/i;

const DEEPEST = 10;

/** Whether text is JSON and not SDL, where a `{` could only begin an operation. */
export function looksLikeJson(text: string): boolean {
  return /^\s*(\{\s*["}]|\[\s*[{"\d[\]])/.test(text);
}

/** A second value would start in the margin, so most texts are judged without parsing them twice. */
export function isJsonAlone(text: string): boolean {
  if (!looksLikeJson(text) || !/[}\]]/.test(text.trimEnd().slice(-1))) return false;
  return !/[\r\n][{[]/.test(text.trimStart()) || tryParseJson(text) !== undefined;
}

function tryParseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

/** Every schema in a JSON value, in the order of its text. */
export function findEnclosed(value: unknown, path = '', key = '', depth = 0): Enclosed[] {
  if (depth > DEEPEST) return [];
  if (typeof value === 'string') {
    if (!TEXT_KEY.test(key)) return [];
    if (looksLikeJson(value)) {
      checkNesting(value, 'The JSON', true);
      return findEnclosed(tryParseJson(value), path, '', depth + 1);
    }
    return /[{=]|\bscalar\s/.test(value) && definesSomething(value) ? [{ path, sdl: value }] : [];
  }
  if (typeof value !== 'object' || value === null) return [];
  const entries: [string, unknown][] = Object.entries(value);
  if (entries.some(([name, inner]) => /^_*schema$/i.test(name) && hasTypes(inner)))
    return [{ path, introspection: value }];
  return entries.flatMap(([name, inner]) =>
    findEnclosed(inner, path === '' ? name : `${path}.${name}`, name, depth + 1),
  );
}

function hasTypes(value: unknown): boolean {
  return (
    typeof value === 'object' && value !== null && Object.keys(value).some((key) => /^types$/i.test(key))
  );
}

/** No more lines than this are tried as the start of the JSON, which keeps a long log quick. */
const MOST_STARTS = 50;

/** JSON with a schema among the lines of the tool that printed it, such as npm's banner, HTTP headers or "Done in 2s." */
export function cutJsonFromOutput(text: string): { json: string; rest: string } | undefined {
  if (!/schema\\?"|sdl"|introspection\w*"/i.test(text)) return undefined;
  for (const { index: start } of [...text.matchAll(/^(?:\[\s*)?\{\s*"/gm)].slice(0, MOST_STARTS)) {
    const tail = text.slice(start);
    // It ends with its first line, at the first bracket in the margin, or at the last bracket.
    const ends = [tail.search(/$/m), tail.search(/(?<=^[}\]])/m), tail.search(/(?<=[}\]])[^}\]]*$/)];
    const json = [...new Set(ends)]
      .map((end) => tail.slice(0, Math.max(0, end)))
      .find((piece) => findEnclosed(tryParseJson(piece)).length > 0);
    if (json !== undefined) return { json, rest: text.slice(0, start) + tail.slice(json.length) };
  }
  return undefined;
}
