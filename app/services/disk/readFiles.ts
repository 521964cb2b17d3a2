import type { FileWithHandle } from 'browser-fs-access';
import { isIgnoredName, SDL_NAME } from '../../../src/design/fileNames';
import { checkAmount } from '../../../src/design/limits';
import type { Input } from '../../../src/importing/importFiles';
import { noteSkipped } from '../../../src/importing/importFolder';

export async function bytesOf(file: File): Promise<Uint8Array> {
  return new Uint8Array(await file.arrayBuffer());
}

export async function readInputs(files: readonly File[]): Promise<Input[]> {
  checkAmount(files.map(({ size }) => size));
  return Promise.all(files.map(async (file) => ({ name: file.name, content: await bytesOf(file) })));
}

/** Closing the system's picker is no failure. */
export function isPickerClosed(error: unknown): boolean {
  return error instanceof DOMException && error.name === 'AbortError';
}

/** A folder's files by their path, which starts with its name, and notes on what could not be read. */
export interface Listing {
  readonly files: readonly (readonly [string, FileWithHandle])[];
  readonly notes: readonly string[];
}

/** A file or a folder, whichever of the browser's two APIs it came through. */
type Entry = { readonly name: string } & (
  { readonly open: () => Promise<FileWithHandle> } | { readonly list: () => Promise<Entry[]> }
);

export function listDropped(entries: readonly FileSystemEntry[]): Promise<Listing> {
  return listEntries(entries.map(fromDropped));
}

export function listPicked(folder: FileSystemDirectoryHandle): Promise<Listing> {
  return listEntries([fromHandle(folder)]);
}

/** Too many files are refused before any is touched. One that cannot be read does not stop the rest. */
async function listEntries(tops: readonly Entry[]): Promise<Listing> {
  const [folders, files]: [string[], string[]] = [[], []];
  const leaveOut = (path: string, paths: string[]): never[] => {
    paths.push(path);
    return [];
  };
  const walk = async (
    entry: Entry,
    path: string,
  ): Promise<{ path: string; open: () => Promise<FileWithHandle> }[]> => {
    if ('open' in entry) return [{ path, open: entry.open }];
    const children = await entry.list().catch(() => leaveOut(path, folders));
    const wanted = children.filter(({ name }) => !isIgnoredName(name));
    return (await Promise.all(wanted.map((child) => walk(child, `${path}/${child.name}`)))).flat();
  };
  const found = (await Promise.all(tops.map((entry) => walk(entry, entry.name)))).flat();
  checkAmount(found.filter(({ path }) => SDL_NAME.test(path)).map(() => 0));
  const opened = await Promise.all(
    found.map(({ path, open }) =>
      open().then(
        (file) => [[path, file] as const],
        () => leaveOut(path, files),
      ),
    ),
  );
  return {
    files: opened.flat(),
    notes: [
      ...noteSkipped('folders that cannot be read', folders),
      ...noteSkipped('files that cannot be opened', files),
    ],
  };
}

function fromDropped(entry: FileSystemEntry): Entry {
  const { name } = entry;
  if (entry.isFile)
    return {
      name,
      open: () => new Promise((resolve, reject) => (entry as FileSystemFileEntry).file(resolve, reject)),
    };
  const list = async (): Promise<Entry[]> => {
    const reader = (entry as FileSystemDirectoryEntry).createReader();
    const children: Entry[] = [];
    for (;;) {
      const batch = await new Promise<FileSystemEntry[]>((resolve, reject) =>
        reader.readEntries(resolve, reject),
      );
      if (batch.length === 0) return children;
      children.push(...batch.map(fromDropped));
    }
  };
  return { name, list };
}

function fromHandle(handle: FileSystemDirectoryHandle | FileSystemFileHandle): Entry {
  const { name } = handle;
  if (handle.kind === 'file')
    return { name, open: async () => Object.assign(await handle.getFile(), { handle }) };
  const list = async (): Promise<Entry[]> => {
    const children: Entry[] = [];
    for await (const child of handle.values()) children.push(fromHandle(child));
    return children;
  };
  return { name, list };
}
