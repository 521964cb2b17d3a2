import type { ASTNode } from 'graphql';
import { locateBlock } from '../../model/coordinates';
import { openingBraceOf, typeIn } from '../../model/misreadings';
import { fileNamed, type Model } from '../../model/model';
import { type Head, sourceOf } from '../../model/parts';
import type { FileEdit } from '../../text/changes';
import { hasLineEnd, indentAt } from '../../text/lines';
import { insertAt } from '../../text/textEdit';
import { type Edit, type LabelledEdit, planOf, sequence } from '../edit';
import { appendMember } from '../writing/members';
import { removeItem } from '../writing/removal';
import { BlockWriter } from '../writing/BlockWriter';

type Step = (model: Model, first: Head, second: Head) => FileEdit[];

/** Joins all the blocks that a type has in one file into the first. What is given twice is taken from the later. */
export function mergeBlocks(model: Model, { name, kind, block }: Head): LabelledEdit | undefined {
  const file = locateBlock(model, block).file.name;
  const headsIn = (current: Model): Head[] =>
    fileNamed(current, file)
      .blocks.flatMap((placed) => typeIn(placed.block) ?? [])
      .filter((head) => head.name === name);
  const heads = headsIn(model);
  if (heads.some((head) => head.kind !== kind)) return undefined;
  const edits = [mergeDirectives, mergeInterfaces, removeOverridden, mergeMembers].map(
    (step: Step): Edit =>
      (current) => {
        const [first, second] = headsIn(current);
        return planOf(first && second ? step(current, first, second) : []);
      },
  );
  return { label: `Merge the blocks of \`${name}\``, edit: sequence(...heads.slice(1).flatMap(() => edits)) };
}

const mergeDirectives: Step = (model, first, second) => {
  const writer = new BlockWriter(model, first.block);
  const last = first.directives.at(-1) ?? first.interfaces.at(-1) ?? nameOf(first);
  return [...new Map(second.directives.map((node) => [node.name.value, node]))].flatMap(([name, node]) => {
    const same = first.directives.find((other) => other.name.value === name);
    return same
      ? writer.replace(same, sourceOf(second, node))
      : writer.insertAfter(last, ` ${sourceOf(second, node)}`);
  });
};

/** With commas, which every version of Magento reads. */
const mergeInterfaces: Step = (model, first, second) => {
  const added = second.interfaces
    .map(({ name }) => name.value)
    .filter((name) => first.interfaces.every((other) => other.name.value !== name));
  if (added.length === 0) return [];
  const last = first.interfaces.at(-1);
  return new BlockWriter(model, first.block).insertAfter(
    last ?? nameOf(first),
    (last ? ', ' : ' implements ') + added.join(', '),
  );
};

const removeOverridden: Step = (model, first, second) => {
  if (first.kind === 'union') return [];
  const writer = new BlockWriter(model, first.block);
  const later = new Set(second.members.map(({ name }) => name));
  return writer.write(
    first.members
      .filter(({ name }) => later.has(name))
      .map(({ node }) => removeItem(writer.text, writer.item(node))),
  );
};

/** The second block goes, but for the comments above it. */
const mergeMembers: Step = (model, first, second) => {
  const [target, source] = [new BlockWriter(model, first.block), new BlockWriter(model, second.block)];
  const description =
    second.description && !first.description ? sourceOf(second, second.description) : undefined;
  const extend = second.isExtension ? undefined : /^extend\s*/.exec(first.block.text)?.[0];
  const lead = description === undefined ? '' : description + target.style.lineEnd;
  return [
    ...target.replace({ start: 0, end: extend?.length ?? 0 }, lead),
    ...(first.kind === 'union'
      ? appendUnionMembers(model, first, second)
      : appendBody(target, first, second)),
    ...source.write([removeItem(source.text, { ...source.whole, floor: source.whole.start })]),
  ];
};

function appendUnionMembers(model: Model, first: Head, second: Head): FileEdit[] {
  const added = second.members.filter(({ name }) => first.members.every((other) => other.name !== name));
  return added.length === 0
    ? []
    : appendMember(model, first, () => added.map(({ name }) => name).join(' | '));
}

/** The text between the braces moves as it is, so that all its comments come along. */
function appendBody(writer: BlockWriter, first: Head, second: Head): FileEdit[] {
  const opening = openingBraceOf(second);
  const body = opening ? second.block.text.slice(opening.end, -1) : '';
  if (body.trim() === '') return [];
  if (!openingBraceOf(first)) return writer.insertAfter(first.node, ` {${body}}`);
  const { text, style, whole } = writer;
  const own = text.slice(whole.start, whole.end - 1);
  const end = whole.start + own.trimEnd().length;
  const [isStacked, isOwnStacked] = [hasLineEnd(body), hasLineEnd(text.slice(end, whole.end))];
  if (!isStacked && !isOwnStacked) return writer.write([insertAt(end, ` ${body.trim()}`)]);
  const margin = style.lineEnd + indentAt(text, whole.start);
  const lines = /^[ \t]*[\r\n]/.test(body) ? body.trimEnd() : margin + style.indent + body.trim();
  return writer.write([
    { start: end, end: isOwnStacked ? end : whole.end - 1, text: lines + (isOwnStacked ? '' : margin) },
  ]);
}

function nameOf({ nameNode, node }: Head): ASTNode {
  return nameNode ?? node;
}
