// The browser's own decoder, and in Node one with the same tables. Node's differ, and both sides write the same files.
import { TextDecoder } from '#text-decoder';
import { fromByteString, toByteString } from './byteStrings';
import { escapeBytes, STRAY_BYTE, unescapeBytes } from './strayBytes';

/** By their labels in the WHATWG Encoding Standard, with what is written in each. Of two equal guesses the earlier wins. */
export const CODE_PAGE_SCRIPTS = {
  'Windows-1252': 'Western European',
  'Windows-1250': 'Central European',
  'Windows-1251': 'Cyrillic',
  'Windows-1253': 'Greek',
  'Windows-1254': 'Turkish',
  'Windows-1255': 'Hebrew',
  'Windows-1256': 'Arabic',
  'Windows-1257': 'Baltic',
  'Windows-1258': 'Vietnamese',
  'Windows-874': 'Thai',
  Shift_JIS: 'Japanese',
  GBK: 'Simplified Chinese',
  'EUC-JP': 'Japanese',
  'EUC-KR': 'Korean',
  Big5: 'Traditional Chinese',
  'KOI8-R': 'Russian',
  'KOI8-U': 'Ukrainian',
  IBM866: 'Cyrillic, DOS',
  'ISO-8859-2': 'Central European',
  'ISO-8859-5': 'Cyrillic',
  'ISO-8859-6': 'Arabic',
  'ISO-8859-7': 'Greek',
  'ISO-8859-8': 'Hebrew',
  'ISO-8859-15': 'Western European',
  Macintosh: 'Western European',
} as const;

export type CodePage = keyof typeof CODE_PAGE_SCRIPTS;

export const CODE_PAGES = Object.keys(CODE_PAGE_SCRIPTS) as readonly CodePage[];

export function isCodePage(encoding: string): encoding is CodePage {
  return Object.hasOwn(CODE_PAGE_SCRIPTS, encoding);
}

/** The first bytes of two-byte characters. Where a character has two spellings, the usual one is in the earlier range. */
const LEAD_BYTES: Partial<Record<CodePage, readonly number[]>> = {
  Shift_JIS: [...span(0x81, 0x9f), ...span(0xe0, 0xec), ...span(0xef, 0xfc), ...span(0xed, 0xee)],
  GBK: span(0x81, 0xfe),
  'EUC-JP': [0x8e, ...span(0xa1, 0xfe)],
  'EUC-KR': span(0x81, 0xfe),
  Big5: [...span(0xa4, 0xf9), ...span(0xa1, 0xa3), ...span(0x81, 0xa0), ...span(0xfa, 0xfe)],
};

interface Table {
  /** By byte string. A character's second spelling maps to stray bytes, since it would be written back as the first. */
  readonly characters: ReadonlyMap<string, string>;
  readonly sequences: ReadonlyMap<string, string>;
}

const tables = new Map<CodePage, Table>();

function span(first: number, last: number): number[] {
  return Array.from({ length: last - first + 1 }, (_, index) => first + index);
}

/** With U+FFFD for what cannot be read, so not for text that is saved again. */
export function decodeLossily(bytes: Uint8Array, codePage: CodePage): string {
  return new TextDecoder(codePage).decode(bytes);
}

/** The platform has no encoder for code pages, so each table is read off the decoder when it is first needed. */
function tableOf(codePage: CodePage): Table {
  const known = tables.get(codePage);
  if (known) return known;
  const followed = (heads: readonly string[]): string[] =>
    heads.flatMap((head) => span(0x40, 0xfe).map((byte) => head + String.fromCharCode(byte)));
  const pairs = followed((LEAD_BYTES[codePage] ?? []).map((byte) => String.fromCharCode(byte)));
  const all = [
    ...span(0x80, 0xff).map((byte) => String.fromCharCode(byte)),
    ...pairs,
    ...(codePage === 'EUC-JP' ? pairs.map((pair) => `\x8F${pair}`) : []),
  ];
  const decoded = decodeLossily(fromByteString(all.join('\n')), codePage).split('\n');
  const table = { characters: new Map<string, string>(), sequences: new Map<string, string>() };
  for (const [index, sequence] of all.entries()) {
    const character = decoded[index] ?? '';
    if (!/^[^\0-\x7F\uFFFD]$/u.test(character)) continue;
    const isSecond = table.sequences.has(character);
    table.characters.set(sequence, isSecond ? escapeBytes(fromByteString(sequence)) : character);
    if (!isSecond) table.sequences.set(character, sequence);
  }
  tables.set(codePage, table);
  return table;
}

export function decodeCodePage(bytes: Uint8Array, codePage: CodePage): string {
  const { characters } = tableOf(codePage);
  // A second byte may be in ASCII, from `@` on.
  return toByteString(bytes).replace(/[\x80-\xFF][\x40-\xFF]*/g, (run) => {
    let text = '';
    for (let at = 0; at < run.length;) {
      const length = [1, 2, 3].find((tried) => characters.has(run.slice(at, at + tried))) ?? 1;
      const byte = run.charCodeAt(at);
      text +=
        characters.get(run.slice(at, at + length)) ?? (byte < 0x80 ? run.charAt(at) : escapeBytes([byte]));
      at += length;
    }
    return text;
  });
}

const NON_ASCII = /[^\0-\x7F]/gu;

/** The distinct characters of a text that a code page has no bytes for. */
export function findUnencodable(text: string, codePage: CodePage): string[] {
  const { sequences } = tableOf(codePage);
  return [...new Set(text.match(NON_ASCII))].filter(
    (character) => !sequences.has(character) && !STRAY_BYTE.test(character),
  );
}

/** `undefined` if the code page lacks one of the characters. */
export function encodeCodePage(text: string, codePage: CodePage): Uint8Array<ArrayBuffer> | undefined {
  if (findUnencodable(text, codePage).length > 0) return undefined;
  const { sequences } = tableOf(codePage);
  return fromByteString(
    text.replace(
      NON_ASCII,
      (character) => sequences.get(character) ?? toByteString(unescapeBytes(character)),
    ),
  );
}
