import './tones.css';
import { countBelow } from '../../../src/lib/countBelow';
import type { Problem, Severity } from '../../../src/diagnostics/problem';
import { fileNamed, kindOf } from '../../../src/model/model';
import { headOf } from '../../../src/model/parts';
import { referencesIn } from '../../../src/model/references';
import type { DesignState } from '../../../src/store/state';
import { rangeOf } from '../../../src/syntax/block';
import { design } from '../../state/design';
import { editor, MarkerSeverity, type Range } from '../../ui/monaco/monaco';
import type { Buffer } from './Buffer';

const SEVERITIES: Readonly<Record<Severity, MarkerSeverity>> = {
  error: MarkerSeverity.Error,
  warning: MarkerSeverity.Warning,
  hint: MarkerSeverity.Hint,
};

export function markProblems(buffer: Buffer, problems: readonly Problem[]): void {
  const markers = problems.flatMap(({ code, severity, message, places }) =>
    places
      .filter(({ file }) => file === buffer.file)
      .map((place) => ({ ...buffer.rangeOf(place).toJSON(), code, message, severity: SEVERITIES[severity] })),
  );
  editor.setModelMarkers(buffer.model, 'typeloom', markers);
}

/** Gives each type name in view the colour of its kind. */
export function keepColoured(code: editor.ICodeEditor, shown: () => Buffer): () => void {
  const colours = code.createDecorationsCollection();
  let isDue = false;
  const colourSoon = (): void => {
    if (isDue) return;
    isDue = true;
    // Monaco may be in the middle of a change, with its layout not yet current.
    queueMicrotask(() => {
      isDue = false;
      if (code.getModel()) colours.set(colourTypeNames(shown(), code.getVisibleRanges(), design.getState()));
    });
  };
  code.onDidScrollChange(colourSoon);
  code.onDidLayoutChange(colourSoon);
  code.onDidChangeHiddenAreas(colourSoon);
  code.onDidChangeModel(colourSoon);
  colourSoon();
  return design.subscribe((state, previous) => {
    if (state.model !== previous.model) colourSoon();
  });
}

function colourTypeNames(
  buffer: Buffer,
  visible: readonly Range[],
  { model, diagram }: DesignState,
): editor.IModelDeltaDecoration[] {
  const { blocks } = fileNamed(model, buffer.file);
  return visible.flatMap((lines) => {
    const from = buffer.offsetOf({ lineNumber: lines.startLineNumber - 1, column: 1 });
    const to = buffer.offsetOf({ lineNumber: lines.endLineNumber + 2, column: 1 });
    return blocks
      .slice(
        countBelow(blocks, from, ({ end }) => end),
        countBelow(blocks, to + 1, ({ start }) => start),
      )
      .flatMap(({ block, start }) => {
        const head = headOf(block);
        const own = head?.kind !== 'directive' && head?.nameNode ? [head.nameNode] : [];
        return [...own, ...(head ? referencesIn(head).map(({ node }) => node.name) : [])].flatMap((name) => {
          const range = { start: start + rangeOf(name).start, end: start + rangeOf(name).end };
          const tone = diagram.tones.get(name.value) ?? kindOf(model, name.value);
          if (!tone || range.end < from || range.start > to) return [];
          return [{ range: buffer.rangeOf(range), options: { inlineClassName: `tone-${tone}` } }];
        });
      });
  });
}
