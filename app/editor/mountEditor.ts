import { fileNamed } from '../../src/model/model';
import type { DesignState } from '../../src/store/state';
import { useTheme } from '../shell/theme';
import { design } from '../store';
import { Buffer } from './Buffer';
import { linkCaret } from './caret';
import { keepColoured, markProblems } from './decorations';
import { themeName } from './language';
import { editor } from './monaco';
import { interceptPaste } from './paste';

const OPTIONS: editor.IStandaloneEditorConstructionOptions = {
  ariaLabel: 'SDL',
  automaticLayout: true,
  fixedOverflowWidgets: true,
  fontFamily: "'JetBrains Mono Variable', ui-monospace, monospace",
  fontSize: 12,
  lineHeight: 20,
  lineNumbersMinChars: 4,
  lineDecorationsWidth: 0,
  padding: { top: 8, bottom: 8 },
  placeholder: 'Type or paste SDL here.',
  minimap: { enabled: false },
  guides: { indentation: false },
  overviewRulerBorder: false,
  hideCursorInOverviewRuler: true,
  renderLineHighlight: 'all',
  scrollBeyondLastLine: false,
  scrollbar: { verticalScrollbarSize: 10, horizontalScrollbarSize: 10 },
  tabSize: 2,
  // It would offer to change text that the user did not touch.
  unusualLineTerminators: 'off',
};

/** Shows the store's active file in Monaco and keeps the two in step. Returns what undoes that. */
export function mountEditor(host: HTMLElement): () => void {
  const code = editor.create(host, { ...OPTIONS, model: null, theme: themeName(useTheme.getState()) });
  const buffers = new Map<string, Buffer>();
  let shown = show(design.getState());

  function show({ model, activeFile: file, problems }: DesignState): Buffer {
    const buffer =
      buffers.get(file) ?? new Buffer(file, fileNamed(model, file).text, (edits) => design.type(file, edits));
    buffers.set(file, buffer);
    code.setModel(buffer.model);
    code.restoreViewState(buffer.viewState);
    markProblems(buffer, problems);
    return buffer;
  }

  function closeBuffers(): void {
    code.setModel(null);
    for (const { model } of buffers.values()) model.dispose();
    buffers.clear();
  }

  function follow(state: DesignState, previous: DesignState): void {
    if (state.id !== previous.id) closeBuffers();
    if (state.model !== previous.model) {
      for (const [file, edits] of state.lastChange.changes)
        buffers.get(file)?.follow(fileNamed(state.model, file).text, edits);
    }
    if (buffers.get(state.activeFile) !== shown) {
      shown.viewState = code.saveViewState();
      shown = show(state);
    } else if (state.problems !== previous.problems && state.isChecked) {
      markProblems(shown, state.problems);
    }
  }

  void document.fonts.load("12px 'JetBrains Mono Variable'").then(() => editor.remeasureFonts());
  // The text is subscribed first, so the others always find the buffer current.
  const stops = [
    design.subscribe(follow),
    useTheme.subscribe((theme) => editor.setTheme(themeName(theme))),
    ...[linkCaret, keepColoured, interceptPaste].map((start) => start(code, () => shown)),
  ];
  return () => {
    for (const stop of stops) stop();
    closeBuffers();
    code.dispose();
  };
}
