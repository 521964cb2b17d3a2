import { type DefinitionNode, GraphQLError, Kind, type NameNode, type Token, TokenKind } from 'graphql';
import { startsLine } from '../text/lines';
import { SchemaParser } from './SchemaParser';
import { withoutPrefix } from './TolerantLexer';

/** Gets what it can from one block that does not parse: its kind, its name and its sound members. */
export class RecoveringParser extends SchemaParser {
  /** The `(` that an earlier search has found to be unclosed. */
  private readonly unclosed = new Set<Token>();

  /** Notes what graphql-js says of the block's head. Faults among the members are noted as they are met. */
  parseBlock(): DefinitionNode | undefined {
    const start = this.lexer.token;
    const whole = this.attempt(() => this.parseDefinition());
    if (whole && this.peek(TokenKind.EOF)) return whole;
    if (whole) this.note(this.unexpected());
    if (whole && this.lexer.lastToken.kind === TokenKind.BRACE_R) return whole;
    this.rewind(start);
    return this.parseAroundFault() ?? whole;
  }

  override optionalMany<T>(open: TokenKind, parseItem: () => T, close: TokenKind): T[] | undefined {
    if (!this.peek(open)) return undefined;
    if (open === TokenKind.PAREN_L && !this.findCloseParen(this.lexer.token)) {
      throw this.errorAt(this.lexer.token, 'This `(` is not closed. Add `)` after the arguments.');
    }
    const isEmpty = this.lexer.lookahead().kind === close;
    if (isEmpty && open === TokenKind.BRACE_L) return super.optionalMany(open, parseItem, close);
    return this.many(open, parseItem, close);
  }

  override many<T>(open: TokenKind, parseItem: () => T, close: TokenKind): T[] {
    const opening = this.expectToken(open);
    const items: T[] = [];
    if (this.peek(close)) this.attempt(() => this.parseName());
    while (!this.expectOptionalToken(close)) {
      if (this.peek(TokenKind.EOF)) {
        if (open !== TokenKind.BRACE_L) throw this.unexpected();
        const message = 'This `{` is not closed. Add `}` after the last member.';
        this.problems.push({ code: 'unclosed-brace', message, start: opening.start, end: opening.end });
        break;
      }
      const start = this.lexer.token;
      const item = this.attempt(() => this.parseWholeItem(parseItem));
      if (item) items.push(item);
      else this.skipItem(start, close);
    }
    return items;
  }

  override delimitedMany<T>(delimiter: TokenKind, parseItem: () => T): T[] {
    this.expectOptionalToken(delimiter);
    const items: T[] = [];
    do {
      const item = this.attempt(() => parseItem.call(this));
      if (item) items.push(item);
    } while (this.expectOptionalToken(delimiter));
    return items;
  }

  /** A half-typed `year:` would take the next member's name for its type. The `:` left over gives that away. */
  private parseWholeItem<T>(parseItem: () => T): T {
    const first = this.lexer.token;
    const item = parseItem.call(this);
    const isLeftOver = this.peek(TokenKind.COLON) || this.peek(TokenKind.PAREN_L);
    if (isLeftOver && this.lexer.lastToken.line > this.nameAt(first).line) {
      throw this.errorAt(this.nameAt(first), `\`${this.nameAt(first).value}\` is not finished.`);
    }
    return item;
  }

  /** Moves from the start of a faulty item to the start of the next. */
  private skipItem(start: Token, close: TokenKind): void {
    this.rewind(this.nameAt(start));
    let depth = 0;
    // What follows an unclosed `(` on its line are arguments, however much they look like fields.
    let argumentLine = 0;
    do {
      const { token } = this.lexer;
      if (token.kind === TokenKind.BRACE_L) depth++;
      if (token.kind === TokenKind.BRACE_R && depth > 0) depth--;
      const closeParen = token.kind === TokenKind.PAREN_L ? this.findCloseParen(token) : undefined;
      if (closeParen) this.rewind(closeParen);
      else if (token.kind === TokenKind.PAREN_L) argumentLine = token.line;
      this.advanceLexer();
      if (depth === 0 && (this.peek(close) || (this.lexer.token.line > argumentLine && this.isAtItem())))
        return;
    } while (!this.peek(TokenKind.EOF));
  }

  private isAtItem(): boolean {
    if (this.peekDescription()) return startsLine(this.lexer.text, this.lexer.token.start);
    if (!this.peek(TokenKind.NAME)) return false;
    const next = this.lexer.lookahead().kind;
    if (next === TokenKind.COLON || startsLine(this.lexer.text, this.lexer.token.start)) return true;
    return next === TokenKind.PAREN_L && this.lexer.lastToken.kind !== TokenKind.AT;
  }

  /** The token after an item's description, if it has one and a name follows. */
  private nameAt(start: Token): Token {
    const isDescription = start.kind === TokenKind.STRING || start.kind === TokenKind.BLOCK_STRING;
    const next = isDescription ? this.after(start) : start;
    return next.kind === TokenKind.NAME ? next : start;
  }

