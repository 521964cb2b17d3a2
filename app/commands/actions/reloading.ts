import { autosave } from '../../services/services';
import { notify } from '../../state/notices';

export function offerReload(message: string): void {
  notify('error', message, { action: { label: 'Reload the page', run: reloadSafely } });
}

/** Reloads, unless that would lose work or leave the user without a page. */
export async function reloadSafely(): Promise<void> {
  const answer = await fetch(location.href, { method: 'HEAD', cache: 'no-store' }).catch(() => undefined);
  if (!answer?.ok)
    offerReload('Typeloom’s server cannot be reached, so the page was not reloaded. You can go on working.');
  else if (await autosave.saveNow()) location.reload();
  else
    notify('refusal', 'The design is not saved, so the page was not reloaded. Export it, and then reload.');
}
