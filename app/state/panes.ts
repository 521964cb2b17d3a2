import type { PanelImperativeHandle } from 'react-resizable-panels';
import { create } from 'zustand';
import { readPreference, writePreference } from '../lib/preferences';

export const PANES = { canvas: 'Canvas', text: 'SDL', lower: 'Review', side: 'Details' } as const;
export type Pane = keyof typeof PANES;

const narrow = matchMedia('(max-width: 760px)');

type Column = 'text' | 'side';

interface Panes {
  /** On a narrow screen the panes are tabs, and one is shown. */
  readonly isNarrow: boolean;
  readonly shown: Pane;
  /** What is collapsed must not take focus. */
  readonly isShut: Readonly<Record<Column, boolean>>;
}

export const usePanes = create<Panes>(() => ({
  isNarrow: narrow.matches,
  shown: 'canvas',
  isShut: { text: false, side: false },
}));

narrow.addEventListener('change', ({ matches }) => usePanes.setState({ isNarrow: matches }));

export const paneHandles: Readonly<
  Record<Exclude<Pane, 'canvas'>, { current: PanelImperativeHandle | null }>
> = {
  text: { current: null },
  lower: { current: null },
  side: { current: null },
};

export function noteShut(column: Column, isShut: boolean): void {
  const all = usePanes.getState().isShut;
  if (all[column] !== isShut) usePanes.setState({ isShut: { ...all, [column]: isShut } });
}

export function showPane(pane: Pane): void {
  usePanes.setState({ shown: pane });
  if (pane !== 'canvas') expand(pane === 'side' ? pane : 'text');
  if (pane === 'lower') paneHandles.lower.current?.expand();
}

/** The panel itself forgets on a reload how wide it was. */
function expand(column: Column): void {
  const handle = paneHandles[column].current;
  if (!handle?.isCollapsed()) return;
  const width = Number(readPreference(`width.${column}`));
  if (width > 0) handle.resize(width);
  else handle.expand();
  // At once, so that focus can go there before the next key.
  noteShut(column, false);
}

export function togglePane(column: Column): void {
  const handle = paneHandles[column].current;
  if (!handle || handle.isCollapsed()) return expand(column);
  writePreference(`width.${column}`, String(handle.getSize().inPixels));
  handle.collapse();
}
