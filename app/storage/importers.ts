import type * as Opening from './opening';

/** The code that reads files, which the first picture does not need. */
export function importers(): Promise<typeof Opening> {
  return import('./opening');
}
