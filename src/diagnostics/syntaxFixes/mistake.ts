import { type Edit, planOf } from '../../edits/edit';
import { BlockWriter } from '../../edits/writing/BlockWriter';
import type { Model } from '../../model/model';
import type { Block } from '../../syntax/block';
import { readToken } from '../../syntax/tokens';
import type { Range, TextEdit } from '../../text/textEdit';
import type { Fix } from '../fix';

/** A syntax error that has been recognised for what the writer meant. Its offsets count in its block. */
export interface SyntaxMistake extends Range {
  readonly code: string;
  readonly message: string;
  readonly fixes: readonly Fix[];
  /** The parser's own errors in here are this mistake's doing. By default, its lines. */
  readonly explains?: Range;
}

/** A block that does not parse. */
export interface BrokenBlock {
  readonly model: Model;
  readonly block: Block;
  /** Its text with comments and the insides of strings blanked, for patterns to search. */
  readonly code: string;
}

export type MistakeFinder = (suspect: BrokenBlock) => SyntaxMistake[];

export function blankOutText(text: string): string {
  let code = '';
  for (let token = readToken(text, 0); code.length < text.length; token = readToken(text, token.end)) {
    code += text
      .slice(code.length, token.start)
      .replace(/#[^\r\n]*/g, (comment) => ' '.repeat(comment.length));
    const source = text.slice(token.start, token.end);
    code += token.kind === 'string' ? source.replace(/(?<=[^])[^\r\n](?=[^])/g, ' ') : source;
  }
  return code;
}

/** A fix made of text edits in a block. */
export function rewriting(label: string, block: Block, edits: readonly TextEdit[]): Fix {
  const edit: Edit = (model) =>
    planOf(edits.flatMap((change) => new BlockWriter(model, block).replace(change, change.text)));
  return { label, edit };
}

export function rangeOfMatch(match: RegExpExecArray): Range {
  return { start: match.index, end: match.index + match[0].length };
}
