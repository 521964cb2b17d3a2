import type { ReactNode } from 'react';
import { AdviceDialog } from './AdviceDialog';
import { AskDialog } from './AskDialog';
import { DeleteDialog } from './DeleteDialog';
import { useDialog } from './dialogs';
import { EndpointDialog } from './EndpointDialog';
import { Palette, searchCommands } from './Palette';
import { Picker } from './Picker';
import { ShortcutSheet } from './ShortcutSheet';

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
