import { type DefinitionNode, GraphQLError, TokenKind } from 'graphql';
import { hasLineEnd } from '../text/lines';
import { applyEdits, replaceRange } from '../text/textEdit';
import type { Block, SyntaxProblem } from './block';
import { RecoveringParser } from './RecoveringParser';
import { SchemaParser } from './SchemaParser';
import { readToken } from './tokens';

/** A definition that graphql-js read from the start of a text, and what it saw behind it. */
interface SoundBlock {
  readonly block: Block;
  /** How far the parser looked. Text from here on has no bearing on the block. */
  readonly reach: number;
  /** What follows cannot begin a definition, so it may be the rest of this one. */
  readonly stray: 'none' | 'same-line' | 'later-line';
}

/** A token's extent depends on up to two characters behind it, as with `""` and `"""`. */
const LEXER_LOOKAHEAD = 2;

/** `read` is how far the parser came. Looking for the end of a description, it has read all there is. */
export function readDefinition(text: string): { sound: SoundBlock | undefined; read: number } {
  const parser = new SchemaParser(text);
  const sound = parseSoundBlock(parser, text);
  const isOpen = parser.problems.some(({ start }) => text.startsWith('"""', start));
  return { sound, read: isOpen ? text.length : parser.lexer.furthest.end };
}

function parseSoundBlock(parser: SchemaParser, text: string): SoundBlock | undefined {
  let node: DefinitionNode;
  try {
    node = parser.parseDefinition();
  } catch (error) {
    if (error instanceof GraphQLError) return undefined;
    throw error;
  }
  const { lastToken, token, furthest } = parser.lexer;
  const problems = parser.problems.filter(({ start }) => start < lastToken.end);
  if (problems.some(({ code }) => code === 'syntax')) return undefined;

  const block = { text: text.slice(0, lastToken.end), node, problems };
  if (lastToken.kind === TokenKind.BRACE_R) return { block, reach: lastToken.end, stray: 'none' };
  const unreadable = parser.problems.find(({ start }) => start >= lastToken.end);
  if (parser.isBetweenDefinitions && !unreadable) {
    return { block, reach: furthest.end + LEXER_LOOKAHEAD, stray: 'none' };
  }
  const gap = text.slice(lastToken.end, (unreadable ?? token).start);
  return { block, reach: Infinity, stray: hasLineEnd(gap) ? 'later-line' : 'same-line' };
}

/** Parses text that is one block, whatever is wrong with it. */
export function parseBlock(text: string): Block {
  const sound = readDefinition(text).sound?.block;
  if (sound?.text.length === text.length) return sound;

  const unclosed = findUnclosedDescriptions(text);
  const parser = new RecoveringParser(
    applyEdits(
      text,
      unclosed.map((quotes) => replaceRange(quotes, '   ')),
    ),
  );
  const node = parser.parseBlock();
  // The words of an unclosed description read as SDL, so all that is said of them is noise.
  return { text, node, problems: unclosed.length > 0 ? unclosed : onePerLine(text, parser.problems) };
}

function findUnclosedDescriptions(text: string): SyntaxProblem[] {
  const message = 'This description is not closed. Add `"""` at its end.';
  const problems: SyntaxProblem[] = [];
  for (let token = readToken(text, 0); token.kind !== 'end'; token = readToken(text, token.end)) {
    const { kind, start, end } = token;
    if (kind === 'unclosed-description') problems.push({ code: kind, message, start, end });
  }
  return problems;
}

/** Further faults on a line are nearly always echoes of its first. */
function onePerLine(text: string, problems: readonly SyntaxProblem[]): SyntaxProblem[] {
  const sorted = problems.toSorted((a, b) => a.start - b.start);
  return sorted.filter((problem, index) => {
    const previous = sorted[index - 1];
    if (!previous || hasLineEnd(text.slice(previous.start, problem.start))) return true;
    return problem.code !== previous.code;
  });
}
