import { Kind, visit } from 'graphql';
import { blocksOf, type Model } from '../model/model';
import type { Block } from '../syntax/block';
import { withLineEnds } from '../text/lines';

/** The text of an operation that stands among the types, with the fragments that it needs. */
export function withFragments(model: Model, operation: Block): string {
  const needed = new Set([operation]);
  for (const { node } of needed) {
    if (!node) continue;
    visit(node, {
      FragmentSpread({ name }) {
        const fragment = blocksOf(model).find(
          (block) => block.node?.kind === Kind.FRAGMENT_DEFINITION && block.node.name.value === name.value,
        );
        if (fragment) needed.add(fragment);
      },
    });
  }
  return withLineEnds([...needed].map(({ text }) => `${text}\n`).join('\n'), '\n');
}
