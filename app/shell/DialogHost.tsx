import type { ReactNode } from 'react';
import { offerReload } from '../commands/actions/reloading';
import { DeleteDialog } from '../features/canvas/DeleteDialog';
import { ConfirmSaveDialog } from '../features/designs/ConfirmSaveDialog';
import { DesignsDialog } from '../features/designs/DesignsDialog';
import { Palette, searchCommands } from '../features/palette/Palette';
import { ShortcutSheet } from '../features/palette/ShortcutSheet';
import { lazyComponent } from '../lib/lazyComponent';
import { isLoadFailure } from '../lib/loadFailures';
import { closeDialog, type Dialog, useDialog } from '../state/dialogs';
import { notify } from '../state/notices';
import { ErrorBoundary } from '../ui/ErrorBoundary';
import { CloseModal } from '../ui/modalContext';
import { Picker } from '../ui/Picker';
import { PromptDialog } from '../ui/PromptDialog';

const LintRulesDialog = lazyComponent(
  async () => (await import('../features/problems/LintRulesDialog')).LintRulesDialog,
);
const ConflictDialog = lazyComponent(
  async () => (await import('../features/designs/ConflictDialog')).ConflictDialog,
);
const ExportDialog = lazyComponent(
  async () => (await import('../features/exporting/ExportDialog')).ExportDialog,
);
const DiffDialog = lazyComponent(async () => (await import('../features/changes/DiffDialog')).DiffDialog);
const VersionsDialog = lazyComponent(
  async () => (await import('../features/designs/VersionsDialog')).VersionsDialog,
);
const EndpointDialog = lazyComponent(
  async () => (await import('../features/importing/EndpointDialog')).EndpointDialog,
);

export function DialogHost(): ReactNode {
  const dialog = useDialog((state) => state.open);
  const onCrash = (message: string, error: unknown): void => {
    useDialog.setState({ open: undefined });
    if (isLoadFailure(error)) offerReload(message);
    else notify('error', message);
  };
  return (
    dialog && (
      <ErrorBoundary key={dialog.kind} name="The dialog" onCrash={onCrash}>
        <CloseModal value={closeDialog}>{contentOf(dialog)}</CloseModal>
      </ErrorBoundary>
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
    case 'lintRules':
      return <LintRulesDialog />;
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
      return <PromptDialog question={dialog} />;
  }
}
