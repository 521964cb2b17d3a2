import fc from 'fast-check';
import { Lexer, Source, TokenKind } from 'graphql';
import { expect, it } from 'vitest';
import { seeded, validSchema } from '../testing/schemas';
import { TolerantLexer } from './TolerantLexer';

function tokensOf(lexer: Lexer) {
  const tokens = [];
  do {
    const { kind, start, end, line, column, value } = lexer.advance();
    tokens.push({ kind, start, end, line, column, value });
  } while (lexer.token.kind !== TokenKind.EOF);
  return tokens;
}

it('reads what follows an error as graphql-js reads it', () => {
  fc.assert(
    fc.property(validSchema, (schema) => {
      const text = `\n${schema}\n1.5e+123456789012345678901234567890 # end`;
      expect(tokensOf(new TolerantLexer(`;${text}`))).toEqual(tokensOf(new Lexer(new Source(` ${text}`))));
    }),
    seeded(100),
  );
});

it('says the same of an error whether or not it is the first', () => {
  const lexer = new TolerantLexer('a "\\q" 1x\n# note\nb "\\q" 1x');
  expect(tokensOf(lexer).map(({ line, value }) => [line, value])).toEqual([
    [1, 'a'],
    [3, 'b'],
    [3, undefined],
  ]);
  const [escape, number] = [
    'Invalid character escape sequence: "\\q".',
    'Invalid number, expected digit but got: "x".',
  ];
  expect(lexer.problems.map(({ message, start }) => [start, message])).toEqual([
    [2, escape],
    [7, number],
    [19, escape],
    [24, number],
  ]);
});
