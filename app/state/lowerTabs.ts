import { create } from 'zustand';
import { paneHandles, showPane } from './panes';

export const LOWER_TABS = ['Problems', 'Changes', 'Try a query'] as const;
export type LowerTab = (typeof LOWER_TABS)[number];

/** The share of its column, in percent, that each tab needs to be of use. */
const MIN_HEIGHT: Readonly<Record<LowerTab, number>> = { Problems: 0, Changes: 46, 'Try a query': 78 };

export const useLowerTab = create<LowerTab>(() => 'Problems');

/** The size to go back to, and the one that was given in its place. */
let lent: { readonly own: number; readonly given: number } | undefined;

export function showLowerTab(tab: LowerTab): void {
  useLowerTab.setState(tab, true);
  showPane('lower');
  const panel = paneHandles.lower.current;
  if (!panel) return;
  const size = panel.getSize().asPercentage;
  const own = lent && Math.abs(lent.given - size) < 1 ? lent.own : size;
  lent = { own, given: Math.max(own, MIN_HEIGHT[tab]) };
  panel.resize(`${lent.given}%`);
}
