import type { Rope } from '../text/Rope';
import { detach, growthOf, type TextEdit } from '../text/textEdit';
import type { Block } from './block';
import { findCut, type PlacedBlock, placeCut } from './cutBlocks';
import { skipIgnored } from './tokens';

/** Where a block is broken, this many characters behind it must have been in sight to say where it ends. */
const BROKEN_SIGHT = 8192;

/** As `cutBlocks`, for the result of some edits. A block whose text is unchanged keeps its identity. */
export function recutBlocks(
  text: Rope,
  before: readonly PlacedBlock[],
  edits: readonly TextEdit[],
): PlacedBlock[] {
  const blocks: PlacedBlock[] = [];
  // The old block and the edit that come next, and how far the edits before them have moved the text.
  let [index, editIndex, shift] = [0, 0, 0];
  const nextOld = (from: number): PlacedBlock | undefined => {
    for (let old; (old = before[index]); index++) {
      let edit = edits[editIndex];
      for (; edit && edit.end <= old.start; edit = edits[++editIndex]) shift += growthOf(edit);
      const isReplaced = edit !== undefined && edit.start < old.start;
      if (!isReplaced && old.start + shift >= from) return old;
    }
    return undefined;
  };

  for (let start = nextStart(text, 0); start < text.length;) {
    const old = nextOld(start);
    const known = old && old.start + shift === start ? old.block : undefined;
    const count = blocks.length;
    // Up to the next edit, the blocks and the text between them are as they were.
    const limit = edits[editIndex]?.start ?? Infinity;
    for (let kept; known && (kept = before[index]) && kept.reach <= limit; index++)
      blocks.push(shift === 0 ? kept : moved(kept, shift));
    if (blocks.length === count) blocks.push(cutNear(text, start, known));
    start = nextStart(text, blocks.at(-1)?.end ?? text.length);
  }
  return blocks;
}

function moved({ block, start, end, reach }: PlacedBlock, by: number): PlacedBlock {
  return { block, start: start + by, end: end + by, reach: reach + by };
}

function nextStart(text: Rope, offset: number): number {
  for (let size = 256; ; size *= 8) {
    const skipped = skipIgnored(text.slice(offset, offset + size), 0);
    if (skipped < size) return offset + skipped;
  }
}

/** Reads a stretch of the text, and a longer one for as long as its end may have had a part in the cut. */
function cutNear(text: Rope, start: number, known: Block | undefined): PlacedBlock {
  for (let size = (known?.text.length ?? 0) + 1024; ;) {
    // A copy, or the AST would keep a whole version of the file alive.
    const stretch = detach(text.slice(start, start + size));
    const cut = findCut(stretch);
    const isCertain = stretch.length < size || Math.min(cut.reach, cut.read + BROKEN_SIGHT) <= size;
    if (isCertain) return placeCut(cut, start, known);
    const isCutShort = cut.read * 2 > size;
    size = isCutShort ? size * 2 : cut.read + BROKEN_SIGHT;
  }
}
