import type { DesignFile } from './design';

/** What `GET api/files` answers. It is between the command and the app of one build, and no public surface. */
export interface Served {
  /** The same for the same paths. */
  readonly id: string;
  readonly name: string;
  /** Rises when something changes on disk. `GET api/version` gives it alone. */
  readonly version: number;
  readonly files: readonly DesignFile[];
  readonly layout: string | undefined;
  readonly notes: readonly string[];
}
