import { useStore } from 'zustand';
import { checkEdit } from '../../src/diagnostics/checkEdit';
import { createDesignStore } from '../../src/store/designStore';
import type { DesignState } from '../../src/store/state';

/** The one store. It holds a blank until the first design is opened, before anything is drawn. */
export const design = createDesignStore({ id: '', name: '', files: [], positions: new Map() }, checkEdit);

export function useDesign<T>(select: (state: DesignState) => T): T {
  return useStore(design, select);
}
