import { useStore } from 'zustand';
import { createDesignStore, type EditCheck } from '../src/store/designStore';
import type { DesignState } from '../src/store/state';

let check: EditCheck = () => ({ ok: false, reason: 'Typeloom is still loading. Try again in a moment.' });

/** The check brings most of graphql-js, which the first picture does not need. */
export function supplyEditCheck(loaded: EditCheck): void {
  check = loaded;
}

/** The one store. It holds a blank until the first design is opened, before anything is drawn. */
export const design = createDesignStore(
  { id: '', name: '', files: [], positions: new Map() },
  (model, edit) => check(model, edit),
);

export function useDesign<T>(select: (state: DesignState) => T): T {
  return useStore(design, select);
}
