import type { problemsAt } from '../../commands/fixCommands';

/** The quick fixes come with the Problems panel's chunk. If that fails to load, a notice says so, and menus do without. */
export async function loadQuickFixes(coordinate: string): Promise<ReturnType<typeof problemsAt>> {
  const fixes = await import('../../commands/fixCommands').catch(() => undefined);
  return fixes?.problemsAt(coordinate) ?? [];
}
