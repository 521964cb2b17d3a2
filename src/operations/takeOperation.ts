import { Kind, visit } from 'graphql';
import { removingBlock } from '../diagnostics/syntaxFixes/definitions';
import { type Edit, sequence } from '../edits/edit';
import { blocksOf, type Model } from '../model/model';
import type { Block } from '../syntax/block';
import { withLineEnds } from '../text/lines';

/**
 * For an operation that stands among the types: its text with the fragments that it needs, and the edit that removes
 * it with those that no other operation needs.
 */
export function takeOperation(model: Model, operation: Block): { text: string; removal: Edit } {
  const blocks = blocksOf(model);
  const needed = withFragments(blocks, [operation]);
  const others = blocks.filter(
    (block) => block !== operation && block.node?.kind === Kind.OPERATION_DEFINITION,
  );
  const kept = withFragments(blocks, others);
  // The last goes first, which leaves the others where they are.
  const going = blocks.filter((block) => needed.has(block) && !kept.has(block)).reverse();
  return {
    text: withLineEnds([...needed].map(({ text }) => `${text}\n`).join('\n'), '\n'),
    removal: sequence(...going.map((block) => removingBlock('', block).edit)),
  };
}

function withFragments(blocks: readonly Block[], operations: readonly Block[]): Set<Block> {
  const needed = new Set(operations);
  for (const { node } of needed) {
    if (!node) continue;
    visit(node, {
      FragmentSpread({ name }) {
        const fragment = blocks.find(
          (block) => block.node?.kind === Kind.FRAGMENT_DEFINITION && block.node.name.value === name.value,
        );
        if (fragment) needed.add(fragment);
      },
    });
  }
  return needed;
}
