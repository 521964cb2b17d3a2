import { saveNow } from '../storage/autosave';
import { notify } from './notices';

// A browser remembers that a module failed to load for as long as the page lives, so only a reload brings it.

const failures = new WeakSet<object>();

export function isLoadFailure(error: unknown): boolean {
  return error instanceof Error && failures.has(error);
}

export function reportLoadFailures(): void {
  addEventListener('vite:preloadError', ({ payload }) => {
    failures.add(payload);
    offerReload('A part of Typeloom could not be loaded. Your design is unharmed.');
  });
}

export function offerReload(message: string): void {
  notify('error', message, { action: { label: 'Reload the page', run: reloadSafely } });
}

/** Reloads, unless that would lose work or leave the user without a page. */
export async function reloadSafely(): Promise<void> {
  const answer = await fetch(location.href, { method: 'HEAD', cache: 'no-store' }).catch(() => undefined);
  if (!answer?.ok)
    offerReload('Typeloom’s server is out of reach, so the page was not reloaded. You can go on working.');
  else if (await saveNow()) location.reload();
  else
    notify('refusal', 'The design is not saved, so the page was not reloaded. Export it, and then reload.');
}
