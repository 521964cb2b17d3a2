import { coordinateAtCaret, findPartIn, placeOfName } from '../../../src/model/coordinates';
import { fileNamed } from '../../../src/model/model';
import { type DesignState, selectedIn } from '../../../src/store/state';
import { revealIfHidden } from '../../state/camera';
import { design } from '../../state/design';
import { useEditorRequest } from '../../state/editorRequests';
import { editor } from '../../ui/monaco/monaco';
import type { Buffer } from './Buffer';

const OWN_MOVE = 'typeloom';

/** The selection follows the caret, and the caret follows a selection made elsewhere. */
export function linkCaret(code: editor.ICodeEditor, shown: () => Buffer): () => void {
  function moveCaret(offset: number): void {
    const position = shown().rangeOf({ start: offset, end: offset }).getStartPosition();
    code.setPosition(position, OWN_MOVE);
    const { contentWidth, viewportColumn } = code.getLayoutInfo();
    // A pane that is shut has no centre. Revealing a column makes Monaco measure the line.
    if (contentWidth <= 0) code.revealLineNearTop(position.lineNumber, editor.ScrollType.Immediate);
    else if (code.getScrollLeft() > 0 || position.column > viewportColumn / 2)
      code.revealPositionInCenterIfOutsideViewport(position, editor.ScrollType.Immediate);
    else code.revealLineInCenterIfOutsideViewport(position.lineNumber, editor.ScrollType.Immediate);
  }

  function showSelection(state: DesignState): void {
    const part = findPartIn(state.model, selectedIn(state) ?? '', state.activeFile);
    const place = part && placeOfName(state.model, part);
    if (place?.file === shown().file) moveCaret(place.start);
  }

  function selectAtCaret(isDeliberate: boolean): void {
    const state = design.getState();
    const position = code.getPosition();
    if (!position) return;
    const coordinate = coordinateAtCaret(fileNamed(state.model, shown().file), shown().offsetOf(position));
    if (coordinate !== selectedIn(state))
      design.select(coordinate === undefined ? [] : [coordinate], 'editor');
    // The canvas holds still under typing, and follows only a caret that was moved on purpose.
    // A card that was folded gets its place first.
    if (coordinate !== undefined && isDeliberate) queueMicrotask(() => revealIfHidden(coordinate));
  }

  const listener = code.onDidChangeCursorPosition(({ source, reason }) => {
    const hasFocus = code.getContainerDomNode().contains(document.activeElement);
    if (source === OWN_MOVE || source === 'modelChange' || source === 'restoreState' || !hasFocus) return;
    // A keystroke moves the caret before the store has heard of its text.
    queueMicrotask(() => selectAtCaret(reason === editor.CursorChangeReason.Explicit));
  });
  const stops = [
    design.subscribe((state, previous) => {
      const [edit] = state.lastChange.changes.get(shown().file) ?? [];
      const isUndoneHere =
        state.model !== previous.model && state.lastChange.origin === 'history' && code.hasTextFocus();
      if (isUndoneHere && edit) moveCaret(edit.start + edit.text.length);
      else if (state.selection !== previous.selection && state.selection.origin !== 'editor')
        showSelection(state);
    }),
    useEditorRequest.subscribe(({ place, action }) => {
      code.focus();
      if (action !== undefined) code.trigger('keyboard', action, undefined);
      if (!place) return;
      moveCaret(place.start);
      selectAtCaret(false);
    }),
  ];
  showSelection(design.getState());
  return () => {
    listener.dispose();
    for (const stop of stops) stop();
  };
}
