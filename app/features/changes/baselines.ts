import { fileOpen } from 'browser-fs-access';
import { type Imported, importFiles } from '../../../src/importing/importFiles';
import { filesOf } from '../../../src/store/state';
import { messageOf } from '../../../src/text/wording';
import { isPickerClosed, readInputs } from '../../services/disk/readFiles';
import { design } from '../../state/design';
import { openDialog } from '../../state/dialogs';
import { notify } from '../../state/notices';
import type { Command } from '../../ui/command';

function compareWith(label: string, { files, notes, isIntrospected }: Imported): void {
  design.setBaseline({ label, files, isIntrospected });
  if (notes.length > 0) notify('note', 'The baseline is set, with these notes:', { details: notes });
}

async function chooseFiles(): Promise<void> {
  try {
    const files = await fileOpen({ multiple: true });
    compareWith(files.map(({ name }) => name).join(', '), importFiles(await readInputs(files)));
  } catch (error) {
    if (!isPickerClosed(error)) notify('error', `The baseline is unchanged. ${messageOf(error)}`);
  }
}

function takeText(content: string): string | undefined {
  try {
    if (content.trim() === '') return 'Paste a schema first.';
    compareWith('pasted text', importFiles([{ name: 'schema.graphql', content }]));
    return undefined;
  } catch (error) {
    return messageOf(error);
  }
}

export const BASELINE_COMMANDS: readonly Command[] = [
  {
    label: 'The current state',
    run: () =>
      compareWith(
        `the state of ${new Date().toLocaleString(undefined, { dateStyle: 'medium', timeStyle: 'short' })}`,
        { files: filesOf(design.getState()), notes: [] },
      ),
  },
  { label: 'A file…', run: chooseFiles },
  {
    label: 'Pasted text…',
    run: () =>
      openDialog({
        kind: 'ask',
        title: 'Compare with pasted text',
        label: 'SDL or introspection JSON',
        initial: '',
        isLong: true,
        submit: takeText,
      }),
  },
  {
    label: 'An endpoint…',
    run: () => openDialog({ kind: 'endpoint', title: 'Compare with an endpoint', take: compareWith }),
  },
];
