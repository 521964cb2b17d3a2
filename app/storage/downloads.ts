import { type Exported, exportFiles } from '../../src/formats/exportSdl';
import { filesOf } from '../../src/store/state';
import { messageOf } from '../../src/text/wording';
import { notify } from '../shell/notices';
import { withProgress } from '../shell/progress';
import { design } from '../store';
import { writing } from '../workers/schemaClient';

export function downloadSdl(): void {
  const state = design.getState();
  download(exportFiles(state.name, filesOf(state), state.model.dialect));
}

export async function downloadAs(format: 'introspection' | 'mergedSdl'): Promise<void> {
  const state = design.getState();
  const name =
    format === 'introspection' ? 'schema.json' : (state.model.dialect.fileName ?? 'schema.graphql');
  try {
    const result = await withProgress('Exporting…', () =>
      writing.run((api) => api[format](filesOf(state), state.settings)),
    );
    if (result) download({ name, bytes: new TextEncoder().encode(result.text), notes: result.notes });
  } catch (error) {
    notify('error', `Nothing was exported. ${messageOf(error)}`);
  }
}

function download({ name, bytes, notes }: Exported): void {
  const url = URL.createObjectURL(new Blob([bytes], { type: 'application/octet-stream' }));
  Object.assign(document.createElement('a'), { href: url, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(url), 60_000);
  if (notes.length > 0) notify('note', `Exported \`${name}\`, with these notes:`, { details: notes });
}
