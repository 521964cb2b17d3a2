import type { ParsedFile } from '../../../src/model/model';
import { createLfView, type LfView } from '../../../src/text/lfView';
import { lineEndAt, withLineEnds } from '../../../src/text/lines';
import type { Rope } from '../../../src/text/Rope';
import { editsBetween, type Range as TextRange, sortEdits, type TextEdit } from '../../../src/text/textEdit';
import { LANGUAGE } from '../../ui/monaco/language';
import { editor, type IPosition, Range, Uri } from '../../ui/monaco/monaco';

/**
 * One file's text as Monaco holds it. Monaco allows a single kind of line end, so it always gets LF,
 * and offsets are translated: the store's text keeps its own.
 */
export class Buffer {
  readonly file: string;
  readonly model: editor.ITextModel;
  viewState: editor.ICodeEditorViewState | null = null;
  private text: Rope;
  private view: LfView;
  private isFollowing = false;
  /** The edits on their way to the store, which Monaco has made already. */
  private typed: TextEdit[] | undefined;

  constructor({ name: file, text, rope }: ParsedFile, onType: (edits: TextEdit[]) => void) {
    this.file = file;
    this.text = rope;
    this.view = createLfView(text);
    // Monaco takes a leading U+FEFF for a byte order mark and drops it.
    this.model = editor.createModel(
      (text.startsWith('\uFEFF') ? '\uFEFF' : '') + withLineEnds(text, '\n'),
      LANGUAGE,
      Uri.from({ scheme: 'design', path: `/${file.replace(/^\/+/, '')}` }),
    );
    this.model.setEOL(editor.EndOfLineSequence.LF);
    this.model.updateOptions({
      bracketColorizationOptions: { enabled: false, independentColorPoolPerBracketType: false },
    });
    this.model.onDidChangeContent(({ changes }) => {
      if (this.isFollowing) return;
      this.typed = sortEdits(changes.map((change) => this.toTextEdit(change)));
      onType(this.typed);
      this.typed = undefined;
    });
  }

  offsetOf(position: IPosition): number {
    return this.view.toText(this.model.getOffsetAt(position));
  }

  rangeOf({ start, end }: TextRange): Range {
    const at = (offset: number): IPosition => this.model.getPositionAt(this.view.toView(offset));
    return Range.fromPositions(at(start), at(end));
  }

  /** Takes on the store's text. `edits` lead there. */
  follow(text: Rope, edits: readonly TextEdit[]): void {
    if (edits !== this.typed)
      this.apply(edits.map((edit) => ({ range: this.rangeOf(edit), text: withLineEnds(edit.text, '\n') })));
    this.text = text;
    this.view = this.view.follow(text, edits);
    if (this.view.length === this.model.getValueLength()) return;
    // An edit has joined a CR and an LF into one line end, or parted them.
    const at = (offset: number): IPosition => this.model.getPositionAt(offset);
    const repairs = editsBetween(this.model.getValue(), withLineEnds(text.text, '\n'));
    this.apply(
      repairs.map((edit) => ({ range: Range.fromPositions(at(edit.start), at(edit.end)), text: edit.text })),
    );
  }

  /** Ranges, never `setValue`, so that the caret, folding and scroll stay put. */
  private apply(operations: editor.IIdentifiedSingleEditOperation[]): void {
    if (operations.length === 0) return;
    this.isFollowing = true;
    try {
      this.model.applyEdits(operations);
    } finally {
      this.isFollowing = false;
    }
  }

  private toTextEdit({ rangeOffset, rangeLength, text }: editor.IModelContentChange): TextEdit {
    const start = this.view.toText(rangeOffset);
    return {
      start,
      end: this.view.toText(rangeOffset + rangeLength),
      text: withLineEnds(text, lineEndAt(this.text, start)),
    };
  }
}
