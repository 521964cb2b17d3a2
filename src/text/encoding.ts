export const ENCODINGS = [
  'UTF-8',
  'UTF-8 with BOM',
  'UTF-16 LE',
  'UTF-16 LE with BOM',
  'UTF-16 BE',
  'UTF-16 BE with BOM',
  'Windows-1252',
] as const;

export type Encoding = (typeof ENCODINGS)[number];

export interface EncodedText {
  /** Without the byte order mark, which belongs to the encoding. */
  readonly text: string;
  readonly encoding: Encoding;
}

const BOM = '\uFEFF';

/** Bytes 0x80 to 0x9F. Spelled out because some versions of Node decode this code page as Latin-1. */
const WINDOWS_1252_EXTRAS = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8DŽ\x8F\x90‘’“”•–—˜™š›œ\x9DžŸ';

/** Reads bytes so that `encodeText` gives them back exactly. `undefined` if they are not text. */
export function decodeText(bytes: Uint8Array): EncodedText | undefined {
  const encoding = sniffEncoding(bytes);
  const text =
    decodeUnicode(bytes, encoding) ?? (encoding === 'UTF-8' ? decodeWindows1252(bytes) : undefined);
  return text?.text.includes('\0') ? undefined : text;
}

/** Text that arrived as characters, as from the clipboard. */
export function fromCharacters(text: string): EncodedText {
  return text.startsWith(BOM)
    ? { text: text.slice(1), encoding: 'UTF-8 with BOM' }
    : { text, encoding: 'UTF-8' };
}

/** Falls back to UTF-8 when Windows-1252 cannot hold the text, and says which encoding it used. */
export function encodeText({ text, encoding }: EncodedText): {
  bytes: Uint8Array<ArrayBuffer>;
  encoding: Encoding;
} {
  const marked = encoding.endsWith('BOM') ? BOM + text : text;
  if (encoding.startsWith('UTF-16')) return { bytes: encodeUtf16(marked, encoding.includes('LE')), encoding };
  if (encoding !== 'Windows-1252') return { bytes: new TextEncoder().encode(marked), encoding };
  const bytes = encodeWindows1252(text);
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

function decodeUnicode(bytes: Uint8Array, encoding: Encoding): EncodedText | undefined {
  const label = encoding.replace(' with BOM', '').replace(' ', '');
  try {
    return { text: new TextDecoder(label, { fatal: true }).decode(bytes), encoding };
  } catch {
    return undefined;
  }
}

function decodeWindows1252(bytes: Uint8Array): EncodedText {
  const characters = Array.from(
    bytes,
    (byte) => WINDOWS_1252_EXTRAS[byte - 0x80] ?? String.fromCharCode(byte),
  );
  return { text: characters.join(''), encoding: 'Windows-1252' };
}

function encodeWindows1252(text: string): Uint8Array<ArrayBuffer> | undefined {
  const bytes = new Uint8Array(text.length);
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index);
    const isLatin1 = code < 0x80 || (code >= 0xa0 && code <= 0xff);
    const extra = isLatin1 ? 0 : WINDOWS_1252_EXTRAS.indexOf(text.charAt(index));
    if (extra === -1) return undefined;
    bytes[index] = isLatin1 ? code : 0x80 + extra;
  }
  return bytes;
}

function encodeUtf16(text: string, littleEndian: boolean): Uint8Array<ArrayBuffer> {
  const view = new DataView(new ArrayBuffer(text.length * 2));
  for (let index = 0; index < text.length; index++)
    view.setUint16(index * 2, text.charCodeAt(index), littleEndian);
  return new Uint8Array(view.buffer);
}
