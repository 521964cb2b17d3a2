import { countBelow } from '../lib/countBelow';
import { type LineAndColumn } from './lines';
import { applyEdits, editsBetween, shiftEdit, type TextEdit } from './textEdit';

const CHUNK_LENGTH = 16_384;

interface Chunk {
  readonly text: string;
  /** The offset behind each of its line ends, once that is asked for. */
  lineStarts?: number[];
}

interface Line {
  readonly line: number;
  readonly start: number;
}

const FIRST_LINE: Line = { line: 1, start: 0 };

/**
 * A text in chunks, which its later versions share. The first look into an edited string makes the engine copy all
 * of it, so whatever runs at each keystroke reads from here and not from `text`.
 */
export class Rope {
  readonly text: string;
  private readonly chunks: readonly Chunk[];
  /** Of each chunk, and then the length. */
  private readonly starts: number[] = [0];
  private readonly chunkLength: number;
  /** The line in which each chunk begins, as far as that has been asked for. */
  private readonly firstLines: Line[] = [FIRST_LINE];

  private constructor(chunks: readonly Chunk[], chunkLength: number, text?: string) {
    this.chunks = chunks;
    this.chunkLength = chunkLength;
    this.text = text ?? chunks.reduce((whole, chunk) => whole + chunk.text, '');
    for (const chunk of chunks) this.starts.push((this.starts.at(-1) ?? 0) + chunk.text.length);
  }

  static of(text: string, chunkLength = CHUNK_LENGTH): Rope {
    return new Rope(cut(text, chunkLength), chunkLength, text);
  }

  get length(): number {
    return this.text.length;
  }

  slice(start = 0, end = this.length): string {
    let slice = '';
    for (let index = this.indexAt(start); this.startOf(index) < Math.min(end, this.length); index++) {
      const from = this.startOf(index);
      slice += this.chunks[index]?.text.slice(Math.max(0, start - from), end - from) ?? '';
    }
    return slice;
  }

  edit(edits: readonly TextEdit[]): Rope {
    const runs: { first: number; last: number; own: TextEdit[] }[] = [];
    for (const edit of edits) {
      const first = this.indexAt(edit.start);
      let run = runs.at(-1);
      if (!run || run.last < first) runs.push((run = { first, last: first, own: [] }));
      run.last = Math.max(run.last, this.indexAt(edit.end));
      run.own.push(shiftEdit(edit, -this.startOf(run.first)));
    }
    const chunks = runs.flatMap(({ first, last, own }, index) => [
      ...this.chunks.slice((runs[index - 1]?.last ?? -1) + 1, first),
      ...cut(applyEdits(this.between(first, last + 1), own), this.chunkLength),
    ]);
    return new Rope([...chunks, ...this.chunks.slice((runs.at(-1)?.last ?? -1) + 1)], this.chunkLength);
  }

  /** The edits that lead to another text. Chunks that the two share are not read. */
  editsTo(other: Rope): TextEdit[] {
    const places = new Map(other.chunks.map((chunk, index) => [chunk, index]));
    const edits: TextEdit[] = [];
    let [from, otherFrom] = [0, 0];
    for (const [index, chunk] of [...this.chunks, undefined].entries()) {
      const match = chunk ? places.get(chunk) : other.chunks.length;
      if (match === undefined) continue;
      for (const edit of editsBetween(this.between(from, index), other.between(otherFrom, match)))
        edits.push(shiftEdit(edit, this.startOf(from)));
      [from, otherFrom] = [index + 1, match + 1];
    }
    return edits;
  }

  /** Lines and columns count from 1. */
  locate(offset: number): LineAndColumn {
    const index = this.indexAt(offset);
    for (let known = this.firstLines.length - 1; known < index; known++)
      this.firstLines.push(this.lineIn(known, Infinity));
    const { line, start } = this.lineIn(index, offset);
    return { line, column: offset - start + 1 };
  }

  /** Unlike a comparison with `text`, this copies nothing. */
  equals(other: string): boolean {
    return (
      other.length === this.length &&
      this.chunks.every(
        ({ text }, index) => text === other.slice(this.startOf(index), this.startOf(index + 1)),
      )
    );
  }

  has(character: string): boolean {
    return this.chunks.some(({ text }) => text.includes(character));
  }

  /** The line at an offset, by the line ends up to there in one chunk. The chunk's first line must be known. */
  private lineIn(index: number, offset: number): Line {
    const [chunk, first = FIRST_LINE] = [this.chunks[index], this.firstLines[index]];
    if (!chunk) return first;
    const from = this.startOf(index);
    const starts = (chunk.lineStarts ??= findLineStarts(chunk.text));
    // A CRLF that lies across two chunks counts in the second.
    const isParted = chunk.text.endsWith('\r') && this.chunks[index + 1]?.text.startsWith('\n');
    const count = Math.min(
      starts.length - (isParted ? 1 : 0),
      countBelow(starts, offset - from + 1, (start) => start),
    );
    return count === 0 ? first : { line: first.line + count, start: from + (starts[count - 1] ?? 0) };
  }

  private indexAt(offset: number): number {
    const index = countBelow(this.starts, offset + 1, (start) => start) - 1;
    return Math.max(0, Math.min(index, this.chunks.length - 1));
  }

  private startOf(index: number): number {
    return this.starts[index] ?? this.length;
  }

  private between(first: number, end: number): string {
    return this.slice(this.startOf(first), this.startOf(end));
  }
}

/** Into equal parts, so that one letter more leaves no sliver. */
function cut(text: string, most: number): Chunk[] {
  const length = Math.ceil(text.length / Math.ceil(text.length / most));
  const chunks: Chunk[] = [];
  for (let at = 0; at < text.length; at += length) chunks.push({ text: text.slice(at, at + length) });
  return chunks;
}

function findLineStarts(text: string): number[] {
  if (text.includes('\r')) return Array.from(text.matchAll(/\r\n?|\n/g), (end) => end.index + end[0].length);
  const starts: number[] = [];
  for (let at = text.indexOf('\n'); at !== -1; at = text.indexOf('\n', at + 1)) starts.push(at + 1);
  return starts;
}
