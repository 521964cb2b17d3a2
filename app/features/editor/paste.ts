import { looksLikeJson } from '../../../src/importing/envelope';
import { fileNamed } from '../../../src/model/model';
import { openText } from '../../commands/actions/opening';
import { design } from '../../state/design';
import { isInEditorText } from '../../state/focus';
import type { editor } from '../../ui/monaco/monaco';
import type { Buffer } from './Buffer';

/** Introspection JSON is opened and not inserted, and a paste over the whole file keeps its own line ends. */
export function interceptPaste(code: editor.ICodeEditor, shown: () => Buffer): () => void {
  const onPaste = (event: ClipboardEvent): void => {
    const { file, model } = shown();
    const text = event.clipboardData?.getData('text/plain') ?? '';
    const isJson = looksLikeJson(text) && /"__schema"|"sdl":|"format": *"typeloom"/.test(text);
    const isWhole = text.includes('\n') && code.getSelection()?.equalsRange(model.getFullModelRange());
    if (!isInEditorText(event.target) || !(isJson || isWhole)) return;
    event.preventDefault();
    event.stopPropagation();
    if (isJson) return void openText(text);
    design.type(file, [{ start: 0, end: fileNamed(design.getState().model, file).text.length, text }]);
    code.setPosition(model.getFullModelRange().getEndPosition());
  };
  addEventListener('paste', onPaste, { capture: true });
  return () => removeEventListener('paste', onPaste, { capture: true });
}
