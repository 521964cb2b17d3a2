import { FormatError } from '../../src/formats/FormatError';
import { checkSize, importFiles, type Input } from '../../src/formats/importFiles';
import type { Design } from '../../src/formats/savedDesign';
import { findPart } from '../../src/model/coordinates';
import { designOf } from '../../src/store/state';
import { messageOf } from '../../src/text/wording';
import { resetCanvas } from '../canvas/canvasStore';
import { DEFAULT_FILE, RECORD_SHOP, type Template } from '../examples/examples';
import { clearNotices, notify } from '../shell/notices';
import { design } from '../store';
import { saveNow, trackOpened } from './autosave';
import { type Bookmark, listBookmarks, readDesign } from './database';

/** Designs that storage would not take. They stay within reach until the page closes. */
const unsaved = new Map<string, Design>();

/** Opens the design that was open last, or the example on a first visit. */
export async function openFirstDesign(): Promise<void> {
  let stored: [Design, Bookmark] | undefined;
  try {
    const [last] = await listBookmarks();
    stored = last && [await readDesign(last.id), last];
  } catch (error) {
    notify('error', `Your last design could not be opened, and is left as it is. ${messageOf(error)}`);
  }
  show(stored?.[0] ?? { ...RECORD_SHOP, id: newId() }, stored?.[1]);
}

/** The other designs, the one opened last first. */
export async function listOtherDesigns(): Promise<Pick<Bookmark, 'id' | 'name'>[]> {
  const stored = await listBookmarks().catch(() => []);
  const all = [...unsaved.values(), ...stored.filter(({ id }) => !unsaved.has(id))];
  return all.filter(({ id }) => id !== design.getState().id);
}

export async function openStored(id: string): Promise<void> {
  await reportingFailure(async () => {
    const kept = unsaved.get(id);
    const bookmark = kept ? undefined : (await listBookmarks()).find((entry) => entry.id === id);
    await switchTo(kept ?? (await readDesign(id)), bookmark);
  });
}

export async function openTemplate(template: Template): Promise<void> {
  const names = new Set([design.getState(), ...(await listOtherDesigns())].map(({ name }) => name));
  let { name } = template;
  for (let copy = 2; names.has(name); copy++) name = `${template.name} ${copy}`;
  await switchTo({ ...template, name, id: newId() });
}

export async function openText(text: string): Promise<void> {
  await reportingFailure(() => openInputs('Pasted schema', [{ name: DEFAULT_FILE, content: text }]));
}

export async function openFiles(files: readonly File[]): Promise<void> {
  await reportingFailure(async () => {
    checkSize(files.reduce((sum, { size }) => sum + size, 0));
    const read = async (file: File): Promise<Input> => ({
      name: file.name,
      content: new Uint8Array(await file.arrayBuffer()),
    });
    await openInputs(files[0]?.name.replace(/(.)\.[^.]*$/, '$1') ?? '', await Promise.all(files.map(read)));
  });
}

async function openInputs(name: string, inputs: readonly Input[]): Promise<void> {
  const { files, notes } = importFiles(inputs);
  await openTemplate({ name, files, positions: new Map() });
  if (notes.length > 0) notify('note', 'Opened, with these changes:', notes);
}

async function switchTo(next: Design, bookmark?: Bookmark): Promise<void> {
  const isSaved = await saveNow();
  const leaving = design.getState();
  if (isSaved) unsaved.delete(leaving.id);
  else unsaved.set(leaving.id, designOf(leaving));
  clearNotices();
  show(next, bookmark);
}

function show(next: Design, bookmark?: Bookmark): void {
  resetCanvas(bookmark?.viewport);
  design.open(next);
  if (bookmark) {
    const { model } = design.getState();
    if (next.files.some(({ name }) => name === bookmark.activeFile)) design.showFile(bookmark.activeFile);
    design.select(
      bookmark.selection.filter((coordinate) => findPart(model, coordinate)),
      'canvas',
    );
  }
  trackOpened(bookmark !== undefined);
}

async function reportingFailure(open: () => Promise<void>): Promise<void> {
  try {
    await open();
  } catch (error) {
    notify(
      'error',
      `Nothing was opened. ${error instanceof FormatError ? '' : 'It could not be read: '}${messageOf(error)}`,
    );
  }
}

/** `crypto.randomUUID` is missing on pages served over plain HTTP. */
function newId(): string {
  return Array.from(crypto.getRandomValues(new Uint32Array(3)), (part) => part.toString(36)).join('-');
}
