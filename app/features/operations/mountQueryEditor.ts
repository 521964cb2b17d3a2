import { askOperationsWorker, changeOperation, runShownOperation } from '../../commands/actions/operations';
import { shownOperation, useOperations } from '../../state/operations';
import { QUERY_LANGUAGE } from '../../ui/monaco/language';
import { allowLeavingByTab, HOW_TO_LEAVE } from '../../ui/monaco/leaveByTab';
import { editor, KeyCode, KeyMod, languages, MarkerSeverity, Range } from '../../ui/monaco/monaco';
import { LOOK } from '../../ui/monaco/options';

languages.registerCompletionItemProvider(QUERY_LANGUAGE, {
  triggerCharacters: ['$', '@', '('],
  async provideCompletionItems(text, position) {
    const { lineNumber, column } = position;
    const found = await askOperationsWorker((api) => api.complete(text.getValue(), lineNumber, column)).catch(
      () => undefined,
    );
    const start = text.getWordUntilPosition(position).startColumn;
    const suggestions = (found ?? []).map(({ label, detail, description }, index) => ({
      label: { label, description: detail },
      kind: languages.CompletionItemKind.Field,
      insertText: label.replace(/^\$/, ''),
      filterText: label.replace(/^\$/, ''),
      documentation: description,
      sortText: String(index).padStart(5, '0'),
      range: new Range(lineNumber, start, lineNumber, column),
    }));
    return { suggestions };
  },
});

/** An editor on the operation that is shown. It has a history of its own. */
export function mountQueryEditor(host: HTMLElement): { caret: () => number; dispose: () => void } {
  const text = editor.createModel(shownOperation().text, QUERY_LANGUAGE);
  text.updateOptions({
    tabSize: 2,
  });
  const code = editor.create(host, {
    ...LOOK,
    model: text,
    ariaLabel: `Operation. ${HOW_TO_LEAVE}`,
    folding: false,
    lineNumbersMinChars: 4,
    renderLineHighlight: 'none',
    wordWrap: 'on',
    placeholder: 'Type {, or press Q on a field.',
  });
  const caret = (): number => text.getOffsetAt(code.getPosition() ?? { lineNumber: 1, column: 1 });
  const mark = (): void => {
    const { faults, index } = useOperations.getState();
    const markers = (faults[index] ?? []).map(({ message, isError, from, to }) => ({
      ...new Range(...from, ...to).toJSON(),
      message,
      severity: isError ? MarkerSeverity.Error : MarkerSeverity.Warning,
    }));
    editor.setModelMarkers(text, 'typeloom', markers);
  };
  mark();
  const unsubscribe = useOperations.subscribe(({ faults }, previous) => faults !== previous.faults && mark());
  text.onDidChangeContent(() => changeOperation({ text: text.getValue() }));
  const action = code.addAction({
    id: 'run',
    label: 'Run',
    keybindings: [KeyMod.CtrlCmd | KeyCode.Enter],
    run: () => runShownOperation(caret()),
  });
  const stopLeaving = allowLeavingByTab(host);
  return {
    caret,
    dispose() {
      stopLeaving();
      unsubscribe();
      for (const part of [action, code, text]) part.dispose();
    },
  };
}
