import { GraphQLError, Lexer, Token, TokenKind } from 'graphql';
import type { SyntaxProblem } from './block';
import { readToken } from './tokens';

export function withoutPrefix(error: GraphQLError): string {
  return error.message.replace(/^Syntax Error: /, '');
}

/** Notes what graphql-js cannot read, then passes over it as if it were a comment. */
export class TolerantLexer extends Lexer {
  readonly problems: SyntaxProblem[] = [];

  override lookahead(): Token {
    for (;;) {
      try {
        return super.lookahead();
      } catch (error) {
        if (!(error instanceof GraphQLError)) throw error;
        this.skipUnreadable(error);
      }
    }
  }

  /** The last token read so far, which may be ahead of the current one. */
  get furthest(): Token {
    let token = this.token;
    while (token.next) token = token.next;
    return token;
  }

  private skipUnreadable(error: GraphQLError): void {
    const last = this.furthest;
    const { body } = this.source;
    const token = readToken(body, last.end);
    // A fault inside a comment leaves no token to skip, so skip up to the next one.
    const inComment = (error.positions?.[0] ?? token.start) < token.start;
    const start = inComment ? last.end : token.start;
    let end = inComment ? token.start : token.end;
    // A run of stray characters is one problem.
    while (token.kind === 'other' && /[^\w\s,#"!$&():=@[\]{|}]/.test(body.charAt(end))) end++;
    this.problems.push({ code: 'syntax', message: withoutPrefix(error), start, end });
    const skipped = new Token(TokenKind.COMMENT, start, end, last.line, last.column, '');
    Object.assign(skipped, { prev: last });
    Object.assign(last, { next: skipped });
  }
}
