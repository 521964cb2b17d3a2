import { decodeWith, type EncodedText } from './encoding';
import { guessCodePage } from './guessCodePage';
import { decodeStrictUtf8, isMostlyUtf8 } from './utf8';

/** Reads a file's bytes, and guesses their encoding where it is in doubt. `undefined` if they are not text. */
export function decodeText(bytes: Uint8Array): EncodedText | undefined {
  return decodeWith(bytes, (hasBom) =>
    hasBom || decodeStrictUtf8(bytes) !== undefined || isMostlyUtf8(bytes) ? 'UTF-8' : guessCodePage(bytes),
  );
}
