import 'monaco-editor/features/diffEditor/register';
import { type ReactNode, useEffect, useRef } from 'react';
import { withLineEnds } from '../../../src/text/lines';
import styles from './DiffView.module.css';
import { LANGUAGE } from './language';
import { editor } from './monaco';
import { LOOK } from './options';

interface Props {
  readonly before: string;
  readonly after: string;
  readonly labels: readonly [string, string];
}

/** Two texts side by side, to be read only. */
export function DiffView({ before, after, labels: [left, right] }: Props): ReactNode {
  const host = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (!host.current) return;
    const diff = editor.createDiffEditor(host.current, {
      ...LOOK,
      fixedOverflowWidgets: false,
      readOnly: true,
      lineNumbersMinChars: 4,
      lineDecorationsWidth: 18,
      renderLineHighlight: 'none',
      renderOverviewRuler: false,
      renderGutterMenu: false,
      useInlineViewWhenSpaceIsLimited: false,
      ignoreTrimWhitespace: false,
      hideUnchangedRegions: { enabled: true },
    });
    const toModel = (text: string): editor.ITextModel =>
      editor.createModel(withLineEnds(text, '\n'), LANGUAGE);
    const texts = { original: toModel(before), modified: toModel(after) };
    const view = diff.createViewModel(texts);
    diff.setModel(view);
    // Monaco drops these if they are given at its creation.
    const names: editor.IDiffEditorConstructionOptions = {
      originalAriaLabel: left,
      modifiedAriaLabel: right,
    };
    diff.updateOptions(names);
    return () => {
      diff.dispose();
      for (const part of [view, texts.original, texts.modified]) part.dispose();
    };
  }, [before, after, left, right]);
  return (
    <div className={styles.diff}>
      <h3>{left}</h3>
      <h3>{right}</h3>
      <div ref={host} />
    </div>
  );
}
