import { create } from 'zustand';
import { showPane } from './panes';

/** `argument` is the first of the last directive. */
export type Detail = 'first' | 'description' | 'reason' | 'argument';

export const useDetailRequest = create<{ readonly detail: Detail | undefined }>(() => ({
  detail: undefined,
}));

/** Puts focus on one of the details, once it is drawn. */
export function focusDetail(detail: Detail): void {
  showPane('side');
  useDetailRequest.setState({ detail });
}
