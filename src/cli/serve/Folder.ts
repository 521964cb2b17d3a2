import { constants } from 'node:fs';
import { access, readFile, stat } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { writeFile } from 'atomically';
import type { DesignFile } from '../../design/design';
import { SDL_NAME } from '../../design/fileNames';
import { FormatError } from '../../design/FormatError';
import { checkAmount } from '../../design/limits';
import type { FileChange } from '../../design/reconcile';
import type { Served } from '../../design/served';
import { importFiles, type Input } from '../../importing/importFiles';
import { type Candidate, chooseFromFolder } from '../../importing/importFolder';
import { decodeText } from '../../text/decodeText';
import { encodeText } from '../../text/encoding';
import { mergeNotes } from '../../text/mergeNotes';
import { hasBytes } from '../../text/reencoding';
import { listNames } from '../../text/wording';
import { listFolder, reading } from '../disk';
import { HttpError } from './HttpError';
import { replaceFiles } from './replaceFiles';
import type { Roots } from './Roots';
import { Watcher } from './Watcher';

/** The schema files under some roots: read, watched and written. */
export class Folder {
  readonly watcher: Watcher;
  private readonly roots: Roots;
  /** The names of the SDL files that have been served. Each stays one, whatever is typed into it. */
  private readonly known = new Set<string>();
  /** What was last made of templates, Markdown or JSON, and is in no file yet. */
  private converted: readonly DesignFile[] = [];

  constructor(roots: Roots) {
    this.roots = roots;
    this.watcher = new Watcher([...roots.all.flatMap(({ path, real }) => [path, real]), roots.layoutPath]);
  }

  read(): Promise<Served> {
    return this.watcher.whenQuiet(() => this.readNow());
  }

  private async readNow(): Promise<Served> {
    const { roots } = this;
    const version = this.watcher.version();
    const notes: string[] = [];
    const inputs = new Map<string, Input>();
    const folders = new Set([...roots.all.map(({ real }) => real), roots.layoutPath].map(dirname));
    const found = await this.findCandidates(folders, notes);
    this.watcher.watch(folders);
    for (const { root, candidates } of found) {
      const unchosen = candidates.filter(({ name }) => !root.isFolder || this.known.has(name));
      checkAmount(unchosen.map(({ size }) => size));
      const chosen = root.isFolder ? await chooseFromFolder(candidates) : { inputs: [], notes: [] };
      notes.push(...chosen.notes);
      for (const input of chosen.inputs) inputs.set(input.name, input);
      for (const { name, read } of unchosen)
        if (!inputs.has(name)) inputs.set(name, { name, content: await read() });
    }
    checkAmount([...inputs.values()].map(({ content }) => content.length));
    // Two names for one file would define its types twice.
    const places = new Set<string | undefined>();
    const files = new Map<string, DesignFile>();
    for (const input of inputs.values()) {
      const place = await roots.locate(input.name);
      for (const file of places.has(place) ? [] : this.toFiles(input, notes))
        if (file.name === input.name || !inputs.has(file.name)) files.set(file.name, file);
      places.add(place);
    }
    this.converted = [...files.values()].filter(({ name }) => !this.known.has(name));
    const layoutPath = await roots.locateLayout();
    const layout = layoutPath && (await readFile(layoutPath, 'utf8').catch(() => undefined));
    return {
      id: roots.id,
      name: roots.name,
      version,
      files: [...files.values()],
      layout,
      notes: mergeNotes(notes),
    };
  }

  /** Makes all of the changes or none. Returns notes. */
  async write(changes: readonly FileChange[]): Promise<string[]> {
    // A folder with one SDL file is read for SDL files alone, so the first takes the converted ones along.
    const along =
      this.known.size > 0
        ? []
        : this.converted.filter((file) => !changes.some(({ name }) => name === file.name));
    const all: FileChange[] = [...changes, ...along.map((after) => ({ name: after.name, after }))];
    const checkAll = (): Promise<(FileChange & { path: string })[]> =>
      Promise.all(all.map(async (change) => ({ ...change, path: await this.check(change) })));
    const checked = (await checkAll()).filter(({ name, after }) => after ?? this.known.has(name));
    const mode = await this.modeOfRenamed(changes);
    await replaceFiles(
      checked.map(({ name, after, path }) =>
        // Of a link, the link is deleted and not what it leads to.
        after
          ? { name, path, bytes: encodeText(after).bytes, mode }
          : { name, path: join(this.roots.base, name) },
      ),
      checkAll,
    );
    for (const { name, after } of checked) this.known[after ? 'add' : 'delete'](name);
    return along.length > 0
      ? [`Also wrote ${listNames(along.map(({ name }) => name))}, so that the schema stays whole.`]
      : [];
  }

