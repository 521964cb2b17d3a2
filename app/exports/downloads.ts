import { messageOf } from '../../src/text/wording';
import { notify } from '../shell/notices';
import { withProgress } from '../shell/progress';
import { useTheme } from '../shell/theme';
import { design } from '../store';
import type { ExportKind } from './kinds';
import { produce, type Produced } from './produce';

/** Without the dialog. A picture is of what the canvas shows. */
export async function downloadNow(kind: ExportKind): Promise<void> {
  try {
    const options = { extent: 'view', theme: useTheme.getState() } as const;
    const result = await withProgress('Exporting…', () => produce(design.getState(), kind, options));
    if (result) download(result);
  } catch (error) {
    notify('error', `Nothing was exported. ${messageOf(error)}`);
  }
}

export function download({ name, bytes, notes, picture }: Produced): void {
  const url = URL.createObjectURL(new Blob([bytes], { type: 'application/octet-stream' }));
  Object.assign(document.createElement('a'), { href: url, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(url), 60_000);
  // What a picture leaves out can be seen in it.
  if (notes.length > 0)
    notify(picture ? 'done' : 'note', `Exported \`${name}\`, with these notes:`, { details: notes });
}
