import { addFile, deleteFile, renameFile } from '../../src/store/fileList';
import { describeKeys } from '../lib/keys';
import { design } from '../state/design';
import { openDialog, pick } from '../state/dialogs';
import { notify } from '../state/notices';
import type { Command } from '../ui/command';

function hasSeveralFiles(): boolean {
  return design.getState().model.files.length > 1;
}

function add(): void {
  openDialog({
    kind: 'ask',
    title: 'Add a file',
    label: 'File name',
    initial: '',
    submit: (name) => design.editFiles(addFile(name)),
  });
}

function rename(): void {
  const { activeFile } = design.getState();
  openDialog({
    kind: 'ask',
    title: 'Rename the file',
    label: 'File name',
    initial: activeFile,
    submit: (name) => design.editFiles(renameFile(activeFile, name)),
  });
}

function remove(): void {
  const { activeFile } = design.getState();
  const refusal = design.editFiles(deleteFile(activeFile));
  notify(
    refusal ? 'refusal' : 'done',
    refusal ?? `Deleted \`${activeFile}\`. ${describeKeys('Mod+Z')} brings it back.`,
  );
}

function goTo(): void {
  pick(
    'File to show',
    design.getState().model.files.map(({ name }) => ({ label: name, run: () => design.showFile(name) })),
    '',
  );
}

export const fileCommands = {
  add: { label: 'Add a file…', run: add },
  rename: { label: 'Rename this file…', run: rename },
  remove: { label: 'Delete this file', isAvailable: hasSeveralFiles, run: remove },
  goTo: { label: 'Go to a file…', isAvailable: hasSeveralFiles, run: goTo },
} as const satisfies Record<string, Command>;
