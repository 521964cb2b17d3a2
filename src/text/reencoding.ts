import { decodeLossily, findUnencodable, isCodePage } from './codePages';
import { type AmbiguousEncoding, decodeWith, type EncodedText, encodeText } from './encoding';
import { STRAY_BYTE, STRAY_RUNS, unescapeBytes } from './strayBytes';
import { listNames } from './wording';

/** Whether a file holds these bytes, however they would be guessed. `undefined` stands for no file. */
export function hasBytes(file: EncodedText | undefined, bytes: Uint8Array | undefined): boolean {
  if (!file || !bytes) return !file && !bytes;
  const own = encodeText(file).bytes;
  return own.length === bytes.length && own.every((byte, index) => byte === bytes[index]);
}

/** Whether two texts are one file on disk, perhaps read in two encodings. */
export function haveSameBytes(a: EncodedText | undefined, b: EncodedText | undefined): boolean {
  if (!a || !b) return a === b;
  if (a.encoding === b.encoding) {
    if (a.text === b.text) return true;
    // Only stray bytes can spell what another text spells with a character.
    if (!STRAY_BYTE.test(a.text) && !STRAY_BYTE.test(b.text)) return false;
  }
  return hasBytes(a, encodeText(b).bytes);
}

/** The same bytes in another encoding. A character that was typed, and has no bytes in the old one, stays as it is. */
export function rereadAs<File extends EncodedText>(file: File, chosen: AmbiguousEncoding): File {
  const { text, encoding } = file;
  const typed = isCodePage(encoding) ? findUnencodable(text, encoding) : [];
  if (typed.length === 0) return { ...file, ...decodeWith(encodeText(file).bytes, () => chosen) };
  const reread = (piece: string): string =>
    decodeWith(encodeText({ text: piece, encoding }).bytes, () => chosen)?.text ?? piece;
  return { ...file, text: text.replace(new RegExp(`[^${typed.join('')}]+`, 'gu'), reread), encoding: chosen };
}

/** The same characters in UTF-8. Stray bytes stay, but for a character's second spelling in a code page. */
export function convertToUtf8<File extends EncodedText>(file: File): File {
  const { text, encoding } = file;
  const converted = text.replace(STRAY_RUNS, (run) => {
    const characters = isCodePage(encoding) ? decodeLossily(unescapeBytes(run), encoding) : run;
    return characters.includes('\uFFFD') ? run : characters;
  });
  return { ...file, text: converted, encoding: 'UTF-8' };
}

/**
 * Why a file must not be written over its original, if it must not. A code page is a guess, and turning a wrong
 * guess into UTF-8 would garble the file for good, so only the user does that.
 */
export function whyUnsavable({
  name,
  text,
  encoding,
}: EncodedText & { readonly name: string }): string | undefined {
  const lacking = isCodePage(encoding) ? findUnencodable(text, encoding) : [];
  if (lacking.length === 0) return undefined;
  return `\`${name}\` has ${listNames(lacking)}, which ${encoding} cannot hold. If its text looks right, choose "Save as UTF-8" under ${encoding} in the status bar, and the file is written as UTF-8. If not, reread it in another encoding there.`;
}
