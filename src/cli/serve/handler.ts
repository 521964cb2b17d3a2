import { timingSafeEqual } from 'node:crypto';
import type { IncomingMessage, RequestListener } from 'node:http';
import sirv from 'sirv';
import * as v from 'valibot';
import { writeLayoutFile } from '../../design/designFile';
import { FormatError } from '../../design/FormatError';
import { MAX_BYTES } from '../../design/limits';
import { designFile, restoreLayout } from '../../design/savedDesign';
import { createMutex } from '../../lib/mutex';
import { messageOf } from '../../text/wording';
import type { Folder } from './Folder';
import { HttpError } from './HttpError';

const HEADERS = new Map([
  ['Content-Security-Policy', "frame-ancestors 'none'"],
  ['Cross-Origin-Resource-Policy', 'same-origin'],
  ['Referrer-Policy', 'no-referrer'],
  ['X-Content-Type-Options', 'nosniff'],
  ['Cache-Control', 'no-cache'],
]);

const changes = v.array(
  v.object({ name: v.string(), before: v.optional(designFile), after: v.optional(designFile) }),
);

/** Serves the built app to this machine's browser, and under `/api/` the files to whoever has the token. */
export function createHandler(appFolder: string, folder: Folder | undefined, token: string): RequestListener {
  const serveApp = sirv(appFolder, { etag: true });
  const exclusively = createMutex();

  async function answer(request: IncomingMessage): Promise<unknown> {
    const [given, wanted] = [
      Buffer.from(request.headers.authorization ?? ''),
      Buffer.from(`Bearer ${token}`),
    ];
    if (given.length !== wanted.length || !timingSafeEqual(given, wanted))
      throw new HttpError(401, 'The token is missing or out of date. Open the URL that `typeloom` printed.');
    const route = folder && `${request.method ?? ''} ${request.url ?? ''}`;
    if (route === 'GET /api/version') return folder?.watcher.version();
    const body = request.method === 'POST' ? await readJson(request) : undefined;
    // One at a time, or a read could see half a save, and two saves could both pass their check.
    return exclusively((): unknown => {
      if (route === 'GET /api/files') return folder?.read();
      if (route === 'POST /api/layout') return folder?.writeLayout(writeLayoutFile(restoreLayout(body)));
      if (route !== 'POST /api/files') throw new HttpError(404, 'There is no such route.');
      return folder?.write(v.parse(changes, body));
    });
  }

  return (request, response) => {
    const send = (status: number, body: unknown): void => {
      response
        .writeHead(status, { 'Content-Type': 'application/json', 'Cache-Control': 'no-store' })
        .end(JSON.stringify(body ?? null));
    };
    response.setHeaders(HEADERS);
    if (!isLocal(request))
      send(403, 'Only this machine’s own pages may ask. Open the URL that `typeloom` printed.');
    else if (!request.url?.startsWith('/api/')) serveApp(request, response);
    else
      answer(request).then(
        (body) => send(200, body),
        (error: unknown) => send(statusOf(error), messageOf(error)),
      );
  };
}

/** A foreign Host is a DNS name that was pointed here, and a foreign Origin is another site's page. */
function isLocal({ headers: { host, origin }, socket }: IncomingMessage): boolean {
  const hosts = ['127.0.0.1', 'localhost'].map(
    (name) => new URL(`http://${name}:${socket.localPort ?? ''}`).host,
  );
  return hosts.includes(host ?? '') && (origin === undefined || origin === `http://${host ?? ''}`);
}

function statusOf(error: unknown): number {
  if (error instanceof HttpError) return error.status;
  return error instanceof FormatError || error instanceof SyntaxError || v.isValiError(error) ? 400 : 500;
}

async function readJson(request: IncomingMessage): Promise<unknown> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of request as AsyncIterable<Buffer>) {
    // A save has each text twice, and JSON's escapes on top.
    if ((size += chunk.length) > 3 * MAX_BYTES)
      throw new HttpError(413, 'This is more than a design can be.');
    chunks.push(chunk);
  }
  return JSON.parse(Buffer.concat(chunks).toString());
}
