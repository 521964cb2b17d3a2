import { directoryOpen, fileOpen, type FileWithHandle } from 'browser-fs-access';
import { isIgnoredName } from '../../../src/design/fileNames';
import { FormatError } from '../../../src/design/FormatError';
import { unpackDesign } from '../../../src/design/shareLink';
import { type Imported, importFiles } from '../../../src/importing/importFiles';
import { type Candidate, requireFromFolder } from '../../../src/importing/importFolder';
import { writeQuery } from '../../../src/importing/introspection/query';
import { messageOf } from '../../../src/text/wording';
import { afterPaint } from '../../lib/afterPaint';
import { findHandle } from '../../services/disk/handles';
import {
  bytesOf,
  isPickerClosed,
  listDropped,
  type Listing,
  listPicked,
  readInputs,
} from '../../services/disk/readFiles';
import { DEFAULT_FILE } from '../../services/examples/examples';
import { GALLERY } from '../../services/examples/gallery';
import { diskLink, library } from '../../services/services';
import { newLink } from '../../services/storage/links';
import { pick } from '../../state/dialogs';
import { notify } from '../../state/notices';
import { withProgress } from '../../state/progress';
import { copyText } from './clipboard';

const LONG_TEXT = 2_000_000;

/** Files on disk, by their name in the design. */
type Sources = readonly (readonly [string, FileWithHandle])[];

// Each of these opens a new design, or says why not and leaves the open one untouched.

export async function openImported(
  name: string,
  { files, notes, design }: Imported,
  sources?: Sources,
): Promise<void> {
  // Parsing holds up the page, so for a long one the progress must be on the screen first.
  if (files.reduce((sum, { text }) => sum + text.length, 0) > LONG_TEXT) await afterPaint();
  await library.openNew(design ?? { name, files, positions: new Map() });
  if (sources && !design) {
    // What was converted has another name than its source, which is so never written to.
    const handles = new Map(
      files.flatMap((file) => {
        const [only, twin] = sources.filter(([path]) => path === file.name);
        return only?.[1].handle && !twin ? [[file.name, only[1].handle] as const] : [];
      }),
    );
    void diskLink.set(newLink(files, handles));
  }
  if (notes.length > 0) notify('note', 'Opened, with these notes:', { details: notes });
}

export async function openText(text: string): Promise<void> {
  const packed = /^\s*(?:https?:\S*)?#design=(\S*)\s*$/.exec(text)?.[1];
  if (packed !== undefined) return reportingFailure(() => library.openNew(unpackDesign(packed)));
  await reportingFailure(() =>
    openImported('Pasted schema', importFiles([{ name: DEFAULT_FILE, content: text }])),
  );
}

export async function openFiles(files: readonly File[]): Promise<void> {
  await reportingFailure(async () => {
    await openImported(
      files[0]?.name.replace(/(.)\.[^.]*$/, '$1') ?? '',
      importFiles(await readInputs(files)),
      files.map((file) => [file.name, file]),
    );
  });
}

/** Takes files by their path, which starts with the folder's name. */
async function openFolder(listing: Promise<Listing>): Promise<void> {
  await reportingFailure(async () => {
    const { files, notes } = await listing;
    const tops = new Set(files.map(([path]) => path.split('/', 1)[0]));
    const [folder = 'The folder'] = tops;
    const sources = files.map(
      ([path, file]) => [tops.size === 1 ? path.slice(folder.length + 1) : path, file] as const,
    );
    const candidates = sources
      .map(([name, file]): Candidate => ({ name, size: file.size, read: () => bytesOf(file) }))
      .filter(({ name }) => !name.split('/').some(isIgnoredName));
    const chosen = await requireFromFolder(folder, candidates, notes);
    const imported = importFiles(chosen.inputs);
    await openImported(folder, { ...imported, notes: [...chosen.notes, ...imported.notes] }, sources);
  });
}

export function pickExample(): void {
  pick(
    'Example to open',
    GALLERY.map(({ design, shows }) => ({
      label: design.name,
      detail: shows,
      run: () => library.openNew(design),
    })),
    '',
  );
}

export function chooseFiles(): Promise<void> {
  return reportingFailure(async () => openFiles(await fileOpen({ multiple: true })));
}

export function chooseFolder(): Promise<void> {
  // The library gives up at the first entry that it cannot read, so it serves only browsers without this picker.
  const { showDirectoryPicker } = window as {
    showDirectoryPicker?: () => Promise<FileSystemDirectoryHandle>;
  };
  if (showDirectoryPicker && self === top) return openFolder(showDirectoryPicker().then(listPicked));
  const chosen = directoryOpen({ recursive: true, skipDirectory: ({ name }) => isIgnoredName(name) });
  return openFolder(
    chosen.then((entries) => ({
      files: entries.flatMap((entry) =>
        entry instanceof File ? [[entry.webkitRelativePath, entry] as const] : [],
      ),
      notes: [],
    })),
  );
}

export async function openDropped(
  entries: readonly FileSystemEntry[],
  files: readonly File[],
  handles: readonly (FileSystemHandle | null | undefined)[],
): Promise<void> {
  const withHandle = async ([path, file]: readonly [string, File]): Promise<
    readonly [string, FileWithHandle]
  > => [path, Object.assign(file, { handle: await findHandle(handles, path) })];
  if (entries.some(({ isDirectory }) => isDirectory))
    return openFolder(
      listDropped(entries).then(async (found) => ({
        ...found,
        files: await Promise.all(found.files.map(withHandle)),
      })),
    );
  return openFiles(
    (await Promise.all(files.map((file) => withHandle([file.name, file])))).map(([, file]) => file),
  );
}

export async function reportingFailure(open: () => Promise<void>): Promise<void> {
  try {
    await withProgress('Opening…', open);
  } catch (error) {
    if (isPickerClosed(error)) return;
    const wantsQuery = error instanceof FormatError && error.remedy !== undefined;
    const action = wantsQuery
      ? { label: 'Copy the full introspection query', run: () => copyText(writeQuery(), 'Copied the query.') }
      : undefined;
    notify(
      'error',
      `Nothing was opened. ${error instanceof FormatError ? '' : 'It could not be read: '}${messageOf(error)}`,
      { action },
    );
  }
}
