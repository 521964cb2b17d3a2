import type { Range } from '../text/textEdit';

/** A rough token. Unlike graphql-js's lexer, this reading accepts any text. */
export interface RoughToken extends Range {
  readonly kind: 'name' | 'string' | 'unclosed-description' | 'other' | 'end';
}

const IGNORED = /[\s,]+|#[^\r\n]*/y;
const SPEC_IGNORED = /[\uFEFF \t\r\n,]+|#[^\r\n]*/y;
const NAME = /[A-Za-z_]\w*/y;
const NUMBER = /-?\d[\w.]*(?:(?<=[eE])[+-]\d+)?/y;
const PLAIN_CHARACTERS = /[^"\\\r\n]*/y;
const ESCAPE = /\\./y;
const CURLY_STRING = /“[^”\r\n]*”/y;
const UNCLOSED_STRING = /"[^\r\n]*/y;

/** What may follow a description: a definition, a field or argument, or an enum value. */
const DESCRIBED =
  /(?:type|interface|union|enum|input|scalar)[ \t]+\w+[ \t]*(?:[{=@#\r\n]|implements\b|$)|directive\s*@|schema\s*[{@]|\w+[ \t]*(?::|\(\s*(?:["#]|\w+\s*:))|\w+[ \t,]*(?:[@#}\r\n]|$)/y;

/** Where a sticky pattern's match at an offset ends, or `undefined` if it does not match there. */
export function matchEnd(pattern: RegExp, text: string, offset: number): number | undefined {
  pattern.lastIndex = offset;
  return pattern.test(text) ? pattern.lastIndex : undefined;
}

/** Skips what the spec ignores: white space, commas and comments. */
export function skipIgnored(text: string, offset: number, pattern = SPEC_IGNORED): number {
  let at = offset;
  for (let end; (end = matchEnd(pattern, text, at)) !== undefined;) at = end;
  return at;
}

export function readToken(text: string, offset: number): RoughToken {
  const start = skipIgnored(text, offset);
  if (start >= text.length) return { kind: 'end', start, end: start };
  if (text.startsWith('"""', start)) return readDescription(text, start);
  const nameEnd = matchEnd(NAME, text, start);
  if (nameEnd !== undefined) return { kind: 'name', start, end: nameEnd };
  const stringEnd = text[start] === '"' ? endOfString(text, start) : matchEnd(CURLY_STRING, text, start);
  if (stringEnd !== undefined) return { kind: 'string', start, end: stringEnd };
  const width = (text.codePointAt(start) ?? 0) > 0xffff ? 2 : 1;
  const end = matchEnd(UNCLOSED_STRING, text, start) ?? matchEnd(NUMBER, text, start) ?? start + width;
  return { kind: 'other', start, end };
}

/**
 * An unclosed `"""` pairs with the next description's opening quotes and turns the rest of the
 * file inside out. It is recognised by those quotes making more sense as an opening.
 */
function readDescription(text: string, start: number): RoughToken {
  const unclosed: RoughToken = { kind: 'unclosed-description', start, end: start + 3 };
  const end = endOfBlockString(text, start);
  if (end === undefined) return unclosed;
  if (!describesSomething(text, end)) {
    const otherEnd = endOfBlockString(text, end - 3);
    if (otherEnd !== undefined && describesSomething(text, otherEnd)) return unclosed;
  }
  return { kind: 'string', start, end };
}

/** `undefined` if it is not closed on its line. One pattern for a whole string would overflow the stack on a long one. */
export function endOfString(text: string, start: number): number | undefined {
  for (let at: number | undefined = start + 1; at !== undefined; at = matchEnd(ESCAPE, text, at)) {
    at = matchEnd(PLAIN_CHARACTERS, text, at) ?? at;
    if (text[at] === '"') return at + 1;
  }
  return undefined;
}

export function endOfBlockString(text: string, start: number): number | undefined {
  let quotes = text.indexOf('"""', start + 3);
  while (quotes !== -1 && text[quotes - 1] === '\\') quotes = text.indexOf('"""', quotes + 3);
  return quotes === -1 ? undefined : quotes + 3;
}

function describesSomething(text: string, end: number): boolean {
  // A block string is also a value, as in `@deprecated(reason: """…""")`.
  const next = skipIgnored(text, end, IGNORED);
  return text[next] === ')' || matchEnd(DESCRIBED, text, next) !== undefined;
}
