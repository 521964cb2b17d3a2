import { GraphQLError, Lexer, Source, Token, TokenKind } from 'graphql';
import type { SyntaxProblem } from './block';
import { readToken } from './tokens';

/** graphql-js looks no further than this behind a token to read it, or to say what is wrong with it. */
const MOST_LOOKAHEAD = 16;

export function withoutPrefix(error: GraphQLError): string {
  return error.message.replace(/^Syntax Error: /, '');
}

/**
 * Notes what graphql-js cannot read, then skips it as if it were a comment.
 *
 * Every `GraphQLError` counts the lines of its source up to its place, so many errors in one text take quadratic
 * time. The `source` that the parser and its nodes get is therefore empty: use an error's `positions`, not its `locations`.
 */
export class TolerantLexer extends Lexer {
  readonly text: string;
  readonly problems: SyntaxProblem[] = [];
  /** The last token read so far, which may be ahead of the current one. */
  furthest: Token = this.token;
  private readonly reader: Lexer;
  /** Where the reader's source starts in the text. */
  private offset = 0;

  constructor(text: string) {
    super(new Source(''));
    this.text = text;
    this.reader = new Lexer(new Source(text));
  }

  override lookahead(): Token {
    let { token } = this;
    if (token.kind === TokenKind.EOF) return token;
    do token = token.next ?? this.readAfter(token);
    while (token.kind === TokenKind.COMMENT);
    return token;
  }

  /** Reads on from the furthest token, and gives the one that then follows it. */
  private readAfter(last: Token): Token {
    if (this.problems.length > 0) this.shiftWindow(last.end);
    const { reader, offset } = this;
    reader.token = offset === 0 ? last : new Token(TokenKind.SOF, 0, 0, 0, 0);
    const first = reader.token;
    const read = tryLookahead(reader);
    if (first === last) while (this.furthest.next) this.furthest = this.furthest.next;
    else for (let token = first.next; token; token = token.next) this.append(shifted(token, offset));
    if (read instanceof GraphQLError)
      this.skipUnreadable(withoutPrefix(read), offset + (read.positions?.[0] ?? 0));
    return last.next ?? this.furthest;
  }

  /** After a first error, each token is read from a text of its own, where another error has few lines to count. */
  private shiftWindow(offset: number): void {
    const { start, end } = readToken(this.text, offset);
    const limit = this.text.startsWith('"""', start) ? undefined : end + MOST_LOOKAHEAD;
    this.reader.source = new Source(this.text.slice(offset, limit));
    this.reader.lineStart -= offset - this.offset;
    this.offset = offset;
  }

  private append(token: Token): void {
    Object.assign(token, { prev: this.furthest });
    Object.assign(this.furthest, { next: token });
    this.furthest = token;
  }

  private skipUnreadable(message: string, position: number): void {
    const { furthest: last, text } = this;
    const token = readToken(text, last.end);
    // A fault inside a comment leaves no token to skip, so skip up to the next one.
    const inComment = position < token.start;
    const start = inComment ? last.end : token.start;
    let end = inComment ? token.start : token.end;
    // A run of stray characters is one problem.
    while (token.kind === 'other' && /[^\w\s,#"!$&():=@[\]{|}]/.test(text.charAt(end))) end++;
    this.problems.push({ code: 'syntax', message, start, end });
    this.append(new Token(TokenKind.COMMENT, start, end, last.line, last.column, ''));
  }
}

function shifted({ kind, start, end, line, column, value }: Token, by: number): Token {
  return new Token(kind, start + by, end + by, line, column, value);
}

function tryLookahead(lexer: Lexer): Token | GraphQLError {
  try {
    return lexer.lookahead();
  } catch (error) {
    if (error instanceof GraphQLError) return error;
    throw error;
  }
}
