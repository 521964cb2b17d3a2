import { fileNamed, type Model } from '../../model/model';
import type { Head } from '../../model/parts';
import type { Block } from '../../syntax/block';
import type { FileEdit } from '../../text/changes';
import { hasLineEnd, indentAt, withLineEnds } from '../../text/lines';
import { insertAt, type TextEdit } from '../../text/textEdit';
import { type Item, trailingComment, trimmingsOf } from './neighbours';
import { removeShell } from './removal';
import { BlockWriter } from './BlockWriter';
import { type Style, styleAround } from './style';

const FINAL_SPACE = /(?<![ \t\r\n])[ \t]*(?:[\r\n][ \t\r\n]*)?$/;

/** Writes a definition in a style, with LF line ends. */
export type Writer = (style: Style) => string;

/** Gives text with LF its line ends, and indents each line but the first. Blank lines stay empty. */
export function indentLines(text: string, lineEnd: string, indent: string): string {
  return text.replace(/\n(?=(\n?))/g, (_, blank: string) => lineEnd + (blank ? '' : indent));
}

/** The lines of a body between braces, as a style would have them. */
export function writeBody(style: Style, entries: readonly string[]): string {
  const lines = entries.map((entry) => indentLines(`\n${entry}`, '\n', style.indent) + style.terminator);
  return `${style.beforeBrace}{${lines.join('')}\n}`;
}

/** Adds a definition at the end of a file, which keeps or lacks its final line end as before. */
export function appendBlock(model: Model, fileName: string | undefined, write: Writer): FileEdit[] {
  const file = fileName === undefined ? model.files[0] : fileNamed(model, fileName);
  if (!file) throw new Error('A design has at least one file.');
  const last = file.blocks.at(-1);
  if (last) {
    const writer = new BlockWriter(model, last.block);
    return writer.write([insertBelow(writer, writer.text.search(FINAL_SPACE), writer.whole.start, write)]);
  }
  const bare = { text: file.text, style: styleAround(file, -1) };
  const end = bare.text.search(FINAL_SPACE);
  const edit =
    end <= 0
      ? insertAt(0, withLineEnds(write(bare.style) + (hasLineEnd(bare.text) ? '' : '\n'), bare.style.lineEnd))
      : insertBelow(bare, end, end, write);
  return [{ ...edit, file: file.name }];
}

export function insertBlockAfter(model: Model, block: Block, write: Writer): FileEdit[] {
  const writer = new BlockWriter(model, block);
  return writer.write([insertBelow(writer, writer.whole.end, writer.whole.start, write)]);
}

export function insertBlockBefore(model: Model, block: Block, write: Writer): FileEdit[] {
  const writer = new BlockWriter(model, block);
  const { text, style, whole } = writer;
  const margin = indentAt(text, whole.start);
  const lines = margin + withLineEnds(write(style), style.lineEnd + margin) + style.blockGap;
  return writer.write([insertAt(trimmingsOf(text, whole)?.above.start ?? whole.start, lines)]);
}

/** A block with its comments, ready to be written elsewhere. */
export function excerptBlock(writer: BlockWriter): string {
  const { text, whole } = writer;
  const trimmings = trimmingsOf(text, whole);
  return writer
    .excerpt({ start: trimmings?.above.start ?? whole.start, end: trimmings?.trailing.end ?? whole.end })
    .trim();
}

/** An extension must add something, so it goes with the last thing that it adds. */
export function removeIfEmptied(writer: BlockWriter, head: Head, last: Item): TextEdit[] | undefined {
  const additions = head.members.length + head.interfaces.length + head.directives.length;
  if (!head.isExtension || additions > 1 || head.block.problems.length > 0) return undefined;
  return [removeShell(writer.text, writer.whole, last, writer.style.lineEnd)];
}

/** Behind an offset and the comment on its line, with the indentation that is found at `like`. */
function insertBelow(
  { text, style }: Pick<BlockWriter, 'text' | 'style'>,
  offset: number,
  like: number,
  write: Writer,
): TextEdit {
  const margin = indentAt(text, like);
  return insertAt(
    trailingComment(text, offset)?.end ?? offset,
    style.blockGap + margin + withLineEnds(write(style), style.lineEnd + margin),
  );
}
