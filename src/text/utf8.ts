import { fromByteString, toByteString } from './byteStrings';
import { escapeBytes, STRAY_BYTE, STRAY_RUNS, unescapeBytes } from './strayBytes';

/** A well-formed sequence of two to four bytes (Unicode, table 3-7), or else one byte outside ASCII. */
const SEQUENCE =
  /(?:[\xC2-\xDF]|\xE0[\xA0-\xBF]|[\xE1-\xEC\xEE\xEF][\x80-\xBF]|\xED[\x80-\x9F]|(?:\xF0[\x90-\xBF]|[\xF1-\xF3][\x80-\xBF]|\xF4[\x80-\x8F])[\x80-\xBF])[\x80-\xBF]|[\x80-\xFF]/g;

const decoder = new TextDecoder('utf-8', { fatal: true, ignoreBOM: true });

/** `undefined` unless every byte is well-formed. */
export function decodeStrictUtf8(bytes: Uint8Array): string | undefined {
  try {
    return decoder.decode(bytes);
  } catch {
    return undefined;
  }
}

/** Keeps ill-formed bytes as stray bytes. So it does with a placeholder that is really in the file, which must not shrink to one byte. */
export function decodeUtf8(bytes: Uint8Array): string {
  const text = decodeStrictUtf8(bytes);
  if (text !== undefined && !STRAY_BYTE.test(text)) return text;
  return toByteString(bytes).replace(SEQUENCE, (sequence) => {
    const own = fromByteString(sequence);
    const character = own.length > 1 ? decoder.decode(own) : undefined;
    return character === undefined || STRAY_BYTE.test(character) ? escapeBytes(own) : character;
  });
}

export function encodeUtf8(text: string): Uint8Array<ArrayBuffer> {
  const encoder = new TextEncoder();
  if (!STRAY_BYTE.test(text)) return encoder.encode(text);
  const runs = text.match(STRAY_RUNS) ?? [];
  const pieces = text
    .split(STRAY_RUNS)
    .flatMap((piece, index) => [encoder.encode(piece), unescapeBytes(runs[index] ?? '')]);
  return fromByteString(pieces.map(toByteString).join(''));
}

/**
 * Whether ill-formed bytes are UTF-8 with a flaw, and no code page. Text in a code page forms a sequence now and then by
 * chance, but among many more bytes that form none.
 */
export function isMostlyUtf8(bytes: Uint8Array): boolean {
  let [characters, strays, isInterleaved] = [0, 0, false];
  for (const [run] of toByteString(bytes).matchAll(/[\x80-\xFF]+/g)) {
    const sequences = run.match(SEQUENCE) ?? [];
    const loose = sequences.filter(({ length }) => length === 1).length;
    characters += sequences.length - loose;
    strays += loose;
    isInterleaved ||= loose > 0 && run.length > 1;
  }
  // Lone bytes among ASCII are what a pasted line of Windows-1252 leaves, and then a few whole characters are proof enough.
  return characters * (isInterleaved ? 1 : 8) >= strays;
}
