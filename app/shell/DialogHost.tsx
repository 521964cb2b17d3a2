import type { ReactNode } from 'react';
import { AskDialog } from './AskDialog';
import { useDialog } from './dialogs';
import { later } from './later';
import { Palette, searchCommands } from './Palette';
import { Picker } from './Picker';

const AdviceDialog = later(async () => (await import('./AdviceDialog')).AdviceDialog);
const ShortcutSheet = later(async () => (await import('./ShortcutSheet')).ShortcutSheet);
const DeleteDialog = later(async () => (await import('./DeleteDialog')).DeleteDialog);
const EndpointDialog = later(async () => (await import('./EndpointDialog')).EndpointDialog);

export function DialogHost(): ReactNode {
  const dialog = useDialog((state) => state.open);
  switch (dialog?.kind) {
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
      return <EndpointDialog />;
    case 'ask':
      return <AskDialog question={dialog} />;
    case undefined:
      return null;
  }
}
