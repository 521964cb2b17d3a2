import { endOfLine, hasLineEnd } from '../text/lines';
import { readToken, type RoughToken } from './tokens';

/** A rough token, with what helps to make sense of text that does not parse. */
export interface Word extends RoughToken {
  readonly text: string;
  readonly startsLine: boolean;
  /** Of an opening bracket that is closed, the index of the word that closes it. */
  closedAt?: number;
}

const OPENING = new Map([
  [')', '('],
  [']', '['],
  ['}', '{'],
]);

/** A `//` comment and a string in single quotes are no GraphQL, but their insides are prose all the same. */
export function readWords(source: string): Word[] {
  const words: Word[] = [];
  const open = new Map([...OPENING.values()].map((bracket) => [bracket, [] as Word[]]));
  for (let token = readToken(source, 0); token.kind !== 'end'; token = readToken(source, token.end)) {
    if (source.startsWith('//', token.start)) {
      token = { ...token, end: endOfLine(source, token.start) };
      continue;
    }
    const quoted = source[token.start] === "'" && /^'[^'\r\n]*'/.exec(source.slice(token.start))?.[0];
    if (quoted) token = { kind: 'string', start: token.start, end: token.start + quoted.length };
    const text = source.slice(token.start, token.end);
    const previous = words.at(-1);
    const word: Word = {
      ...token,
      text,
      startsLine: !previous || hasLineEnd(source.slice(previous.end, token.start)),
    };
    open.get(text)?.push(word);
    const opening = open.get(OPENING.get(text) ?? '')?.pop();
    if (opening) opening.closedAt = words.length;
    words.push(word);
  }
  return words;
}

/** The index of the last word of a group in brackets. One that is not closed ends with its line. */
export function endOfGroup(words: readonly Word[], index: number): number {
  const word = words[index];
  if (!word || !'([{'.includes(word.text)) return index;
  if (word.closedAt !== undefined) return word.closedAt;
  let end = index;
  while (words[end + 1]?.startsLine === false) end++;
  return end;
}
