import type { ReactNode } from 'react';
import { AskDialog } from './AskDialog';
import { type Dialog, useDialog } from './dialogs';
import { Guard } from './Guard';
import { notify } from './notices';
import { later } from './later';
import { Palette, searchCommands } from './Palette';
import { Picker } from './Picker';

const AdviceDialog = later(async () => (await import('./AdviceDialog')).AdviceDialog);
const ShortcutSheet = later(async () => (await import('./ShortcutSheet')).ShortcutSheet);
const DeleteDialog = later(async () => (await import('./DeleteDialog')).DeleteDialog);
const ConflictDialog = later(async () => (await import('./ConflictDialog')).ConflictDialog);
const DesignsDialog = later(async () => (await import('./DesignsDialog')).DesignsDialog);
const ExportDialog = later(async () => (await import('../exports/ExportDialog')).ExportDialog);
const DiffDialog = later(async () => (await import('../panels/changes/DiffDialog')).DiffDialog);
const EndpointDialog = later(async () => (await import('./EndpointDialog')).EndpointDialog);

export function DialogHost(): ReactNode {
  const dialog = useDialog((state) => state.open);
  const onCrash = (message: string): void => {
    useDialog.setState({ open: undefined });
    notify('error', message);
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
    case 'export':
      return <ExportDialog initial={dialog.initial} />;
    case 'ask':
      return <AskDialog question={dialog} />;
  }
}
