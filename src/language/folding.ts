import type { ParsedFile } from '../model/model';
import { headOf, partsIn } from '../model/parts';
import { rangeOf } from '../syntax/block';
import type { Range } from '../text/textEdit';

/** Bodies, lists of arguments and descriptions. They come from the syntax, so indentation does not matter. */
export function foldableRanges({ blocks }: ParsedFile, detail: 'all' | 'bodies' = 'all'): Range[] {
  return blocks.flatMap(({ block, start }) => {
    const head = headOf(block);
    const ranges = (!head ? [] : detail === 'all' ? partsIn(head) : [head]).flatMap(
      ({ description, nameNode, node, members }) => {
        const last = members.at(-1);
        const from = nameNode
          ? rangeOf(nameNode).start
          : description
            ? rangeOf(description).end + 1
            : rangeOf(node).start;
        return [
          ...(description && detail === 'all' ? [rangeOf(description)] : []),
          ...(last ? [{ start: from, end: rangeOf(last.node).end }] : []),
        ];
      },
    );
    return ranges.map((range) => ({ start: start + range.start, end: start + range.end }));
  });
}
