import { zipSync } from 'fflate';
import type { DesignFile } from '../design/design';
import type { Dialect } from '../dialects/dialect';
import { encodeText } from '../text/encoding';
import { mergeNotes } from '../text/mergeNotes';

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

/** One file as it is, under the name that its platform expects, or several as a zip. */
export function exportFiles(
  designName: string,
  files: readonly DesignFile[],
  { fileName }: Pick<Dialect, 'fileName'>,
): Exported {
  const exported = files.map(exportSdl);
  const [only] = exported;
  if (only && exported.length === 1) return { ...only, name: fileName ?? only.name.replace(/.*\//, '') };
  // The prefix keeps a file named `constructor` or `__proto__` an ordinary key.
  const folder = safeFileName(designName);
  const bytes = zipSync(Object.fromEntries(exported.map((file) => [`${folder}/${file.name}`, file.bytes])));
  return {
    name: `${folder}.zip`,
    bytes: new Uint8Array(bytes),
    notes: mergeNotes(exported.flatMap(({ notes }) => notes)),
  };
}

export function safeFileName(designName: string): string {
  return designName.replace(/[^\p{L}\p{N} .()-]|^\.+/gu, '_') || 'schema';
}
