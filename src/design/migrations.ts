type Stored = Readonly<Record<string, unknown>>;

/** The first takes format 1 to format 2, and so on. Add one, and a fixture, with each change to what is saved. */
const MIGRATIONS: readonly ((old: Stored) => Stored)[] = [
  ({ advice, dialect, ...rest }) => ({ ...rest, settings: { advice, dialect } }),
  (old) => ({ ...old, level: 'everything' }),
];

export const VERSION = MIGRATIONS.length + 1;

export function migrate(stored: Stored, version: number): Stored {
  return MIGRATIONS.slice(version - 1).reduce((record, step) => step(record), stored);
}
