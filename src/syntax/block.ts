import type { ASTNode, DefinitionNode } from 'graphql';
import type { Range } from '../text/textEdit';

export type SyntaxCode =
  | 'syntax'
  | 'unclosed-brace'
  | 'unclosed-description'
  | 'empty-braces'
  | 'old-implements'
  | 'late-implements';

export interface SyntaxProblem extends Range {
  readonly code: SyntaxCode;
  readonly message: string;
}

/**
 * One top-level definition, or a stretch of text that should have been one. It depends on
 * nothing but its text, and all its offsets count from its own start.
 */
export interface Block {
  readonly text: string;
  /** As much as parses. `undefined` if not even the kind and name do. */
  readonly node: DefinitionNode | undefined;
  readonly problems: readonly SyntaxProblem[];
}

/** Whether part of the block's text is missing from its node. Old syntax is understood in full. */
export function isBroken(block: Block): boolean {
  return block.problems.some(({ code }) => !isOldSyntax(code));
}

export function isOldSyntax(code: string): boolean {
  return code === 'empty-braces' || code === 'old-implements' || code === 'late-implements';
}

/** A parsed node's place in its block. */
export function rangeOf(node: ASTNode): Range {
  if (!node.loc) throw new Error(`This ${node.kind} node was not parsed from text.`);
  return node.loc;
}