  /** Only a directive's arguments nest inside parentheses: any other `(` begins another field's. */
  private findCloseParen(open: Token): Token | undefined {
    if (this.unclosed.has(open)) return undefined;
    const opened = [open];
    let [beforeName, name] = [open, open];
    for (let token = this.after(open); token.kind !== TokenKind.EOF; token = this.after(token)) {
      if (token.kind === TokenKind.PAREN_L && beforeName.kind !== TokenKind.AT) break;
      if (token.kind === TokenKind.PAREN_L) opened.push(token);
      if (token.kind === TokenKind.PAREN_R && opened.pop() === open) return token;
      [beforeName, name] = [name, token];
    }
    for (const token of opened) this.unclosed.add(token);
    return undefined;
  }

  /** Reads the keyword and name, then skips whatever is wrong between them and the members. */
  private parseAroundFault(): DefinitionNode | undefined {
    const start = this.lexer.token;
    const description = this.parseDescription();
    const isExtension = this.expectOptionalKeyword('extend') || this.expectOptionalKeyword('extends');
    const keyword = this.peek(TokenKind.NAME) ? this.parseName().value : '';
    if (keyword === 'directive' && !this.expectOptionalToken(TokenKind.AT)) return undefined;
    if (!this.peek(TokenKind.NAME)) return undefined;
    const node = this.parseAfterName(keyword, this.parseName(), isExtension);
    while (!this.peek(TokenKind.EOF)) this.advanceLexer();
    return node && this.node(start, Object.assign(node, isExtension ? {} : { description }));
  }

  private parseAfterName(keyword: string, name: NameNode, extend: boolean): DefinitionNode | undefined {
    if (keyword === 'directive') {
      const args = this.quietly(() => this.parseArgumentDefs());
      return { kind: Kind.DIRECTIVE_DEFINITION, name, arguments: args, repeatable: false, locations: [] };
    }
    const interfaces = this.quietly(() => this.parseImplementsInterfaces());
    const head = { name, directives: this.quietly(() => this.parseConstDirectives()) };
    const opening = keyword === 'union' ? TokenKind.EQUALS : TokenKind.BRACE_L;
    while (!this.peek(opening) && !this.peek(TokenKind.EOF)) this.advanceLexer();
    const members = <T>(parse: () => T): T | undefined => this.attempt(parse);
    switch (keyword) {
      case 'scalar':
        return extend
          ? { kind: Kind.SCALAR_TYPE_EXTENSION, ...head }
          : { kind: Kind.SCALAR_TYPE_DEFINITION, ...head };
      case 'type': {
        const kind = extend ? Kind.OBJECT_TYPE_EXTENSION : Kind.OBJECT_TYPE_DEFINITION;
        return { kind, ...head, interfaces, fields: members(() => this.parseFieldsDefinition()) };
      }
      case 'interface': {
        const kind = extend ? Kind.INTERFACE_TYPE_EXTENSION : Kind.INTERFACE_TYPE_DEFINITION;
        return { kind, ...head, interfaces, fields: members(() => this.parseFieldsDefinition()) };
      }
      case 'union': {
        const kind = extend ? Kind.UNION_TYPE_EXTENSION : Kind.UNION_TYPE_DEFINITION;
        return { kind, ...head, types: members(() => this.parseUnionMemberTypes()) };
      }
      case 'enum': {
        const kind = extend ? Kind.ENUM_TYPE_EXTENSION : Kind.ENUM_TYPE_DEFINITION;
        return { kind, ...head, values: members(() => this.parseEnumValuesDefinition()) };
      }
      case 'input': {
        const kind = extend ? Kind.INPUT_OBJECT_TYPE_EXTENSION : Kind.INPUT_OBJECT_TYPE_DEFINITION;
        return { kind, ...head, fields: members(() => this.parseInputFieldsDefinition()) };
      }
      default:
        return undefined;
    }
  }

  private attempt<T>(parse: () => T): T | undefined {
    return this.quietly(parse, (error) => this.note(error));
  }

  private quietly<T>(parse: () => T, onError?: (error: GraphQLError) => void): T | undefined {
    try {
      return parse();
    } catch (error) {
      if (!(error instanceof GraphQLError)) throw error;
      onError?.(error);
      return undefined;
    }
  }

  private note(error: GraphQLError): void {
    const offset = error.positions?.[0] ?? 0;
    let token = this.lexer.token;
    while (token.prev && (token.start > offset || token.kind === TokenKind.EOF)) token = token.prev;
    // What is missing at the end of a line is marked there, and not on the sound member below.
    const isMissing = /^Syntax Error: Expected (?!Name)/.test(error.message) || this.peek(TokenKind.BRACE_R);
    if (isMissing && token === this.lexer.token && this.lexer.lastToken.line < token.line)
      token = this.lexer.lastToken;
    const { start, end } = token;
    this.problems.push({ code: 'syntax', message: withoutPrefix(error), start, end });
  }

  private errorAt(token: Token, message: string): GraphQLError {
    return new GraphQLError(message, { source: this.lexer.source, positions: [token.start] });
  }

  private after(token: Token): Token {
    const current = this.lexer.token;
    this.lexer.token = token;
    const next = this.lexer.lookahead();
    this.lexer.token = current;
    return next;
  }

  private rewind(token: Token): void {
    this.lexer.token = token;
    this.lexer.lastToken = token;
  }
}
