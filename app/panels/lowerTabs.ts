import type { PanelImperativeHandle } from 'react-resizable-panels';
import { create } from 'zustand';

export const LOWER_TABS = ['Problems', 'Changes', 'Try a query'] as const;
export type LowerTab = (typeof LOWER_TABS)[number];

/** The share of its column, in percent, that each tab needs to be of use. */
const ROOM: Readonly<Record<LowerTab, number>> = { Problems: 0, Changes: 42, 'Try a query': 64 };

export const useLowerTab = create<LowerTab>(() => 'Problems');

let panel: PanelImperativeHandle | null = null;
/** The size to go back to, and the one that was given in its place. */
let lent: { readonly own: number; readonly given: number } | undefined;

export function holdLowerPanel(handle: PanelImperativeHandle | null): void {
  panel = handle;
}

export function showLowerTab(tab: LowerTab): void {
  useLowerTab.setState(tab, true);
  if (!panel) return;
  panel.expand();
  const size = panel.getSize().asPercentage;
  const own = lent && Math.abs(lent.given - size) < 1 ? lent.own : size;
  lent = { own, given: Math.max(own, ROOM[tab]) };
  panel.resize(`${lent.given}%`);
}
