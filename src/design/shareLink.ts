import { deflateSync, Inflate, strToU8 } from 'fflate';
import type { DesignData } from './design';
import { readForeignDesign } from './designFile';
import { FormatError } from './FormatError';
import { checkAmount } from './limits';
import { saveDesign } from './savedDesign';

/** Every current browser takes a link of this many characters. */
const LONGEST_LINK = 64_000;
/** Deflate grows a thousandfold at most, so the limit is passed by a megabyte at most. */
const STEP = 1024;

/** The value of `#design=`, without the baseline, which may hold what was deleted on purpose. Throws a `FormatError` if that would be too long. */
export function packDesign(design: DesignData): string {
  const bytes = deflateSync(strToU8(JSON.stringify(saveDesign({ ...design, baseline: undefined }))));
  const length = Math.ceil((bytes.length * 4) / 3);
  if (length > LONGEST_LINK)
    throw new FormatError(
      `This design is too large for a link: it needs ${length} characters, and a link has ${LONGEST_LINK} at most. Send the design file.`,
      'design-file',
    );
  const binary = Array.from(bytes, (byte) => String.fromCharCode(byte)).join('');
  return btoa(binary).replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
}

export function unpackDesign(packed: string): DesignData {
  const decoder = new TextDecoder();
  let [json, size] = ['', 0];
  const inflate = new Inflate((chunk, isLast) => {
    checkAmount([(size += chunk.length)]);
    json += decoder.decode(chunk, { stream: !isLast });
  });
  try {
    const bytes = Uint8Array.from(atob(packed.replaceAll('-', '+').replaceAll('_', '/')), (letter) =>
      letter.charCodeAt(0),
    );
    for (let at = 0; at < bytes.length; at += STEP)
      inflate.push(bytes.subarray(at, at + STEP), at + STEP >= bytes.length);
    return readForeignDesign(JSON.parse(json));
  } catch (error) {
    throw error instanceof FormatError
      ? error
      : new FormatError('This link is damaged or cut short. Ask for it again, or for the design file.');
  }
}
