import { locateBlock } from '../../model/coordinates';
import { DEFAULT_ROOTS } from '../../model/kinds';
import { canFollowUnion, findMisreadings, openingBraceOf, tokensOf, typeIn } from '../../model/misreadings';
import { fileNamed, type Model } from '../../model/model';
import { type Head, headOf } from '../../model/parts';
import { insertAt, type Range } from '../../text/textEdit';
import { type Edit, type LabelledEdit, planOf, sequence } from '../edit';
import { excerptBlock, insertBlockAfter, insertBlockBefore, writeBody } from '../writing/blocks';
import { trailingComment } from '../writing/neighbours';
import { removeItem } from '../writing/removal';
import { BlockWriter } from '../writing/BlockWriter';
import type { Style } from '../writing/style';

/** Gives a union the empty line and the type in braces that Magento needs below it. */
export function placeUnion(model: Model, union: Head): LabelledEdit | undefined {
  const { file, index } = locateBlock(model, union.block);
  if (canFollowUnion(file, index + 1))
    return { label: 'Add an empty line below it', edit: addEmptyLine(union) };

  const heads = file.blocks.map(({ block }) => typeIn(block));
  const isFree = (head: Head | undefined, at: number): boolean =>
    head !== undefined && heads[at - 1]?.kind !== 'union' && canFollowUnion(file, at);
  const target = heads.findLast((head, at) => at < index && isFree(head, at)) ?? heads.find(isFree);
  if (target) return { label: `Move it above \`${target.name}\``, edit: moveAbove(union, target) };

  // Every Magento has these two, and an empty block of one adds nothing to it.
  const root = [DEFAULT_ROOTS.query, DEFAULT_ROOTS.mutation].find((name) =>
    file.blocks.every(({ block }) => headOf(block)?.name !== name),
  );
  if (root === undefined) {
    const loose = heads.find(
      (head, at) => head && heads[at - 1]?.kind !== 'union' && emptyLinesIn(head).length > 0,
    );
    const below = heads[index + 1];
    const chosen = below && emptyLinesIn(below).length > 0 ? below : loose;
    return (
      chosen && {
        label: `Remove the empty lines in \`${chosen.name}\`, and put it above that`,
        edit: closeUp(union, chosen),
      }
    );
  }
  const edit: Edit = (current) =>
    planOf(
      insertBlockAfter(
        current,
        union.block,
        (style) => `${lackingLine(style)}type ${root}${writeBody(style, [])}`,
      ),
    );
  return { label: `Add an empty \`type ${root}\` below it`, edit };
}

function emptyLinesIn(head: Head): Range[] {
  const tokens = openingBraceOf(head) ? tokensOf(head) : [];
  return tokens.flatMap(({ end, next }) => {
    const empty = /(?<=\n)\s*\n/.exec(head.block.text.slice(end, next?.start ?? end));
    return empty ? { start: end + empty.index, end: end + empty.index + empty[0].length } : [];
  });
}

function closeUp(union: Head, target: Head): Edit {
  return (model) => {
    const { file } = locateBlock(model, union.block);
    const writer = new BlockWriter(model, target.block);
    const place: Edit = (current) => {
      const head = findMisreadings(fileNamed(current, file.name)).find(
        (found) => found.code === 'magento-misplaced-union' && found.head.name === union.name,
      )?.head;
      return (head && placeUnion(current, head)?.edit(current)) ?? planOf([]);
    };
    return sequence(
      () => planOf(emptyLinesIn(target).flatMap((range) => writer.replace(range, ''))),
      place,
    )(model);
  };
}

function addEmptyLine(union: Head): Edit {
  return (model) => {
    const writer = new BlockWriter(model, union.block);
    const lineEnd = trailingComment(writer.text, writer.whole.end)?.end;
    return planOf(
      writer.write([
        insertAt(lineEnd ?? writer.whole.end, writer.style.lineEnd.repeat(lineEnd === undefined ? 2 : 1)),
      ]),
    );
  };
}

function moveAbove(union: Head, target: Head): Edit {
  return (model) => {
    const writer = new BlockWriter(model, union.block);
    return planOf([
      ...insertBlockBefore(model, target.block, (style) => excerptBlock(writer) + lackingLine(style)),
      ...writer.write([removeItem(writer.text, writer.whole)]),
    ]);
  };
}

/** What a style's gap between blocks lacks to be an empty line. */
function lackingLine({ blockGap, lineEnd }: Style): string {
  return blockGap === lineEnd ? '\n' : '';
}
