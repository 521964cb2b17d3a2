export const LEVELS = ['breaking', 'dangerous', 'safe'] as const;
export type Level = (typeof LEVELS)[number];

/** One difference between two schemas. Plain data, since it comes from a worker. */
export interface Change {
  readonly level: Level;
  readonly coordinate: string;
  /** What has changed and why it matters. Names in it stand in backticks. */
  readonly message: string;
  readonly effect: 'added' | 'changed' | 'removed';
  readonly restoreInfo?: RestoreInfo | undefined;
}

/** What it takes to keep a removed member as a deprecated one. */
export interface RestoreInfo {
  readonly source: string;
  /** The coordinate of the member that has taken its place, as after a rename. */
  readonly successor: string | undefined;
  /** The siblings that stood above it, the nearest first, up to one that is still there. */
  readonly above: readonly string[];
}

export interface Comparison {
  /** The breaking ones first. */
  readonly changes: readonly Change[];
  /** Definitions that differ, but have a syntax error on one side. */
  readonly unread: readonly string[];
}

export const NO_DIFFERENCE: Comparison = { changes: [], unread: [] };

export function changed(level: Level, coordinate: string, message: string): Change {
  return { level, coordinate, message, effect: 'changed' };
}

export function countLevel(changes: readonly Change[], level: Level): number {
  return changes.filter((change) => change.level === level).length;
}

/** "1 breaking · 0 dangerous · 3 safe". */
export function tally(changes: readonly Change[]): string {
  return LEVELS.map((level) => `${countLevel(changes, level)} ${level}`).join(' · ');
}
