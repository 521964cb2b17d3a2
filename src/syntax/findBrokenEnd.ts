import { startsLine } from '../text/lines';
import { matchEnd, readToken, type RoughToken } from './tokens';

/** Cannot be anything but the head of a definition, wherever it stands. */
const CERTAIN_HEAD =
  /(?:extend[ \t]+)?(?:(?:type|interface|enum|input)[ \t]+\w+\s*(?:\{|implements\b)|union[ \t]+\w+\s*=|schema\s*\{|directive[ \t]*@\w+\s*(?:on\b|repeatable\b|\([^()]*\)\s*(?:on|repeatable)\b))/y;

/** A head if it begins a line. `type: String` and a lone enum value `input` do not match. */
const LIKELY_HEAD =
  /(?:extend[ \t]+)?(?:(?:type|interface|enum|input|union|scalar)[ \t]+\w+\b(?![ \t]*[:(])|directive[ \t]+@(?!deprecated\b)|schema[ \t]+@(?!deprecated\b))/y;

/** Also a head if it begins a line outside all brackets. */
const OUTER_HEAD =
  /(?:extend|type|interface|enum|input|union|scalar|directive|schema|query|mutation|subscription|fragment)\b(?![ \t]*[:(])/y;

/**
 * Where a definition that does not parse ends: before the head of the next one. Brackets cannot
 * be trusted to balance here, nor indentation to exist.
 */
export function findBrokenEnd(text: string, start: number): number {
  let depth = 0;
  let previous: RoughToken | undefined;
  let endBeforePrevious: number | undefined;
  for (let token = readToken(text, start); token.kind !== 'end'; token = readToken(text, token.end)) {
    if (previous && token.kind === 'name' && isHead(text, token, previous, depth)) {
      // A description goes with the definition that follows it.
      const end = previous.kind === 'string' ? endBeforePrevious : previous.end;
      if (end !== undefined) return end;
    }
    if (text[token.start] === '{') depth++;
    if (text[token.start] === '}' && depth > 0) depth--;
    endBeforePrevious = previous?.end;
    previous = token;
  }
  return previous?.end ?? text.length;
}

function isHead(text: string, token: RoughToken, previous: RoughToken, depth: number): boolean {
  const matches = (pattern: RegExp): boolean => matchEnd(pattern, text, token.start) !== undefined;
  if (!startsLine(text, token.start)) {
    return !/^extends?$/.test(text.slice(previous.start, previous.end)) && matches(CERTAIN_HEAD);
  }
  return matches(CERTAIN_HEAD) || matches(LIKELY_HEAD) || (depth === 0 && matches(OUTER_HEAD));
}
