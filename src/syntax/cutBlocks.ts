import { countBelow } from '../text/lines';
import { detach, growthOf, type Range, type TextEdit } from '../text/textEdit';
import type { Block } from './block';
import { findBrokenEnd } from './findBrokenEnd';
import { parseBlock, parseSoundBlock } from './parseBlock';
import { skipIgnored } from './tokens';

/** A block at its place in a file. */
export interface PlacedBlock extends Range {
  readonly block: Block;
  /** Text from this offset on had no part in deciding where the block ends. */
  readonly reach: number;
}

/** Cuts a file into blocks. On valid text they are exactly graphql-js's definitions. */
export function cutBlocks(text: string): PlacedBlock[] {
  const blocks: PlacedBlock[] = [];
  for (let start = skipIgnored(text, 0); start < text.length;) {
    const placed = cutBlock(text, start, (slice, sound) => sound ?? parseBlock(slice));
    blocks.push(placed);
    start = skipIgnored(text, placed.end);
  }
  return blocks;
}

/** As `cutBlocks`, for the result of some edits. A block whose text is unchanged keeps its identity. */
export function recutBlocks(
  text: string,
  before: readonly PlacedBlock[],
  edits: readonly TextEdit[],
): PlacedBlock[] {
  const survivors = findSurvivors(before, edits);
  const blocks: PlacedBlock[] = [];
  for (let start = skipIgnored(text, 0); start < text.length;) {
    let index = countBelow(survivors, start, ({ placed }) => placed.start);
    let survivor = survivors[index]?.placed.start === start ? survivors[index] : undefined;
    const known = survivor?.placed.block;
    // Parsed again from a copy, or the AST would keep this whole version of the file alive.
    const toBlock = (slice: string): Block => (known?.text === slice ? known : parseBlock(detach(slice)));
    blocks.push(survivor?.isSettled ? survivor.placed : cutBlock(text, start, toBlock));
    for (
      let next;
      survivor?.isSettled &&
      (next = survivors[++index])?.isSettled &&
      next.editsBefore === survivor.editsBefore;
      survivor = next
    )
      blocks.push(next.placed);
    start = skipIgnored(text, blocks.at(-1)?.end ?? text.length);
  }
  return blocks;
}

/** graphql-js has the first word on where a block ends, so valid text never meets the guesswork. */
function cutBlock(
  text: string,
  start: number,
  toBlock: (slice: string, sound?: Block) => Block,
): PlacedBlock {
  const sound = parseSoundBlock(text.slice(start));
  const soundEnd = start + (sound?.block.text.length ?? 0);
  const brokenEnd = sound?.stray === 'none' ? soundEnd : findBrokenEnd(text, start);
  // A half-typed `scalar` parses by taking the next definition's keyword for its name.
  if (sound && sound.stray !== 'same-line' && brokenEnd >= soundEnd) {
    return {
      block: toBlock(sound.block.text, sound.block),
      start,
      end: soundEnd,
      reach: start + sound.reach,
    };
  }
  return { block: toBlock(text.slice(start, brokenEnd)), start, end: brokenEnd, reach: Infinity };
}

interface Survivor {
  readonly placed: PlacedBlock;
  /** No edit lies within its reach. */
  readonly isSettled: boolean;
  /** Where two neighbours have as many, the text between them is unchanged. */
  readonly editsBefore: number;
}

/** The old blocks, in order, moved to where they would start after the edits. Those whose start was replaced are gone. */
function findSurvivors(before: readonly PlacedBlock[], edits: readonly TextEdit[]): Survivor[] {
  const survivors: Survivor[] = [];
  let index = 0;
  let shift = 0;
  for (const old of before) {
    let edit = edits[index];
    for (; edit && edit.end <= old.start; edit = edits[++index]) shift += growthOf(edit);
    if (edit && edit.start < old.start) continue;
    const { block, start, end, reach } = old;
    const placed =
      shift === 0 ? old : { block, start: start + shift, end: end + shift, reach: reach + shift };
    survivors.push({ placed, isSettled: !edit || edit.start >= reach, editsBefore: index });
  }
  return survivors;
}