  /** Returns the file's name. */
  async writeLayout(text: string): Promise<string> {
    const path = await this.roots.locateLayout();
    if (!path) throw new HttpError(403, 'Something other than a plain file has the name of the layout file.');
    await writeFile(path, text);
    return this.roots.nameOf(path);
  }

  close(): void {
    this.watcher.watch(new Set());
  }

  private async findCandidates(
    folders: Set<string>,
    notes: string[],
  ): Promise<{ root: Roots['all'][number]; candidates: Candidate[] }[]> {
    const outside: string[] = [];
    const given = this.roots.all.map(({ path }) => path);
    const found = [];
    for (const root of this.roots.all) {
      const { path } = root;
      const stats = await stat(path).catch(() => undefined);
      const own = stats
        ? [{ name: path, size: stats.size, read: () => reading(path, () => readFile(path)) }]
        : [];
      const candidates: Candidate[] = [];
      const listed = stats?.isDirectory()
        ? await listFolder(path, given, folders)
        : { candidates: own, notes: [] };
      notes.push(...listed.notes);
      for (const candidate of listed.candidates) {
        const name = this.roots.nameOf(candidate.name);
        if (await this.roots.locate(name)) candidates.push({ ...candidate, name });
        else if (SDL_NAME.test(name)) outside.push(name);
      }
      found.push({ root, candidates });
    }
    if (outside.length > 0)
      notes.push(`Skipped links that point outside the given paths: ${listNames(outside)}.`);
    return found;
  }

  private toFiles(input: Input, notes: string[]): readonly DesignFile[] {
    const { name, content } = input;
    const decoded = this.known.has(name) && typeof content !== 'string' ? decodeText(content) : undefined;
    try {
      const imported = importFiles([input]);
      const isItself = imported.files[0]?.name === name;
      if (decoded && !isItself) return [{ name, ...decoded }];
      if (imported.design)
        throw new FormatError(
          `\`${name}\` is a design file, which is not served. Drop it on the app's page.`,
        );
      if (isItself) this.known.add(name);
      notes.push(...imported.notes);
      return imported.files;
    } catch (error) {
      if (!(error instanceof FormatError)) throw error;
      if (!decoded) notes.push(`Skipped: ${error.message}`);
      return decoded ? [{ name, ...decoded }] : [];
    }
  }

  /** One file that goes while one comes has been renamed. */
  private async modeOfRenamed(changes: readonly FileChange[]): Promise<number | undefined> {
    const [gone, ...others] = changes.filter(({ name, after }) => !after && this.known.has(name));
    if (!gone || others.length > 0 || changes.filter(({ before }) => !before).length !== 1) return undefined;
    return (await stat(join(this.roots.base, gone.name))).mode;
  }

  private async check({ name, before }: FileChange): Promise<string> {
    const path = await this.roots.locate(name);
    if (!path) throw new HttpError(403, `\`${name}\` is outside the paths that \`typeloom\` was given.`);
    const bytes = await readFile(path).catch(() => undefined);
    const isKnown = this.known.has(name);
    if (!isKnown && (bytes ?? !SDL_NAME.test(basename(path))))
      throw new HttpError(
        403,
        `\`${name}\` is not one of the schema's files. Give it another name that ends in \`.graphql\`.`,
      );
    if (isKnown && !hasBytes(before, bytes)) throw new HttpError(409, `\`${name}\` has changed on disk.`);
    if (bytes)
      await access(path, constants.W_OK).catch(() => {
        throw new HttpError(403, `\`${name}\` is read-only.`);
      });
    return path;
  }
}
