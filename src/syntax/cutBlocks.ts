import type { Range } from '../text/textEdit';
import type { Block } from './block';
import { findBrokenEnd } from './findBrokenEnd';
import { parseBlock, readDefinition } from './parseBlock';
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
    const placed = placeCut(findCut(text.slice(start)), start);
    blocks.push(placed);
    start = skipIgnored(text, placed.end);
  }
  return blocks;
}

/** The first block of a text. */
export interface Cut {
  readonly text: string;
  /** If it parses as it is. */
  readonly block: Block | undefined;
  /** As of a `PlacedBlock`. No limit is certain where the text is broken. */
  readonly reach: number;
  /** How far the text was read, not counting looks ahead. */
  readonly read: number;
}

/** graphql-js has the first word on where a block ends, so valid text never meets the guesswork. */
export function findCut(text: string): Cut {
  const { sound, read } = readDefinition(text);
  const soundEnd = sound?.block.text.length ?? 0;
  const brokenEnd = sound?.stray === 'none' ? soundEnd : findBrokenEnd(text, 0);
  // A half-typed `scalar` parses by taking the next definition's keyword for its name.
  if (sound && sound.stray !== 'same-line' && brokenEnd >= soundEnd)
    return {
      text: sound.block.text,
      block: sound.block,
      reach: sound.reach,
      read: Math.max(read, brokenEnd),
    };
  return {
    text: text.slice(0, brokenEnd),
    block: undefined,
    reach: Infinity,
    read: Math.max(read, brokenEnd),
  };
}

/** `known` is taken if it has the same text. */
export function placeCut({ text, block, reach }: Cut, start: number, known?: Block): PlacedBlock {
  return {
    block: known?.text === text ? known : (block ?? parseBlock(text)),
    start,
    end: start + text.length,
    reach: start + reach,
  };
}
