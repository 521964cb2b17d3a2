import type { ASTNode, Token } from 'graphql';
import { type BlockLocation, locateBlock } from '../../model/coordinates';
import type { Model, ParsedFile } from '../../model/model';
import { type Block, rangeOf } from '../../syntax/block';
import type { FileEdit } from '../../text/changes';
import { indentAt, linesAround, type Stretch, withLineEnds } from '../../text/lines';
import { applyEdits, insertAt, type Range, shiftEdit, type TextEdit } from '../../text/textEdit';
import { type Item, tokenBefore } from './neighbours';
import { type Style, styleAround } from './style';

/**
 * A block among its neighbours, where edits are written. Its text is a stretch of the file, so that no edit reads
 * all of a long one. Ranges count from the start of that text, and `write` turns them into the file's.
 */
export class BlockWriter {
  readonly block: Block;
  private readonly location: BlockLocation;
  private known: Stretch | undefined;

  constructor(model: Model, block: Block) {
    this.block = block;
    this.location = locateBlock(model, block);
  }

  get text(): string {
    return this.stretch.text;
  }

  get style(): Style {
    return styleAround(this.location.file, this.location.index);
  }

  get file(): string {
    return this.location.file.name;
  }

  /** The whole block. */
  get whole(): Item {
    return { ...this.range({ start: 0, end: this.block.text.length }), floor: this.endOf(-1) };
  }

  /** The block before or after it. */
  neighbour(step: -1 | 1): Item | undefined {
    const placed = this.location.file.blocks[this.location.index + step];
    return (
      placed && {
        start: placed.start - this.stretch.start,
        end: this.endOf(step),
        floor: this.endOf(step - 1),
      }
    );
  }

  /** Takes a node, a token, or a range in the block. */
  range(of: ASTNode | Range): Range {
    return shifted(of, this.location.start - this.stretch.start);
  }

  item(of: ASTNode | Token): Item {
    return { ...this.range(of), floor: this.range({ start: 0, end: tokenBefore(of)?.end ?? 0 }).end };
  }

  /** The text of a range, ready to be written elsewhere: with LF, and less the indentation of its first line. */
  excerpt({ start, end }: Range, edits: readonly TextEdit[] = []): string {
    const text = applyEdits(
      this.text.slice(start, end),
      edits.map((edit) => shiftEdit(edit, -start)),
    );
    return withLineEnds(text, '\n').replaceAll(`\n${indentAt(this.text, start)}`, '\n');
  }

  replace(of: ASTNode | Range, text: string): FileEdit[] {
    return [{ ...shifted(of, this.location.start), text, file: this.file }];
  }

  insertAfter(of: ASTNode | Range, text: string): FileEdit[] {
    return this.write([insertAt(this.range(of).end, text)]);
  }

  write(edits: readonly TextEdit[]): FileEdit[] {
    return edits.map((edit) => ({ ...shiftEdit(edit, this.stretch.start), file: this.file }));
  }

  /** It has the blocks on both sides, and all that lies around those. */
  private get stretch(): Stretch {
    const { file, index } = this.location;
    return (this.known ??= stretchAround(file, index));
  }

  /** Of the block that is some steps away. */
  private endOf(step: number): number {
    const { file, index } = this.location;
    return (file.blocks[index + step]?.end ?? 0) - this.stretch.start;
  }
}

/** A pass over the members of a long block asks for the same stretch many times in a row. */
const latest = new WeakMap<ParsedFile, { readonly index: number; readonly stretch: Stretch }>();

function stretchAround(file: ParsedFile, index: number): Stretch {
  const known = latest.get(file);
  if (known?.index === index) return known.stretch;
  const { rope, blocks } = file;
  const stretch = linesAround(rope, blocks[index - 2]?.end ?? 0, blocks[index + 2]?.start ?? rope.length);
  latest.set(file, { index, stretch });
  return stretch;
}

function shifted(of: ASTNode | Range, by: number): Range {
  const { start, end } = 'start' in of ? of : rangeOf(of);
  return { start: start + by, end: end + by };
}
