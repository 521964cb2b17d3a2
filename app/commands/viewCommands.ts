import { fit, zoomBy, zoomTo } from '../state/camera';
import { design } from '../state/design';
import { closeDialog, openDialog, useDialog } from '../state/dialogs';
import { togglePane } from '../state/panes';
import { switchTheme } from '../state/theme';
import type { Command } from '../ui/command';
import { arrange } from './actions/arrange';

function hasCards(): boolean {
  return design.getState().diagram.cards.size > 0;
}

function togglePalette(): void {
  if (useDialog.getState().open?.kind === 'palette') closeDialog();
  else openDialog({ kind: 'palette' });
}

export const viewCommands = {
  palette: {
    label: 'Search types, fields and commands',
    keys: ['Mod+K'],
    scope: 'everywhere',
    isUnlisted: true,
    run: togglePalette,
  },
  arrange: { label: 'Arrange', keys: ['Shift+A'], isAvailable: hasCards, run: arrange },
  fit: { label: 'Fit', keys: ['Shift+F'], isAvailable: hasCards, run: fit },
  zoomIn: { label: 'Zoom in', keys: ['+', '='], run: () => zoomBy(1.3) },
  zoomOut: { label: 'Zoom out', keys: ['-'], run: () => zoomBy(1 / 1.3) },
  actualSize: { label: 'Zoom to 100%', keys: ['0'], run: () => zoomTo(1) },
  toggleText: { label: 'Show or hide the editor', keys: [','], run: () => togglePane('text') },
  toggleSide: { label: 'Show or hide the details', keys: [';'], run: () => togglePane('side') },
  shortcuts: { label: 'Keyboard shortcuts', keys: ['?'], run: () => openDialog({ kind: 'shortcuts' }) },
  switchTheme: { label: 'Switch between light and dark', run: switchTheme },
} as const satisfies Record<string, Command>;
