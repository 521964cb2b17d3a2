import type { Input } from '../../src/formats/importFiles';
import { isPassedOver, SDL_NAME } from '../../src/formats/importFolder';
import { checkAmount } from '../../src/formats/limits';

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

/** The files under dropped entries, by their path. Too many are refused before any is touched. */
export async function listDropped(entries: readonly FileSystemEntry[]): Promise<[string, File][]> {
  const found = (await Promise.all(entries.map(listEntry))).flat();
  checkAmount(found.filter(({ name }) => SDL_NAME.test(name)).map(() => 0));
  return Promise.all(
    found.map(async (entry) => [
      entry.fullPath.slice(1),
      await new Promise<File>((resolve, reject) => entry.file(resolve, reject)),
    ]),
  );
}

async function listEntry(entry: FileSystemEntry): Promise<FileSystemFileEntry[]> {
  if (entry.isFile) return [entry as FileSystemFileEntry];
  const reader = (entry as FileSystemDirectoryEntry).createReader();
  const found: FileSystemFileEntry[] = [];
  for (;;) {
    const batch = await new Promise<FileSystemEntry[]>((resolve, reject) =>
      reader.readEntries(resolve, reject),
    );
    if (batch.length === 0) return found;
    found.push(...(await Promise.all(batch.filter(({ name }) => !isPassedOver(name)).map(listEntry))).flat());
  }
}
