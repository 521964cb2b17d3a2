import type { Sliceable } from './textEdit';

export type LineEnd = '\n' | '\r\n' | '\r';

export interface LineAndColumn {
  readonly line: number;
  readonly column: number;
}

const LINE_END = /\r\n?|\n/g;

export function isLineEnd(character: string | undefined): boolean {
  return character === '\n' || character === '\r';
}

export function startOfLine(text: string, offset: number): number {
  let start = offset;
  while (start > 0 && !isLineEnd(text[start - 1])) start--;
  return start;
}

/** The offset before the line's terminator. */
export function endOfLine(text: string, offset: number): number {
  let end = offset;
  while (end < text.length && !isLineEnd(text[end])) end++;
  return end;
}

/** A part of a longer text, and where it starts there. */
export interface Stretch {
  readonly start: number;
  readonly text: string;
}

/** A stretch that has the whole lines from one offset to another, and the line ends on both their sides. */
export function linesAround(text: Sliceable, from: number, to = from): Stretch {
  for (let size = 200; ; size *= 8) {
    const start = Math.max(0, from - size);
    const around = text.slice(start, to + size);
    const hasStart = start === 0 || startOfLine(around, from - start) > 1;
    const hasEnd = to + size >= text.length || endOfLine(around, to - start) < around.length - 1;
    if (hasStart && hasEnd) return { start, text: around };
  }
}

export function startOfNextLine(text: string, offset: number): number {
  const end = endOfLine(text, offset);
  return Math.min(text.length, end + (text.startsWith('\r\n', end) ? 2 : 1));
}

/** The offset before the previous line's terminator; 0 on the first line. */
export function endOfPreviousLine(text: string, offset: number): number {
  const start = startOfLine(text, offset);
  return Math.max(0, start - (text.endsWith('\r\n', start) ? 2 : 1));
}

/** Whether only spaces and tabs come before the offset on its line. */
export function startsLine(text: string, offset: number): boolean {
  let start = offset;
  while (text[start - 1] === ' ' || text[start - 1] === '\t') start--;
  return start === 0 || isLineEnd(text[start - 1]);
}

export function indentAt(text: string, offset: number): string {
  const start = startOfLine(text, offset);
  let end = start;
  while (text[end] === ' ' || text[end] === '\t') end++;
  return text.slice(start, end);
}

export function hasLineEnd(text: string): boolean {
  return /[\r\n]/.test(text);
}

/** The terminator of the line at the offset, or of the one before on the last line. LF if there is none. */
export function lineEndAt(whole: Sliceable, offset: number): LineEnd {
  const { start, text } = linesAround(whole, offset);
  let at = endOfLine(text, offset - start);
  if (at === text.length) at = endOfPreviousLine(text, at);
  if (text.startsWith('\r\n', at) || (text[at] === '\n' && text[at - 1] === '\r')) return '\r\n';
  return text[at] === '\r' ? '\r' : '\n';
}

export function withLineEnds(text: string, lineEnd: string): string {
  return text.replace(LINE_END, lineEnd);
}

export function describeLineEnds(text: string): 'LF' | 'CRLF' | 'CR' | 'Mixed line ends' {
  if (!text.includes('\r')) return 'LF';
  if (!text.includes('\n')) return 'CR';
  return /\r(?!\n)|(?<!\r)\n/.test(text) ? 'Mixed line ends' : 'CRLF';
}
