import type { Design } from '../../src/formats/savedDesign';
import { findPart } from '../../src/model/coordinates';
import { designOf } from '../../src/store/state';
import { messageOf } from '../../src/text/wording';
import { resetCanvas } from '../canvas/canvasStore';
import { RECORD_SHOP, type Template } from '../examples/examples';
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
  const kept = unsaved.get(id);
  const bookmark = kept ? undefined : (await listBookmarks()).find((entry) => entry.id === id);
  await switchTo(kept ?? (await readDesign(id)), bookmark);
}

export async function openTemplate(template: Template): Promise<void> {
  const names = new Set([design.getState(), ...(await listOtherDesigns())].map(({ name }) => name));
  let { name } = template;
  for (let copy = 2; names.has(name); copy++) name = `${template.name} ${copy}`;
  await switchTo({ ...template, name, id: newId() });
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

/** `crypto.randomUUID` is missing on pages served over plain HTTP. */
function newId(): string {
  return Array.from(crypto.getRandomValues(new Uint32Array(3)), (part) => part.toString(36)).join('-');
}
