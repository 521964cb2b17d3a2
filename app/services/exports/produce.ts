import { packDesign } from '../../../src/design/shareLink';
import type { Theme } from '../../../src/diagram/palette';
import { safeFileName } from '../../../src/exporting/exportSdl';
import { toMarkdown } from '../../../src/exporting/markdown';
import { toMermaid } from '../../../src/exporting/mermaid';
import { toSvg } from '../../../src/exporting/svg';
import { designOf, type DesignState, filesOf } from '../../../src/store/state';
import type { ExportFormat } from '../../state/exportFormats';
import { inExportWorker } from '../workers/schemaClient';
import { diagramOf, type Extent, positionsOf } from './drawing';
import { toPng } from './png';
import { asFile, type Produced, produceSource } from './produceSource';

export interface ExportOptions {
  readonly extent: Extent;
  readonly theme: Theme;
}

/** Throws, naming what is in the way. `undefined` if a newer export has cancelled it. */
export async function produce(
  state: DesignState,
  kind: ExportFormat,
  { extent, theme }: ExportOptions,
): Promise<Produced | undefined> {
  const { model, name, settings } = state;
  const [files, stem] = [filesOf(state), safeFileName(name)];
  switch (kind) {
    case 'sdl':
    case 'design':
      return produceSource(state, kind);
    case 'mergedSdl':
    case 'introspection': {
      const result = await inExportWorker(async (api) => {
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
          ...(state.diagram.viewState.focus
            ? ['It opens on the whole diagram. To pass this focus on, save it under View first.']
            : []),
        ],
      });
    }
  }
}
