// A stray byte is one that its file's encoding cannot read. It stays in the text as a private-use character, which
// GraphQL allows in strings and comments, and which JSON and browser storage carry unharmed.

const FIRST = 0x10fe00;

export const STRAY_BYTE = /[\u{10FE00}-\u{10FEFF}]/u;
export const STRAY_RUNS = new RegExp(`${STRAY_BYTE.source}+`, 'gu');

export function escapeBytes(bytes: Iterable<number>): string {
  return Array.from(bytes, (byte) => String.fromCodePoint(FIRST + byte)).join('');
}

export function unescapeBytes(run: string): Uint8Array {
  return Uint8Array.from(run, (character) => (character.codePointAt(0) ?? FIRST) - FIRST);
}

/** For output that is not the file itself, where the placeholder would mean nothing. */
export function replaceStrayBytes(text: string): string {
  return text.replace(STRAY_RUNS, '\uFFFD');
}

/** The numbers of the lines that have a stray byte, from 1. */
export function findStrayLines(text: string): number[] {
  if (!STRAY_BYTE.test(text)) return [];
  return text.split(/\r\n?|\n/).flatMap((line, index) => (STRAY_BYTE.test(line) ? index + 1 : []));
}
