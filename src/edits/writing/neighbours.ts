import { type ASTNode, type Token, TokenKind } from 'graphql';
import { endOfLine, endOfPreviousLine, startOfLine } from '../../text/lines';
import type { Range } from '../../text/textEdit';

/** The token before a node or token, comments aside. */
export function tokenBefore(after: ASTNode | Token): Token | undefined {
  let token = 'prev' in after ? after.prev : after.loc?.startToken.prev;
  while (token?.kind === TokenKind.COMMENT) token = token.prev;
  return token ?? undefined;
}

/** A range in a file, with the end of the token before it: between the two are only spaces and comments. */
export interface Item extends Range {
  readonly floor: number;
}

/** The comments that belong to an item with lines of its own. */
export interface Trimmings {
  /** The whole lines of comment directly above it. Empty, at the start of its line, if there are none. */
  readonly above: Range;
  /** The comment that ends its last line, with the spaces before it. Empty, at the line's end, if there is none. */
  readonly trailing: Range;
}

/** `undefined` if the item shares a line with anything but separators and a comment. */
export function trimmingsOf(text: string, item: Item): Trimmings | undefined {
  const lineStart = startOfLine(text, item.start);
  const trailing = trailingComment(text, item.end);
  if (!trailing || !/^[ \t,|&]*$/.test(text.slice(lineStart, item.start))) return undefined;
  return { above: commentsAbove(text, item), trailing };
}

/** The whole lines of comment directly above an item's line. */
export function commentsAbove(text: string, item: Item): Range {
  const lineStart = startOfLine(text, item.start);
  let start = lineStart;
  while (start > item.floor) {
    const above = startOfLine(text, endOfPreviousLine(text, start));
    if (above < item.floor || !/^[ \t]*#/.test(text.slice(above, start))) break;
    start = above;
  }
  // A comment that opens the file speaks of the file, as a licence does.
  return { start: start === 0 ? lineStart : start, end: lineStart };
}

/** `undefined` if more than separators and a comment follow the offset on its line. */
export function trailingComment(text: string, offset: number): Range | undefined {
  const end = endOfLine(text, offset);
  const comment = /^(?:[ \t]*[,|&])*([ \t]*(?:#[^]*)?)$/.exec(text.slice(offset, end))?.[1];
  return comment === undefined ? undefined : { start: end - comment.length, end };
}

/** The comma that follows an offset on its line. */
export function commaAfter(text: string, offset: number): Range | undefined {
  const comma = /^[ \t]*,/.exec(text.slice(offset, endOfLine(text, offset)))?.[0];
  return comma === undefined ? undefined : { start: offset, end: offset + comma.length };
}

export function hasBlankLine(text: string): boolean {
  return /(\r\n|\r(?!\n)|\n)[ \t]*[\r\n]/.test(text);
}
