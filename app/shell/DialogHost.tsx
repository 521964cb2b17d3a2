import type { ReactNode } from 'react';
import { AskDialog } from './AskDialog';
import { type Dialog, useDialog } from './dialogs';
import { ConfirmSaveDialog } from './ConfirmSaveDialog';
import { Guard } from './Guard';
import { isLoadFailure, offerReload } from './loadFailures';
import { notify } from './notices';
import { later } from './later';
import { Palette, searchCommands } from './Palette';
import { Picker } from './Picker';
import { AdviceDialog } from './AdviceDialog';
import { ShortcutSheet } from './ShortcutSheet';
import { DeleteDialog } from './DeleteDialog';
import { DesignsDialog } from './DesignsDialog';

const ConflictDialog = later(async () => (await import('./ConflictDialog')).ConflictDialog);
const ExportDialog = later(async () => (await import('../exports/ExportDialog')).ExportDialog);
const DiffDialog = later(async () => (await import('../panels/changes/DiffDialog')).DiffDialog);
const VersionsDialog = later(async () => (await import('./VersionsDialog')).VersionsDialog);
const EndpointDialog = later(async () => (await import('./EndpointDialog')).EndpointDialog);

export function DialogHost(): ReactNode {
  const dialog = useDialog((state) => state.open);
  const onCrash = (message: string, error: unknown): void => {
    useDialog.setState({ open: undefined });
    if (isLoadFailure(error)) offerReload(message);
    else notify('error', message);
  };
  return (
    dialog && (
      <Guard key={dialog.kind} name="The dialog" onCrash={onCrash}>
        {contentOf(dialog)}
      </Guard>
    )
  );
}

function contentOf(dialog: Dialog): ReactNode {
  switch (dialog.kind) {
    case 'palette':
      return <Palette />;
    case 'pick':
      return (
        <Picker
          title={dialog.title}
          empty={dialog.empty}
          search={(query) => searchCommands(dialog.choices, query)}
        />
      );
    case 'delete':
      return <DeleteDialog coordinates={dialog.coordinates} />;
    case 'shortcuts':
      return <ShortcutSheet />;
    case 'advice':
      return <AdviceDialog />;
    case 'endpoint':
      return <EndpointDialog {...dialog} />;
    case 'diff':
      return <DiffDialog />;
    case 'designs':
      return <DesignsDialog />;
    case 'conflict':
      return <ConflictDialog />;
    case 'confirmSave':
      return <ConfirmSaveDialog changes={dialog.changes} />;
    case 'versions':
      return <VersionsDialog />;
    case 'export':
      return <ExportDialog initial={dialog.initial} />;
    case 'ask':
      return <AskDialog question={dialog} />;
  }
}
