import { type Exported, exportSdl } from '../../src/formats/exportSdl';
import { filesOf } from '../../src/store/state';
import { messageOf } from '../../src/text/wording';
import { notify } from '../shell/notices';
import { design } from '../store';
import { schemaWorker } from '../workers/clients';

export function downloadSdl(): void {
  filesOf(design.getState()).map(exportSdl).forEach(download);
}

export async function downloadIntrospection(): Promise<void> {
  const files = filesOf(design.getState());
  try {
    const { text, notes } = await schemaWorker().introspect(files);
    const name = `${files[0]?.name.replace(/\.[^.]*$/, '') ?? 'schema'}.json`;
    download({ name, bytes: new TextEncoder().encode(text), notes });
  } catch (error) {
    notify('error', `Nothing was exported. ${messageOf(error)}`);
  }
}

function download({ name, bytes, notes }: Exported): void {
  const url = URL.createObjectURL(new Blob([bytes], { type: 'application/octet-stream' }));
  Object.assign(document.createElement('a'), { href: url, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(url), 60_000);
  if (notes.length > 0) notify('note', `Exported \`${name}\`, with these notes:`, notes);
}
