import { messageOf } from '../../src/text/wording';
import { describeKeys } from '../lib/keys';
import { EMPTY } from '../services/examples/examples';
import { diskLink, downloads, library, libraryEdits, openDesign } from '../services/services';
import type { Listed } from '../services/storage/library';
import { design } from '../state/design';
import { openDialog, pick } from '../state/dialogs';
import type { ExportFormat } from '../state/exportFormats';
import { notify } from '../state/notices';
import type { Command } from '../ui/command';
import { loadOpening } from './actions/loadOpening';
import { save, saveLayoutFile } from './actions/saving';
import { dialectCommands } from './dialectCommands';

function reportingFailure(run: () => unknown): () => Promise<void> {
  return async () => {
    try {
      await run();
    } catch (error) {
      notify('error', `That did not work. ${messageOf(error)}`);
    }
  };
}

function opened(): Listed {
  return { ...openDesign.record(), name: design.getState().name };
}

async function readClipboard(): Promise<void> {
  let text = '';
  try {
    text = await navigator.clipboard.readText();
  } catch {
    // The browser wants the keys to be pressed, as the notice below says.
  }
  if (text.trim() !== '') return (await loadOpening()).openText(text);
  notify(
    'refusal',
    `No text could be read from the clipboard. Copy a schema, click the canvas and press ${describeKeys('Mod+V')}.`,
  );
}

export function askDesignName(entry: Listed, returnTo?: 'designs'): void {
  openDialog({
    kind: 'ask',
    title: 'Rename the design',
    label: 'Name',
    initial: entry.name,
    submit(name) {
      if (name.trim() === '') return 'A design needs a name.';
      void reportingFailure(() => libraryEdits.rename(entry, name.trim()))().then(
        () => returnTo && openDialog({ kind: returnTo }),
      );
      return undefined;
    },
  });
}

function exporting(label: string, kind: ExportFormat): Command {
  return { label, run: reportingFailure(() => downloads.exportNow(kind)) };
}

export const designCommands = {
  newDesign: { label: 'New empty design', run: reportingFailure(() => library.openNew(EMPTY)) },
  openExample: {
    label: 'Open an example…',
    run: reportingFailure(async () => (await loadOpening()).pickExample()),
  },
  openFile: {
    label: 'Open a file…',
    keys: ['Mod+O'],
    scope: 'everywhere',
    run: reportingFailure(async () => (await loadOpening()).chooseFiles()),
  },
  openFolder: {
    label: 'Open a folder…',
    run: reportingFailure(async () => (await loadOpening()).chooseFolder()),
  },
  openEndpoint: {
    label: 'Open from an endpoint…',
    run: () =>
      openDialog({
        kind: 'endpoint',
        title: 'Open from an endpoint',
        take: async (host, schema) => (await loadOpening()).openImported(host, schema),
      }),
  },
  openClipboard: { label: 'Open from the clipboard', run: readClipboard },
  list: { label: 'All designs…', run: () => openDialog({ kind: 'designs' }) },
  versions: { label: 'Version history…', run: () => openDialog({ kind: 'versions' }) },
  rename: { label: 'Rename this design…', run: () => askDesignName(opened()) },
  duplicate: {
    label: 'Duplicate this design',
    run: reportingFailure(async () => library.open(await libraryEdits.duplicate(opened()))),
  },
  remove: { label: 'Delete this design', run: reportingFailure(() => libraryEdits.remove(opened())) },
  chooseDialect: {
    label: 'Choose the dialect…',
    run: () => pick('Dialect', dialectCommands(design.getState().settings.dialect), ''),
  },
  save: { label: 'Save', keys: ['Mod+S'], scope: 'everywhere', run: reportingFailure(() => save()) },
  saveLayout: {
    label: 'Save the layout beside the schema',
    isAvailable: diskLink.isServed,
    run: reportingFailure(() => saveLayoutFile()),
  },
  exportDialog: { label: 'Preview and export…', run: () => openDialog({ kind: 'export', initial: 'sdl' }) },
  share: { label: 'Share as a link…', run: () => openDialog({ kind: 'export', initial: 'link' }) },
} as const satisfies Record<string, Command>;

export const downloadCommands = {
  exportSdl: exporting('Export SDL', 'sdl'),
  exportMerged: exporting('Export merged SDL', 'mergedSdl'),
  exportIntrospection: exporting('Export introspection JSON', 'introspection'),
  exportSvg: exporting('Export SVG', 'svg'),
  exportPng: exporting('Export PNG', 'png'),
  exportMermaid: exporting('Export Mermaid', 'mermaid'),
  exportMarkdown: exporting('Export Markdown', 'markdown'),
  exportDesign: exporting('Export the design file', 'design'),
} as const satisfies Record<string, Command>;
