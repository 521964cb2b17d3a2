import type { StoreApi } from 'zustand';
import type { DesignFile } from '../../../src/design/design';
import type { Theme } from '../../../src/diagram/palette';
import { exportFiles } from '../../../src/exporting/exportSdl';
import type { DesignStore } from '../../../src/store/designStore';
import { messageOf } from '../../../src/text/wording';
import { downloadBytes } from '../../lib/downloadBytes';
import type { ExportFormat } from '../../state/exportFormats';
import type { Notify } from '../../state/notices';
import { type Produced, produceSource } from './produceSource';

interface Options {
  readonly design: DesignStore;
  readonly theme: StoreApi<Theme>;
  readonly notify: Notify;
  readonly withProgress: <T>(label: string, work: () => Promise<T>) => Promise<T>;
}

export interface Downloads {
  /** Exports the open design without the dialog. A picture is of what the canvas shows. */
  readonly exportNow: (kind: ExportFormat) => Promise<void>;
  readonly download: (result: Produced) => void;
  /** One file as it is, or several as a zip. */
  readonly downloadFiles: (name: string, files: readonly DesignFile[]) => void;
}

export function createDownloads({ design, theme, notify, withProgress }: Options): Downloads {
  function download({ name, bytes, notes, picture }: Produced): void {
    downloadBytes(name, bytes);
    // What a picture leaves out can be seen in it.
    if (notes.length > 0)
      notify(picture ? 'done' : 'note', `Exported \`${name}\`, with these notes:`, { details: notes });
  }

  async function exportNow(kind: ExportFormat): Promise<void> {
    try {
      const options = { extent: 'view', theme: theme.getState() } as const;
      const state = design.getState();
      const result =
        kind === 'sdl' || kind === 'design'
          ? produceSource(state, kind)
          : await withProgress('Exporting…', async () =>
              (await import('./produce')).produce(state, kind, options),
            );
      if (result) download(result);
    } catch (error) {
      notify('error', `Nothing was exported. ${messageOf(error)}`);
    }
  }

  return { exportNow, download, downloadFiles: (name, files) => download(exportFiles(name, files, {})) };
}
