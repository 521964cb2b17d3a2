import * as v from 'valibot';

export const versionRecord = v.object({
  designId: v.string(),
  /** In milliseconds since 1970. No two versions of a design have the same. */
  time: v.number(),
  /** Only a version that the user kept has one. */
  name: v.optional(v.string()),
  /** Why it was kept, such as "Before a large deletion". */
  reason: v.string(),
  /** The characters of its text. */
  size: v.number(),
  /** The same for the same files. */
  hash: v.number(),
  types: v.number(),
});

/** What the list shows of a version. Its files and positions are stored apart. */
export type Version = v.InferOutput<typeof versionRecord>;

/** The most text, in characters, that the versions of all designs have together. */
export const MOST_VERSION_SIZE = 100_000_000;

export function sizeOf(versions: readonly Version[]): number {
  return versions.reduce((sum, { size }) => sum + size, 0);
}
