import {
  type NamedTypeNode,
  type ObjectTypeDefinitionNode,
  type SelectionSetNode,
  syntaxError,
  type Token,
  TokenKind,
  type TypeNode,
  type ConstValueNode,
  type ValueNode,
} from 'graphql';
import { Parser } from 'graphql/language/parser';
import type { SyntaxProblem } from './block';
import { TolerantLexer } from './TolerantLexer';

/** graphql-js recurses once per level, so unbounded nesting would overflow the stack. */
export const MAX_NESTING = 100;

export const DEFINITION_KEYWORDS: ReadonlySet<string> = new Set([
  ...['schema', 'scalar', 'type', 'interface', 'union', 'enum', 'input', 'directive', 'extend'],
  ...['query', 'mutation', 'subscription', 'fragment'],
]);

/** graphql-js's parser, which also reads the syntax that older servers allow and notes it as a problem. */
export class SchemaParser extends Parser {
  readonly lexer: TolerantLexer;
  private nesting = 0;

  constructor(text: string) {
    const lexer = new TolerantLexer(text);
    super(lexer.source, { lexer });
    this.lexer = lexer;
    this.expectToken(TokenKind.SOF);
  }

  get problems(): SyntaxProblem[] {
    return this.lexer.problems;
  }

  /** Whether the text ends or could go on with another definition. */
  get isBetweenDefinitions(): boolean {
    const { token } = this.lexer;
    return (
      this.peek(TokenKind.EOF) || this.peek(TokenKind.BRACE_L) || this.peekDescription() || isKeyword(token)
    );
  }

  override optionalMany<T>(open: TokenKind, parseItem: () => T, close: TokenKind): T[] | undefined {
    if (open !== TokenKind.BRACE_L || !this.peek(open) || this.lexer.lookahead().kind !== close) {
      return super.optionalMany(open, parseItem, close);
    }
    const { start } = this.expectToken(open);
    const { end } = this.expectToken(close);
    const message = 'There is nothing between these braces. Add a member, or remove them.';
    this.problems.push({ code: 'empty-braces', message, start, end });
    return [];
  }

  override parseImplementsInterfaces(): NamedTypeNode[] | undefined {
    const interfaces = super.parseImplementsInterfaces();
    while (interfaces && this.peek(TokenKind.NAME) && !isKeyword(this.lexer.token)) {
      const { start, end } = this.lexer.token;
      const hasComma = this.lexer.text.slice(this.lexer.lastToken.end, start).includes(',');
      if (!hasComma && !this.isAtSpacedInterface()) break;
      const message = `Interfaces are separated by \`&\`. ${hasComma ? 'The comma' : 'A space alone'} is old syntax.`;
      this.problems.push({ code: 'old-implements', message, start, end });
      for (const node of this.delimitedMany(TokenKind.AMP, () => this.parseNamedType()))
        interfaces.push(node);
    }
    return interfaces;
  }

  override parseObjectTypeDefinition(): ObjectTypeDefinitionNode {
    const first = this.lexer.token;
    const node = super.parseObjectTypeDefinition();
    const { kind, value, start, end } = this.lexer.token;
    if (node.fields || node.interfaces || kind !== TokenKind.NAME || value !== 'implements') return node;
    const message = '`implements` comes before the directives. The other order is not standard GraphQL.';
    this.problems.push({ code: 'late-implements', message, start, end });
    const interfaces = this.parseImplementsInterfaces();
    const directives = [...(node.directives ?? []), ...(this.parseConstDirectives() ?? [])];
    return this.node(first, { ...node, interfaces, directives, fields: this.parseFieldsDefinition() });
  }

  override parseTypeReference(): TypeNode {
    return this.nested(() => super.parseTypeReference());
  }

  override parseValueLiteral(isConst: true): ConstValueNode;
  override parseValueLiteral(isConst: boolean): ValueNode;
  override parseValueLiteral(isConst: boolean): ValueNode {
    return this.nested(() => super.parseValueLiteral(isConst));
  }

  override parseSelectionSet(): SelectionSetNode {
    return this.nested(() => super.parseSelectionSet());
  }

  /** The name could also begin a field whose `{` is missing, or at the margin a misspelt definition. */
  private isAtSpacedInterface(): boolean {
    const { value, column } = this.lexer.token;
    // A half-typed list has taken the next definition's keyword for an interface.
    if (isKeyword(this.lexer.lastToken)) return false;
    if (column === 1 || value === 'implements' || value === 'extends') return false;
    const next = this.lexer.lookahead().kind;
    return next !== TokenKind.COLON && next !== TokenKind.PAREN_L;
  }

  private nested<T>(parse: () => T): T {
    if (this.nesting > MAX_NESTING) {
      throw syntaxError(
        this.lexer.source,
        this.lexer.token.start,
        `This is nested more than ${MAX_NESTING} deep.`,
      );
    }
    this.nesting++;
    try {
      return parse();
    } finally {
      this.nesting--;
    }
  }
}

function isKeyword(token: Token): boolean {
  return token.kind === TokenKind.NAME && DEFINITION_KEYWORDS.has(token.value);
}
