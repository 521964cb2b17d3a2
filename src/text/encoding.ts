import { CODE_PAGES, type CodePage, decodeCodePage, encodeCodePage, isCodePage } from './codePages';
import { decodeUtf8, encodeUtf8 } from './utf8';

const UNICODE_ENCODINGS = [
  'UTF-8',
  'UTF-8 with BOM',
  'UTF-16 LE',
  'UTF-16 LE with BOM',
  'UTF-16 BE',
  'UTF-16 BE with BOM',
] as const;

export const ENCODINGS = [...UNICODE_ENCODINGS, ...CODE_PAGES] as const;

export type Encoding = (typeof ENCODINGS)[number];

/** The encodings that the same bytes could be meant as. UTF-16 is never in doubt. */
export type AmbiguousEncoding = 'UTF-8' | CodePage;

export interface EncodedText {
  /** Without the byte order mark, which belongs to the encoding. */
  readonly text: string;
  readonly encoding: Encoding;
}

const BOM = '\uFEFF';

/**
 * Reads bytes so that `encodeText` gives them back exactly, whatever `choose` answers where they are in doubt. `undefined`
 * if they are not text.
 */
export function decodeWith(
  bytes: Uint8Array,
  choose: (hasBom: boolean) => AmbiguousEncoding,
): EncodedText | undefined {
  const sniffed = sniffEncoding(bytes);
  if (sniffed.startsWith('UTF-16')) return decodeUtf16(bytes, sniffed);
  if (bytes.includes(0)) return undefined;
  const encoding = choose(sniffed === 'UTF-8 with BOM');
  return encoding === 'UTF-8'
    ? fromCharacters(decodeUtf8(bytes))
    : { text: decodeCodePage(bytes, encoding), encoding };
}

/** Text that arrived as characters, as from the clipboard. */
export function fromCharacters(text: string): EncodedText {
  return text.startsWith(BOM)
    ? { text: text.slice(1), encoding: 'UTF-8 with BOM' }
    : { text, encoding: 'UTF-8' };
}

/**
 * Falls back to UTF-8 when a code page cannot hold the text, and says which encoding it used. That is for a copy:
 * ask `whyUnsavable` before writing over the file itself.
 */
export function encodeText({ text, encoding }: EncodedText): {
  bytes: Uint8Array<ArrayBuffer>;
  encoding: Encoding;
} {
  const marked = encoding.endsWith('BOM') ? BOM + text : text;
  if (encoding.startsWith('UTF-16')) return { bytes: encodeUtf16(marked, encoding.includes('LE')), encoding };
  if (!isCodePage(encoding)) return { bytes: encodeUtf8(marked), encoding };
  const bytes = encodeCodePage(text, encoding);
  return bytes ? { bytes, encoding } : encodeText({ text, encoding: 'UTF-8' });
}

function sniffEncoding([first, second, third]: Uint8Array): Encoding {
  if (first === 0xff && second === 0xfe) return 'UTF-16 LE with BOM';
  if (first === 0xfe && second === 0xff) return 'UTF-16 BE with BOM';
  if (first === 0xef && second === 0xbb && third === 0xbf) return 'UTF-8 with BOM';
  // SDL and JSON both begin with an ASCII character, so its zero byte tells the byte order.
  if (first && second === 0) return 'UTF-16 LE';
  if (first === 0 && second) return 'UTF-16 BE';
  return 'UTF-8';
}

function decodeUtf16(bytes: Uint8Array, encoding: Encoding): EncodedText | undefined {
  try {
    const text = new TextDecoder(encoding.includes('LE') ? 'utf-16le' : 'utf-16be', { fatal: true }).decode(
      bytes,
    );
    return text.includes('\0') ? undefined : { text, encoding };
  } catch {
    return undefined;
  }
}

function encodeUtf16(text: string, littleEndian: boolean): Uint8Array<ArrayBuffer> {
  const view = new DataView(new ArrayBuffer(text.length * 2));
  for (let index = 0; index < text.length; index++)
    view.setUint16(index * 2, text.charCodeAt(index), littleEndian);
  return new Uint8Array(view.buffer);
}
