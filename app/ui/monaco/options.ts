import type { editor } from './monaco';

/** What all of the app's editors share. */
export const LOOK = {
  automaticLayout: true,
  fixedOverflowWidgets: true,
  fontFamily: "'JetBrains Mono Variable', ui-monospace, monospace",
  fontSize: 12,
  lineHeight: 20,
  lineNumbersMinChars: 2,
  padding: { top: 8, bottom: 8 },
  minimap: { enabled: false },
  guides: { indentation: false },
  overviewRulerBorder: false,
  hideCursorInOverviewRuler: true,
  scrollBeyondLastLine: false,
  scrollbar: { verticalScrollbarSize: 10, horizontalScrollbarSize: 10 },
  acceptSuggestionOnEnter: 'smart',
  suggest: { showWords: false },
  // It would offer to change text that the user did not touch.
  unusualLineTerminators: 'off',
} as const satisfies editor.IEditorOptions;
