import { encodeText } from '../text/encoding';
import type { DesignFile } from './importFiles';

export interface Exported {
  readonly name: string;
  readonly bytes: Uint8Array<ArrayBuffer>;
  /** What the format could not carry, and what is still wrong. */
  readonly notes: readonly string[];
}

/** A file's text, byte for byte, in the encoding that it came in. */
export function exportSdl(file: DesignFile): Exported {
  const { bytes, encoding } = encodeText(file);
  const note = `\`${file.name}\` now has characters that ${file.encoding} lacks, so it was written as ${encoding}.`;
  return { name: file.name, bytes, notes: encoding === file.encoding ? [] : [note] };
}
