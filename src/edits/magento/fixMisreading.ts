import { TokenKind } from 'graphql';
import { type Misreading, tokensOf } from '../../model/misreadings';
import type { Model } from '../../model/model';
import { writeString } from '../../syntax/strings';
import type { Range } from '../../text/textEdit';
import { type Edit, type LabelledEdit, planOf } from '../edit';
import { BlockWriter } from '../writing/BlockWriter';
import { mergeBlocks } from './mergeBlocks';
import { placeUnion } from './placeUnion';

/** Makes Magento read what the text means. `undefined` if that cannot be done without changing the schema. */
export function fixMisreading(model: Model, misreading: Misreading): LabelledEdit | undefined {
  const { code, head, end } = misreading;
  switch (code) {
    case 'magento-early-brace':
      return rewriteBraces(misreading);
    case 'magento-missing-space':
      return { label: 'Insert a space', edit: replacing(misreading, { start: end, end }, ' ') };
    case 'magento-repeated-type':
      return mergeBlocks(model, head);
    case 'magento-misplaced-union':
      return placeUnion(model, head);
  }
}

function rewriteBraces(misreading: Misreading): LabelledEdit | undefined {
  const { head, start, end } = misreading;
  const token = tokensOf(head).find((other) => other.start === start);
  if (!token || token.kind === TokenKind.BRACE_R) return undefined;
  const source = head.block.text.slice(start, end);
  if (token.kind === TokenKind.COMMENT) {
    const comment = source.replaceAll('{', '(').replaceAll('}', ')');
    return { label: 'Use parentheses', edit: replacing(misreading, misreading, comment) };
  }
  // A block string has no escapes, and an escape such as `\u{1F600}` has braces of its own.
  const plain =
    token.kind === TokenKind.BLOCK_STRING || source.includes('\\u{') ? writeString(token.value) : source;
  const escaped = plain.replaceAll('{', '\\u007B').replaceAll('}', '\\u007D');
  return { label: 'Escape the braces', edit: replacing(misreading, misreading, escaped) };
}

function replacing({ head }: Misreading, range: Range, text: string): Edit {
  return (model) => planOf(new BlockWriter(model, head.block).replace(range, text));
}
