import type { DesignFile } from '../../../src/design/design';
import type { FileChange } from '../../../src/design/reconcile';
import { encodeText } from '../../../src/text/encoding';
import { listNames, messageOf } from '../../../src/text/wording';
import type { Link } from '../storage/links';
import { deletedNames, type Disk, type Written } from './disk';

type Asking = (options: { mode: 'read' | 'readwrite' }) => Promise<PermissionState>;

/** Only Chromium's handles have these, and only they lead to the user's own files. */
type Handle = FileSystemFileHandle & {
  readonly queryPermission?: Asking;
  readonly requestPermission?: Asking;
};

/** It must follow the user's key or click at once, since the browser may ask. */
export async function askToWrite({ handles }: Link, changes: readonly FileChange[]): Promise<void> {
  for (const { name } of changes) {
    const handle: Handle | undefined = handles.get(name);
    await handle?.requestPermission?.({ mode: 'readwrite' }).catch(() => undefined);
  }
}

/** The files that the browser has handles of. What it cannot write in place goes to `download`. */
export function handlesDisk(link: Link, download: (files: readonly DesignFile[]) => void): Disk {
  return {
    read: async () => ({ files: await readHandles(link) }),
    write: (changes) => writeHandles(link, changes, download),
  };
}

/** A file that cannot be read just now is taken to be as it was. */
async function readHandles({ base, handles }: Link): Promise<DesignFile[]> {
  // It is in the importers' chunk, with the tables for guessing a code page.
  const { decodeText } = await import('../../../src/text/decodeText');
  const read = async (file: DesignFile): Promise<DesignFile> => {
    const handle: Handle | undefined = handles.get(file.name);
    if (!handle || ((await handle.queryPermission?.({ mode: 'read' })) ?? 'granted') !== 'granted')
      return file;
    return { ...file, ...decodeText(new Uint8Array(await (await handle.getFile()).arrayBuffer())) };
  };
  return Promise.all(base.map((file) => read(file).catch(() => file)));
}

async function writeHandles(
  { handles }: Link,
  changes: readonly FileChange[],
  download: (files: readonly DesignFile[]) => void,
): Promise<Written> {
  const files = changes.flatMap(({ after }) => after ?? []);
  const { written, failure } = await writeAll(files, handles);
  const rest = files.filter(({ name }) => !written.includes(name));
  if (rest.length > 0) download(rest);
  const [names, gone] = [rest.map(({ name }) => name), deletedNames(changes)];
  return {
    // A file whose write was refused is as it was on disk, and so still unsaved.
    saved: changes.filter(({ name }) => !handles.has(name) || !names.includes(name)),
    notes: [
      ...(failure === undefined ? [] : [failure]),
      ...(rest.length > 0
        ? [`The browser would not write ${listNames(names)} in place, so you have a download instead.`]
        : []),
      ...(gone.length > 0 ? [`The browser cannot delete ${listNames(gone)}.`] : []),
    ],
  };
}

/** The browser keeps what is written aside until its stream is closed, so none is closed before all are written. */
async function writeAll(
  files: readonly DesignFile[],
  handles: Link['handles'],
): Promise<{ written: string[]; failure?: string }> {
  const streams = new Map<string, FileSystemWritableFileStream>();
  const written: string[] = [];
  let name = '';
  try {
    for (const file of files) {
      ({ name } = file);
      const stream = await handles.get(name)?.createWritable();
      if (stream) streams.set(name, stream);
      await stream?.write(encodeText(file).bytes);
    }
    for (name of streams.keys()) {
      await streams.get(name)?.close();
      written.push(name);
    }
    return { written };
  } catch (error) {
    await Promise.allSettled([...streams.values()].map((stream) => stream.abort()));
    return { written, failure: `\`${name}\` could not be written: ${messageOf(error)}` };
  }
}

/** The handle of a file among dropped files and folders, by a path that starts with one of their names. */
export async function findHandle(
  dropped: readonly (FileSystemHandle | null | undefined)[],
  path: string,
): Promise<FileSystemFileHandle | undefined> {
  const [top, ...steps] = path.split('/');
  let handle = dropped.find((candidate) => candidate?.name === top);
  for (const [index, step] of steps.entries()) {
    if (!(handle && handle instanceof FileSystemDirectoryHandle)) return undefined;
    handle = await (
      index < steps.length - 1 ? handle.getDirectoryHandle(step) : handle.getFileHandle(step)
    ).catch(() => undefined);
  }
  return handle && handle instanceof FileSystemFileHandle ? handle : undefined;
}
