import { commentsToDescriptions } from '../../src/edits/commentsToDescriptions';
import { fileNamed } from '../../src/model/model';
import { messageOf } from '../../src/text/wording';
import { IS_MAC } from '../lib/keys';
import { inExportWorker } from '../services/workers/schemaClient';
import { design } from '../state/design';
import { openDialog } from '../state/dialogs';
import { runInEditor } from '../state/editorRequests';
import { notify } from '../state/notices';
import { withProgress } from '../state/progress';
import type { Command } from '../ui/command';

export async function formatActiveFile(): Promise<void> {
  const { model, activeFile: name } = design.getState();
  const { text, blocks } = fileNamed(model, name);
  if (blocks.some(({ block }) => block.problems.length > 0)) {
    notify('refusal', `\`${name}\` has syntax errors, so it cannot be formatted. Fix those first.`);
    return;
  }
  try {
    const edits = await withProgress('Formatting…', () =>
      inExportWorker((api) => api.format({ name, text })),
    );
    if (!edits) return;
    if (model !== design.getState().model)
      notify('refusal', 'The text changed while it was being formatted. Try again.');
    else if (edits.length === 0) notify('done', 'It is formatted already.');
    else design.apply(() => ({ changes: new Map([[name, edits]]) }));
  } catch (error) {
    notify('error', `\`${name}\` could not be formatted: ${messageOf(error).split('\n')[0] ?? ''}`);
  }
}

function convertComments(): void {
  const outcome = design.edit(commentsToDescriptions());
  if (!outcome.ok) notify('refusal', outcome.reason);
  else if (outcome.changes.size === 0) notify('done', 'There are no comments to convert.');
}

/** An action of Monaco's own. Its keys are Monaco's to handle, and are only shown here. */
function inEditor(label: string, action: string, keys: string): Command {
  return { label, keys: [keys], scope: 'shown', run: () => runInEditor(action) };
}

export const textCommands = {
  format: { label: 'Format document', keys: ['Shift+Alt+F'], scope: 'editor', run: formatActiveFile },
  find: inEditor('Find in the file', 'actions.find', 'Mod+F'),
  replace: inEditor(
    'Find and replace',
    'editor.action.startFindReplaceAction',
    IS_MAC ? 'Mod+Alt+F' : 'Mod+H',
  ),
  symbols: inEditor('Go to a symbol in the file', 'editor.action.quickOutline', 'Mod+Shift+O'),
  definition: inEditor('Go to the definition', 'editor.action.revealDefinition', 'F12'),
  references: inEditor('Find references', 'editor.action.goToReferences', 'Shift+F12'),
  quickFix: {
    ...inEditor('Quick fix', 'editor.action.quickFix', 'Mod+.'),
    aliases: ['Show the fixes at the caret'],
  },
  suggest: {
    ...inEditor('Autocomplete', 'editor.action.triggerSuggest', 'Ctrl+Space'),
    aliases: ['Show completions'],
  },
  convertComments: { label: 'Convert comments to descriptions', run: convertComments },
  lintRules: {
    label: 'Choose lint rules…',
    aliases: ['Choose design advice…'],
    run: () => openDialog({ kind: 'lintRules' }),
  },
} as const satisfies Record<string, Command>;
