import type { PanelImperativeHandle } from 'react-resizable-panels';
import { create } from 'zustand';

export type Detail = 'first' | 'description' | 'reason';

export const useDetailRequest = create<{ readonly detail: Detail | undefined }>(() => ({
  detail: undefined,
}));

let panel: PanelImperativeHandle | null = null;

export function holdSidePanel(handle: PanelImperativeHandle | null): void {
  panel = handle;
}

/** Puts focus on one of the details, once it is drawn. */
export function focusDetail(detail: Detail): void {
  panel?.expand();
  useDetailRequest.setState({ detail });
}
