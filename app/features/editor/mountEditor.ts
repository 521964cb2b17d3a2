import './providers';
import './quickFixes';
import type { DesignState } from '../../../src/store/state';
import { design } from '../../state/design';
import { useTheme } from '../../state/theme';
import { themeName } from '../../ui/monaco/language';
import { allowLeavingByTab, HOW_TO_LEAVE } from '../../ui/monaco/leaveByTab';
import { editor } from '../../ui/monaco/monaco';
import { LOOK } from '../../ui/monaco/options';
import type { Buffer } from './Buffer';
import { bufferOf, closeBuffer, openBuffers } from './buffers';
import { linkCaret } from './caret';
import { keepColoured, markProblems } from './decorations';
import { interceptPaste } from './paste';

const OPTIONS: editor.IStandaloneEditorConstructionOptions = {
  ...LOOK,
  ariaLabel: `SDL. ${HOW_TO_LEAVE}`,
  // The light bulb stands here when a line has no indentation to hold it.
  glyphMargin: true,
  lineDecorationsWidth: 0,
  placeholder: 'Type or paste SDL here.',
  renderLineHighlight: 'all',
  tabSize: 2,
  wordBasedSuggestions: 'off',
};

/** Shows the store's active file in Monaco and keeps the two in step. Returns what undoes that. */
export function mountEditor(host: HTMLElement): () => void {
  const code = editor.create(host, { ...OPTIONS, model: null, theme: themeName(useTheme.getState()) });
  let shown = show(design.getState());

  function show({ activeFile, problems }: DesignState): Buffer {
    const buffer = bufferOf(activeFile);
    code.setModel(buffer.model);
    code.restoreViewState(buffer.viewState);
    markProblems(buffer, problems);
    return buffer;
  }

  function follow(state: DesignState, previous: DesignState): void {
    for (const buffer of state.model === previous.model ? [] : openBuffers()) {
      const file =
        state.id === previous.id ? state.model.files.find(({ name }) => name === buffer.file) : undefined;
      const edits = state.lastChange.changes.get(buffer.file);
      if (!file) closeBuffer(buffer);
      else if (edits) buffer.follow(file.rope, edits);
    }
    if (bufferOf(state.activeFile) !== shown) {
      shown.viewState = code.saveViewState();
      shown = show(state);
    } else if (state.checkedProblems !== previous.checkedProblems) {
      markProblems(shown, state.problems);
    }
  }

  void document.fonts.load("12px 'JetBrains Mono Variable'").then(() => editor.remeasureFonts());
  // The text is subscribed first, so the others always find the buffer current.
  const stops = [
    design.subscribe(follow),
    allowLeavingByTab(host),
    useTheme.subscribe((theme) => editor.setTheme(themeName(theme))),
    ...[linkCaret, keepColoured, interceptPaste].map((start) => start(code, () => shown)),
  ];
  return () => {
    for (const stop of stops) stop();
    code.dispose();
    openBuffers().forEach(closeBuffer);
  };
}
