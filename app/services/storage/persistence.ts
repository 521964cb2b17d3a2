import type { DesignStore } from '../../../src/store/designStore';

/** Asks the browser not to evict the database. Some browsers ask the user, so this waits until there is work to keep. */
export function persistAfterFirstEdit(design: DesignStore): void {
  const stop = design.subscribe(({ history }) => {
    if (history.done.length === 0) return;
    stop();
    // It is missing on pages served over plain HTTP.
    if ('storage' in navigator) navigator.storage.persist().catch(() => undefined);
  });
}
