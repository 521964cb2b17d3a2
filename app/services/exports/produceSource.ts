import { DESIGN_SUFFIX, writeDesignFile } from '../../../src/design/designFile';
import { exportFiles, safeFileName } from '../../../src/exporting/exportSdl';
import type { TextExport } from '../../../src/exporting/mergedSdl';
import { designOf, type DesignState, filesOf } from '../../../src/store/state';
import { replaceStrayBytes } from '../../../src/text/strayBytes';

export interface Produced {
  readonly name: string;
  readonly bytes: BlobPart;
  /** To preview and to copy. A PNG has none. */
  readonly text?: string;
  readonly picture?: Blob;
  readonly notes: readonly string[];
}

export function asFile(name: string, exported: TextExport): Produced {
  const text = replaceStrayBytes(exported.text);
  return { name, bytes: text, text, notes: exported.notes };
}

/** The two formats that hold all of the user's work. They are in the first script, so they work when nothing else loads. */
export function produceSource(state: DesignState, format: 'sdl' | 'design'): Produced {
  const { model, name } = state;
  if (format === 'design')
    return asFile(safeFileName(name) + DESIGN_SUFFIX, { text: writeDesignFile(designOf(state)), notes: [] });
  const files = filesOf(state);
  return { ...exportFiles(name, files, model.dialect), text: files.map(({ text }) => text).join('\n') };
}
