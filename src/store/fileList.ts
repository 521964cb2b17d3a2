import type { DesignFile } from '../design/design';
import { SDL_NAME } from '../design/fileNames';
import { MAX_FILES } from '../design/limits';
import { Refusal } from '../edits/edit';

/** A change to a design's list of files. It never changes a file's text, and may throw a `Refusal`. */
export type FileListEdit = (files: readonly DesignFile[]) => {
  readonly files: readonly DesignFile[];
  readonly show?: string;
};

function checkFileName(files: readonly DesignFile[], typed: string): string {
  const path = typed.trim().replaceAll('\\', '/');
  const name = SDL_NAME.test(path) ? path : `${path}.graphql`;
  if (path.split('/').some((step) => step === '' || step.startsWith('.') || /[<>:"|?*\p{Cc}]/u.test(step))) {
    throw new Refusal(
      'A file name is a path such as `orders.graphql` or `shop/orders.graphql`, with no part that starts with a dot.',
    );
  }
  // Many disks do not tell capitals apart.
  if (files.some((file) => file.name.toLowerCase() === name.toLowerCase()))
    throw new Refusal(`There is already a file named \`${name}\`. Choose another name.`);
  return name;
}

export function addFile(typed: string): FileListEdit {
  return (files) => {
    if (files.length >= MAX_FILES) throw new Refusal(`A design can have ${MAX_FILES} files at most.`);
    const name = checkFileName(files, typed);
    return { files: [...files, { name, text: '', encoding: 'UTF-8' }], show: name };
  };
}

export function renameFile(old: string, typed: string): FileListEdit {
  return (files) => {
    const name = checkFileName(
      files.filter((file) => file.name !== old),
      typed,
    );
    return { files: files.map((file) => (file.name === old ? { ...file, name } : file)), show: name };
  };
}

export function deleteFile(name: string): FileListEdit {
  return (files) => {
    if (files.length === 1) throw new Refusal('A design needs at least one file.');
    return { files: files.filter((file) => file.name !== name) };
  };
}
