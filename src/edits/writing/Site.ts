import type { ASTNode, Token } from 'graphql';
import { type BlockLocation, locateBlock } from '../../model/coordinates';
import type { Model } from '../../model/model';
import { type Block, rangeOf } from '../../syntax/block';
import type { FileEdit } from '../../text/changes';
import { indentAt, withLineEnds } from '../../text/lines';
import {
  applyEdits,
  insertAt,
  type Range,
  replaceRange,
  shiftEdit,
  type TextEdit,
} from '../../text/textEdit';
import { type Item, tokenBefore } from './neighbours';
import { type Style, styleAround } from './style';

/** A block seen in its file, where edits are written. All its ranges count from the start of the file. */
export class Site {
  readonly block: Block;
  readonly text: string;
  private readonly location: BlockLocation;

  constructor(model: Model, block: Block) {
    this.block = block;
    this.location = locateBlock(model, block);
    this.text = this.location.file.text;
  }

  get style(): Style {
    return styleAround(this.location.file, this.location.index);
  }

  get file(): string {
    return this.location.file.name;
  }

  /** The whole block. */
  get whole(): Item {
    const { file, index, start } = this.location;
    return { start, end: start + this.block.text.length, floor: file.blocks[index - 1]?.end ?? 0 };
  }

  /** Takes a node, a token, or a range in the block. */
  range(of: ASTNode | Range): Range {
    const { start, end } = 'start' in of ? of : rangeOf(of);
    return { start: this.location.start + start, end: this.location.start + end };
  }

  item(of: ASTNode | Token): Item {
    return { ...this.range(of), floor: this.location.start + (tokenBefore(of)?.end ?? 0) };
  }

  textOf(of: ASTNode | Range): string {
    const { start, end } = this.range(of);
    return this.text.slice(start, end);
  }

  /** The text of a range in the file, ready to be written elsewhere: with LF, and less the indentation of its first line. */
  excerpt({ start, end }: Range, edits: readonly TextEdit[] = []): string {
    const text = applyEdits(
      this.text.slice(start, end),
      edits.map((edit) => shiftEdit(edit, -start)),
    );
    return withLineEnds(text, '\n').replaceAll(`\n${indentAt(this.text, start)}`, '\n');
  }

  replace(of: ASTNode | Range, text: string): FileEdit[] {
    return this.write([replaceRange(this.range(of), text)]);
  }

  insertAfter(of: ASTNode | Range, text: string): FileEdit[] {
    return this.write([insertAt(this.range(of).end, text)]);
  }

  write(edits: readonly TextEdit[]): FileEdit[] {
    return edits.map((edit) => ({ ...edit, file: this.file }));
  }
}
