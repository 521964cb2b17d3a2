import { GraphQLError, TokenKind } from 'graphql';
import { SchemaParser } from './SchemaParser';
import { withoutPrefix } from './TolerantLexer';

export type Snippet<T> = { readonly node: T } | { readonly error: string };

/** Parses a piece of SDL that the user typed into a form: a field, a type or a value. It must be all of the text. */
export function parseSnippet<T>(text: string, parse: (parser: SchemaParser) => T): Snippet<T> {
  const parser = new SchemaParser(text);
  try {
    const node = parse(parser);
    parser.expectToken(TokenKind.EOF);
    return parser.problems[0] ? { error: parser.problems[0].message } : { node };
  } catch (error) {
    if (!(error instanceof GraphQLError)) throw error;
    return { error: parser.problems[0]?.message ?? withoutPrefix(error).replace('<EOF>', 'the end') };
  }
}
