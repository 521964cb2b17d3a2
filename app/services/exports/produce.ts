import type { Theme } from '../../../src/diagram/palette';
import { DESIGN_SUFFIX, writeDesignFile } from '../../../src/formats/designFile';
import { exportFiles, safeFileName } from '../../../src/formats/exportSdl';
import { toMarkdown } from '../../../src/formats/markdown';
import type { TextExport } from '../../../src/formats/mergedSdl';
import { toMermaid } from '../../../src/formats/mermaid';
import { packDesign } from '../../../src/formats/shareLink';
import { toSvg } from '../../../src/formats/svg';
import { designOf, type DesignState, filesOf } from '../../../src/store/state';
import { replaceStrayBytes } from '../../../src/text/strayBytes';
import type { ExportKind } from '../../state/exportFormats';
import { write } from '../workers/schemaClient';
import { diagramOf, type Extent, positionsOf } from './drawing';
import { toPng } from './png';

export interface ExportOptions {
  readonly extent: Extent;
  readonly theme: Theme;
}

export interface Produced {
  readonly name: string;
  readonly bytes: BlobPart;
  /** To preview and to copy. A PNG has none. */
  readonly text?: string;
  readonly picture?: Blob;
  readonly notes: readonly string[];
}

/** Throws, naming what is in the way. `undefined` if a newer export has cancelled it. */
export async function produce(
  state: DesignState,
  kind: ExportKind,
  { extent, theme }: ExportOptions,
): Promise<Produced | undefined> {
  const { model, name, settings } = state;
  const [files, stem] = [filesOf(state), safeFileName(name)];
  const asFile = (fileName: string, exported: TextExport): Produced => {
    const text = replaceStrayBytes(exported.text);
    return { name: fileName, bytes: text, text, notes: exported.notes };
  };
  switch (kind) {
    case 'sdl':
      return { ...exportFiles(name, files, model.dialect), text: files.map(({ text }) => text).join('\n') };
    case 'mergedSdl':
    case 'introspection': {
      const result = await write(async (api) => {
        const [, text] = await Promise.all([api.follow(files, settings.dialect), api[kind]()]);
        return text;
      });
      return (
        result &&
        asFile(
          kind === 'introspection' ? 'schema.json' : (model.dialect.fileName ?? 'schema.graphql'),
          result,
        )
      );
    }
    case 'svg':
    case 'png': {
      const diagram = diagramOf(state, extent);
      const svg = toSvg(diagram, await positionsOf(state, extent, diagram), theme);
      const picture = new Blob([svg.text], { type: 'image/svg+xml' });
      if (kind === 'svg') return { ...asFile(`${stem}.svg`, svg), picture };
      const { blob, notes } = await toPng(picture, svg);
      return { name: `${stem}.png`, bytes: blob, picture: blob, notes: [...svg.notes, ...notes] };
    }
    case 'mermaid':
      return asFile(`${stem}.mmd`, toMermaid(diagramOf(state, extent, true)));
    case 'markdown':
      return asFile(`${stem}.md`, toMarkdown(model, name));
    case 'design':
      return asFile(stem + DESIGN_SUFFIX, { text: writeDesignFile(designOf(state)), notes: [] });
    case 'link': {
      const isLocal = ['127.0.0.1', 'localhost'].includes(location.hostname);
      // Without the query, which may hold the token for this machine's files.
      const text = `${location.origin}${location.pathname}#design=${packDesign(designOf(state))}`;
      return asFile(`${stem}.txt`, {
        text,
        notes: [
          ...(isLocal
            ? ['This link leads to your own machine. Someone else can paste it into their Typeloom.']
            : []),
          ...(state.diagram.lens.focus
            ? ['It opens on the whole diagram. To pass this focus on, save it under View first.']
            : []),
        ],
      });
    }
  }
}
