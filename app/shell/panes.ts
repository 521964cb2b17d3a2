import type { PanelImperativeHandle } from 'react-resizable-panels';
import { create } from 'zustand';

export const PANES = { canvas: 'Canvas', text: 'SDL', lower: 'Review', side: 'Details' } as const;
export type Pane = keyof typeof PANES;

const narrow = matchMedia('(max-width: 760px)');

/** On a narrow screen the panes are tabs, and one is shown. */
export const usePanes = create<{ readonly isNarrow: boolean; readonly shown: Pane }>(() => ({
  isNarrow: narrow.matches,
  shown: 'canvas',
}));

narrow.addEventListener('change', ({ matches }) => usePanes.setState({ isNarrow: matches }));

export const paneHandles: Readonly<
  Record<Exclude<Pane, 'canvas'>, { current: PanelImperativeHandle | null }>
> = {
  text: { current: null },
  lower: { current: null },
  side: { current: null },
};

export function showPane(pane: Pane): void {
  usePanes.setState({ shown: pane });
  if (pane === 'lower') paneHandles.text.current?.expand();
  if (pane !== 'canvas') paneHandles[pane].current?.expand();
}

export function togglePane(pane: keyof typeof paneHandles): void {
  const handle = paneHandles[pane].current;
  if (handle?.isCollapsed()) handle.expand();
  else handle?.collapse();
}
