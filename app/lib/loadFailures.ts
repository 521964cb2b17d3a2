// A browser remembers that a module failed to load for as long as the page lives, so only a reload brings it.

const failures = new WeakSet<object>();

/** Whether a dynamic import threw this error. */
export function isLoadFailure(error: unknown): boolean {
  return error instanceof Error && failures.has(error);
}

export function watchLoadFailures(onFailure: () => void): void {
  addEventListener('vite:preloadError', ({ payload }) => {
    failures.add(payload);
    onFailure();
  });
}
