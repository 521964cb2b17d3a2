import type { Layout } from '../../../src/design/design';
import { saveLayout } from '../../../src/design/savedDesign';
import type { Served } from '../../../src/design/served';
import { listNames } from '../../../src/text/wording';
import { deletedNames, type Disk } from './disk';

/** The `typeloom` command that has served this page. Each call throws the server's own message. */
export interface Server extends Disk {
  /** Without a token, the page was not opened on files. */
  readonly hasToken: boolean;
  /** The id of the paths that it serves, once it has answered. */
  readonly id: () => string | undefined;
  readonly read: () => Promise<Served>;
  /** Rises when something changes on disk. */
  readonly version: () => Promise<number>;
  /** Resolves to the layout file's name. */
  readonly writeLayout: (layout: Layout) => Promise<string>;
}

export function createServer(token: string | null): Server {
  let id: string | undefined;

  /** With a body it is a POST. */
  async function ask<T>(route: 'files' | 'version' | 'layout', body?: unknown): Promise<T> {
    const response = await fetch(`api/${route}`, {
      headers: { Authorization: `Bearer ${token ?? ''}`, 'Content-Type': 'application/json' },
      ...(body !== undefined && { method: 'POST', body: JSON.stringify(body) }),
    }).catch(() => {
      throw new Error('`typeloom` is no longer running. Start it again, and open the URL that it prints.');
    });
    const answer: unknown = await response.json();
    if (!response.ok) throw new Error(String(answer));
    return answer as T;
  }

  return {
    hasToken: token !== null,
    id: () => id,
    async read() {
      const served = await ask<Served>('files');
      id = served.id;
      return served;
    },
    async write(changes) {
      const notes = await ask<string[]>('files', changes);
      const gone = deletedNames(changes);
      return { saved: changes, notes: gone.length > 0 ? [...notes, `Deleted ${listNames(gone)}.`] : notes };
    },
    version: () => ask('version'),
    writeLayout: (layout) => ask('layout', saveLayout(layout)),
  };
}
