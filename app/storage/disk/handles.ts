import type { DesignFile } from '../../../src/formats/importFiles';
import type { FileChange } from '../../../src/formats/reconcile';
import { decodeText, encodeText } from '../../../src/text/encoding';
import type { Link } from './link';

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

/** A file that cannot be read just now is taken to be as it was. */
export function readHandles({ base, handles }: Link): Promise<DesignFile[]> {
  const read = async (file: DesignFile): Promise<DesignFile> => {
    const handle: Handle | undefined = handles.get(file.name);
    if (!handle || ((await handle.queryPermission?.({ mode: 'read' })) ?? 'granted') !== 'granted')
      return file;
    return { ...file, ...decodeText(new Uint8Array(await (await handle.getFile()).arrayBuffer())) };
  };
  return Promise.all(base.map((file) => read(file).catch(() => file)));
}

/** Resolves to whether the file was written. The browser swaps it in whole. */
export async function writeHandle({ handles }: Link, file: DesignFile): Promise<boolean> {
  try {
    const stream = await handles.get(file.name)?.createWritable();
    await stream?.write(encodeText(file).bytes);
    await stream?.close();
    return stream !== undefined;
  } catch {
    return false;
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
