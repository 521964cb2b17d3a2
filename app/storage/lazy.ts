import type * as Storage from './services';

/** The code that opens, lists and saves designs, which the first picture of a first visit does not need. */
export function storage(): Promise<typeof Storage> {
  return import('./services');
}
