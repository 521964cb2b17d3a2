import type { ParsedFile } from '../../model/model';
import { type Head, headOf, type Member } from '../../model/parts';
import { rangeOf } from '../../syntax/block';
import type { Quotes } from '../../syntax/strings';
import { hasLineEnd, indentAt, lineEndAt, linesAround, startsLine } from '../../text/lines';
import { tokenBefore } from './neighbours';

/** How the text around a place is written, for new text to copy. */
export interface Style {
  readonly lineEnd: string;
  /** One level. */
  readonly indent: string;
  /** With the spaces around it. */
  readonly colon: string;
  /** Between a head and its `{`. */
  readonly beforeBrace: string;
  /** After each member that has a line of its own: a comma or nothing. */
  readonly terminator: string;
  /** Between members that share a line. */
  readonly separator: string;
  /** Between two definitions. */
  readonly blockGap: string;
  readonly quotes: Quotes;
}

/** More blocks than this tell nothing new, and a keystroke must not cost a pass over the file. */
const SAMPLE_RADIUS = 25;

const known = new WeakMap<ParsedFile, Map<number, Style>>();

/** Each trait comes from the nearest block that shows it. */
export function styleAround(file: ParsedFile, index: number): Style {
  const styles = known.get(file) ?? new Map<number, Style>();
  const style = styles.get(index) ?? readStyle(file, index);
  known.set(file, styles.set(index, style));
  return style;
}

function readStyle(file: ParsedFile, index: number): Style {
  const first = Math.max(0, index - SAMPLE_RADIUS);
  const near = file.blocks
    .slice(first, index + SAMPLE_RADIUS)
    .map((placed, offset) => ({ placed, distance: Math.abs(first + offset - index + 0.25) }))
    .sort((a, b) => a.distance - b.distance);
  const heads = near.flatMap(({ placed }) => headOf(placed.block) ?? []);
  const braced = heads.filter(
    ({ kind, members }) => kind !== 'union' && kind !== 'directive' && members.length > 0,
  );
  const members = braced.flatMap((head) => head.members.toReversed());
  const stacked = members.find((member) => startsLine(member.block.text, rangeOf(member.node).start));
  const lineEnd = lineEndAt(file.rope, near[0]?.placed.start ?? 0);
  return {
    lineEnd,
    indent:
      (stacked &&
        indentOf(
          stacked,
          file,
          near.find(({ placed }) => placed.block === stacked.block)?.placed.start ?? 0,
        )) ??
      '  ',
    colon: firstOf(braced, (head) => commonest(head.members.toReversed().map(colonOf))) ?? ': ',
    beforeBrace: firstOf(braced, beforeBraceOf) ?? ' ',
    terminator: stacked && /^[ \t]*,/.test(stacked.block.text.slice(rangeOf(stacked.node).end)) ? ',' : '',
    separator: firstOf(braced, separatorOf) ?? ', ',
    blockGap: lineEnd.repeat(countGapLines(file, index)),
    quotes: firstOf([...members, ...heads], quotesOf) ?? 'plain',
  };
}

function firstOf<T, R>(items: readonly T[], read: (item: T) => R | undefined): R | undefined {
  for (const item of items) {
    const result = read(item);
    if (result !== undefined) return result;
  }
  return undefined;
}

/** The first among equals. */
function commonest(values: readonly (string | undefined)[]): string | undefined {
  const count = (value: string): number => values.filter((other) => other === value).length;
  return [...new Set(values)].flatMap((value) => value ?? []).sort((a, b) => count(b) - count(a))[0];
}

/** `start` is that of the member's block. */
function indentOf(member: Member, file: ParsedFile, start: number): string {
  const line = linesAround(file.rope, start);
  const margin = indentAt(line.text, start - line.start);
  return indentAt(member.block.text, rangeOf(member.node).start).slice(margin.length);
}

function colonOf({ type, block }: Member): string | undefined {
  const colon = type && tokenBefore(type);
  if (!type || !colon?.prev) return undefined;
  const written = block.text.slice(colon.prev.end, rangeOf(type).start);
  // Runs of spaces line types up in a column, which a name of another length cannot copy.
  return /^[ \t]*:[ \t]*$/.test(written) ? written.replace(/[ \t]+/g, ' ') : undefined;
}

function beforeBraceOf({ members: [first], block }: Head): string | undefined {
  const brace = first && tokenBefore(first.node);
  const gap = brace?.prev ? block.text.slice(brace.prev.end, brace.start) : undefined;
  return gap !== undefined && /^( ?|\r\n?|\n)$/.test(gap) ? gap : undefined;
}

function separatorOf({ members: [first, second], block }: Head): string | undefined {
  const gap = first && second && block.text.slice(rangeOf(first.node).end, rangeOf(second.node).start);
  return gap && !hasLineEnd(gap) ? gap : undefined;
}

function quotesOf({ description, block }: Head | Member): Quotes | undefined {
  if (!description || hasLineEnd(description.value)) return undefined;
  const { start, end } = rangeOf(description);
  if (!description.block) return 'plain';
  return hasLineEnd(block.text.slice(start, end)) ? 'own-lines' : 'block';
}

/** The line ends between definitions of several lines. Runs of one-liners are packed in any style. */
function countGapLines({ blocks, rope }: ParsedFile, index: number): number {
  for (let at = Math.min(index, blocks.length - 2); at >= Math.max(0, index - SAMPLE_RADIUS); at--) {
    const [first, second] = [blocks[at], blocks[at + 1]];
    if (!first || !second || !hasLineEnd(first.block.text)) continue;
    const gap = rope.slice(first.end, second.start);
    const count = gap.match(/\r\n?|\n/g)?.length;
    if (count !== undefined && !gap.includes('#')) return Math.min(count, 3);
  }
  return 2;
}
