import { messageOf } from '../../src/text/wording';
import { EMPTY } from '../examples/examples';
import type { ExportKind } from '../exports/kinds';
import { openDialog, pick } from '../shell/dialogs';
import { notify } from '../shell/notices';
import { current } from '../storage/current';
import { isServed } from '../storage/disk/server';
import type { Listed } from '../storage/designs';
import { storage } from '../storage/lazy';
import { design } from '../store';
import type { Command } from './command';
import { dialectCommands } from './dialectCommands';
import { describeKeys } from './keys';

/** Runs with the storage code, and reports a failure. */
function withStorage(
  run: (services: Awaited<ReturnType<typeof storage>>) => unknown,
): () => Promise<unknown> {
  return () =>
    storage()
      .then(run)
      .catch((error: unknown) => notify('error', `That did not work. ${messageOf(error)}`));
}

function opened(): Listed {
  return { ...current(), name: design.getState().name };
}

async function readClipboard(): Promise<void> {
  let text = '';
  try {
    text = await navigator.clipboard.readText();
  } catch {
    // The browser wants the keys to be pressed, as the notice below says.
  }
  if (text.trim() !== '') return (await storage()).openText(text);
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
      void withStorage(({ renameDesign }) => renameDesign(entry, name.trim()))().then(
        () => returnTo && openDialog({ kind: returnTo }),
      );
      return undefined;
    },
  });
}

function exporting(label: string, kind: ExportKind): Command {
  return { label, run: withStorage(({ downloadNow }) => downloadNow(kind)) };
}

export const designCommands = {
  newDesign: { label: 'New empty design', run: withStorage(({ openTemplate }) => openTemplate(EMPTY)) },
  openExample: { label: 'Open an example…', run: withStorage(({ pickExample }) => pickExample()) },
  openFile: {
    label: 'Open a file…',
    keys: ['Mod+O'],
    scope: 'everywhere',
    run: withStorage(({ chooseFiles }) => chooseFiles()),
  },
  openFolder: { label: 'Open a folder…', run: withStorage(({ chooseFolder }) => chooseFolder()) },
  openEndpoint: {
    label: 'Open from an endpoint…',
    run: () =>
      openDialog({
        kind: 'endpoint',
        title: 'Open from an endpoint',
        take: async (host, schema) => (await storage()).openImported(host, schema),
      }),
  },
  openClipboard: { label: 'Open from the clipboard', run: readClipboard },
  list: { label: 'All designs…', run: () => openDialog({ kind: 'designs' }) },
  rename: { label: 'Rename this design…', run: () => askDesignName(opened()) },
  duplicate: {
    label: 'Duplicate this design',
    run: withStorage(async ({ duplicateDesign, openStored }) => openStored(await duplicateDesign(opened()))),
  },
  remove: { label: 'Delete this design', run: withStorage(({ removeDesign }) => removeDesign(opened())) },
  chooseDialect: {
    label: 'Choose the dialect…',
    run: () => pick('Dialect', dialectCommands(design.getState().settings.dialect), ''),
  },
  save: { label: 'Save', keys: ['Mod+S'], scope: 'everywhere', run: withStorage(({ save }) => save()) },
  saveLayout: {
    label: 'Save the layout beside the schema',
    isAvailable: isServed,
    run: withStorage(({ saveLayoutFile }) => saveLayoutFile()),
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
