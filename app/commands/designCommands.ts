import { EMPTY, RECORD_SHOP } from '../examples/examples';
import { openDialog, pick } from '../shell/dialogs';
import { notify } from '../shell/notices';
import { saveNow } from '../storage/autosave';
import { openTemplate } from '../storage/designs';
import type * as Downloads from '../storage/downloads';
import { importers } from '../storage/importers';
import { design } from '../store';
import type { Command } from './command';
import { dialectCommands } from './dialectCommands';
import { describeKeys } from './keys';

function exporters(): Promise<typeof Downloads> {
  return import('../storage/downloads');
}

async function readClipboard(): Promise<void> {
  let text = '';
  try {
    text = await navigator.clipboard.readText();
  } catch {
    // The browser wants the keys to be pressed, as the notice below says.
  }
  if (text.trim() !== '') return (await importers()).openText(text);
  notify(
    'refusal',
    `No text could be read from the clipboard. Copy a schema, click the canvas and press ${describeKeys('Mod+V')}.`,
  );
}

async function save(): Promise<void> {
  if (await saveNow()) notify('done', 'Saved in this browser. Export gives you a file.');
  else (await exporters()).downloadSdl();
}

export const designCommands = {
  newDesign: { label: 'New empty design', run: () => openTemplate(EMPTY) },
  openExample: { label: 'Open the example', run: () => openTemplate(RECORD_SHOP) },
  openFile: {
    label: 'Open a file…',
    keys: ['Mod+O'],
    scope: 'everywhere',
    run: async () => (await importers()).chooseFiles(),
  },
  openFolder: { label: 'Open a folder…', run: async () => (await importers()).chooseFolder() },
  openEndpoint: { label: 'Open from an endpoint…', run: () => openDialog({ kind: 'endpoint' }) },
  openClipboard: { label: 'Open from the clipboard', run: readClipboard },
  chooseDialect: {
    label: 'Choose the dialect…',
    run: () => pick('Dialect', dialectCommands(design.getState().settings.dialect), ''),
  },
  save: { label: 'Save', keys: ['Mod+S'], scope: 'everywhere', run: save },
  exportSdl: { label: 'Export SDL', run: async () => (await exporters()).downloadSdl() },
  exportMerged: { label: 'Export merged SDL', run: async () => (await exporters()).downloadAs('mergedSdl') },
  exportIntrospection: {
    label: 'Export introspection JSON',
    run: async () => (await exporters()).downloadAs('introspection'),
  },
} as const satisfies Record<string, Command>;
