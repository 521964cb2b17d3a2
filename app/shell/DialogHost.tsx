import type { ReactNode } from 'react';
import { AdviceDialog } from './AdviceDialog';
import { DeleteDialog } from './DeleteDialog';
import { useDialog } from './dialogs';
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
    case undefined:
      return null;
  }
}
