import { fileOpen } from 'browser-fs-access';
import { messageOf } from '../../src/text/wording';
import { EMPTY, RECORD_SHOP } from '../examples/examples';
import { notify } from '../shell/notices';
import { saveNow } from '../storage/autosave';
import { openFiles, openTemplate, openText } from '../storage/designs';
import { downloadIntrospection, downloadSdl } from '../storage/downloads';
import type { Command } from './command';
import { describeKeys } from './keys';

async function chooseFiles(): Promise<void> {
  try {
    await openFiles(await fileOpen({ multiple: true }));
  } catch (error) {
    const isCancelled = error instanceof DOMException && error.name === 'AbortError';
    if (!isCancelled) notify('error', `Nothing was opened. ${messageOf(error)}`);
  }
}

async function readClipboard(): Promise<void> {
  let text = '';
  try {
    text = await navigator.clipboard.readText();
  } catch {
    // The browser wants the keys to be pressed, as the notice below says.
  }
  if (text.trim() !== '') return openText(text);
  notify(
    'refusal',
    `No text could be read from the clipboard. Copy a schema, click the canvas and press ${describeKeys('Mod+V')}.`,
  );
}

async function save(): Promise<void> {
  if (await saveNow()) notify('done', 'Saved in this browser. Export gives you a file.');
  else downloadSdl();
}

export const designCommands = {
  newDesign: { label: 'New empty design', run: () => openTemplate(EMPTY) },
  openExample: { label: 'Open the example', run: () => openTemplate(RECORD_SHOP) },
  openFile: { label: 'Open a file…', keys: ['Mod+O'], scope: 'everywhere', run: chooseFiles },
  openClipboard: { label: 'Open from the clipboard', run: readClipboard },
  save: { label: 'Save', keys: ['Mod+S'], scope: 'everywhere', run: save },
  exportSdl: { label: 'Export SDL', run: downloadSdl },
  exportIntrospection: { label: 'Export introspection JSON', run: downloadIntrospection },
} as const satisfies Record<string, Command>;
