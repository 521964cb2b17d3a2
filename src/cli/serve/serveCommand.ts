import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { createServer, type Server } from 'node:http';
import { messageOf } from '../../text/wording';
import { type Terminal, UsageError } from '../terminal';
import { Folder } from './Folder';
import { createHandler } from './handler';
import { Roots } from './Roots';

/** A browser keeps its storage by port, so the designer should always be found at the same one. */
export const DEFAULT_PORT = 4790;
const MOST_TRIES = 50;

/** Resolves to the listening server once its URL is printed. */
export async function serveCommand(
  paths: readonly string[],
  { port, 'no-open': staysClosed }: { port?: string | undefined; 'no-open'?: boolean | undefined },
  terminal: Terminal,
  appFolder: string,
): Promise<Server> {
  if (port !== undefined && !(/^\d+$/.test(port) && Number(port) < 65536))
    throw new UsageError('--port must be a number from 0 to 65535.');
  const roots = await Roots.of(paths);
  const folder = roots && new Folder(roots);
  const token = randomBytes(24).toString('base64url');
  try {
    const served = await folder?.read();
    served?.notes.forEach(terminal.note);
    if (served?.files.length === 0 && !roots?.all.some(({ isFolder }) => isFolder))
      throw new UsageError('There is no schema to serve.');
    const server = createServer(createHandler(appFolder, folder, token)).on('close', () => folder?.close());
    const taken = await listen(server, port === undefined ? undefined : Number(port));
    if (port === undefined && taken !== DEFAULT_PORT)
      terminal.note(
        `Port ${DEFAULT_PORT} is in use, so this is ${taken}. A browser stores designs by port: those of ${DEFAULT_PORT} are not seen here.`,
      );
    const url = `http://127.0.0.1:${taken}/${folder ? `?token=${token}` : ''}`;
    terminal.out(`${url}\n`);
    if (!staysClosed) void openBrowser(url, terminal);
    return server;
  } catch (error) {
    folder?.close();
    throw error;
  }
}

async function listen(server: Server, chosen: number | undefined): Promise<number> {
  for (let port = chosen ?? DEFAULT_PORT; ; port++) {
    try {
      await once(server.listen(port, '127.0.0.1'), 'listening');
      const address = server.address();
      return typeof address === 'object' && address ? address.port : port;
    } catch (error) {
      const isInUse = error instanceof Error && 'code' in error && error.code === 'EADDRINUSE';
      if (!isInUse || chosen !== undefined || port >= DEFAULT_PORT + MOST_TRIES)
        throw new UsageError(
          `Cannot listen on port ${port}: ${isInUse ? 'it is in use.' : messageOf(error)} Choose another with --port.`,
        );
    }
  }
}

async function openBrowser(url: string, terminal: Terminal): Promise<void> {
  const explain = (): void => terminal.note('No browser could be started. Open the URL above.');
  try {
    (await (await import('open')).default(url)).on('error', explain);
  } catch {
    explain();
  }
}
