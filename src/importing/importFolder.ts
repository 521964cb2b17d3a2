import { SDL_NAME } from '../design/fileNames';
import { FormatError } from '../design/FormatError';
import { checkAmount, MAX_BYTES } from '../design/limits';
import { headOf } from '../model/parts';
import { isBroken } from '../syntax/block';
import { cutBlocks } from '../syntax/cutBlocks';
import { decodeText } from '../text/decodeText';
import { listNames } from '../text/wording';
import { sdlInMarkdown, sdlInTemplates } from './embeddedSdl';
import type { Input } from './importFiles';

/** A file in a folder, not yet read. */
export interface Candidate {
  readonly name: string;
  readonly size: number;
  readonly read: () => Promise<Uint8Array>;
}

/** Names that SDL sometimes has, and much else too. */
const OTHER_NAME = /\.(prisma|schema|txt)$|(^|\/)[^./]+$/i;

/** A project often holds its schema again in tests, docs or a dump, so these count only where there is no SDL file. */
const FALLBACKS: readonly { name: RegExp; holdsSchema: (text: string) => boolean }[] = [
  { name: /(?<!\.(test|spec))\.[cm]?[jt]sx?$/i, holdsSchema: (text) => sdlInTemplates(text).length > 0 },
  { name: /\.json$/i, holdsSchema: (text) => /^[^]{0,1000}?"(?:__schema|_service)"\s*:\s*\{/.test(text) },
  { name: /\.(md|markdown|mdx)$/i, holdsSchema: (text) => sdlInMarkdown(text).length > 0 },
];

function isMostlySdl(text: string): boolean {
  const blocks = cutBlocks(text).map(({ block }) => block);
  return blocks.filter((block) => headOf(block) && !isBroken(block)).length > blocks.length / 2;
}

export interface Chosen {
  readonly inputs: Input[];
  readonly notes: string[];
  /** Files with an SDL name that could not be read. */
  readonly unread: string[];
}

/** The names of the files that were skipped, by cause. */
type Failures = Record<'unreadable' | 'binary', string[]>;

/** Picks the schema's files out of a folder, by their content where the name does not tell. */
export async function chooseFromFolder(all: readonly Candidate[]): Promise<Chosen> {
  const candidates = all.toSorted((a, b) => (a.name < b.name ? -1 : 1));
  const named = candidates.filter(({ name }) => SDL_NAME.test(name));
  checkAmount(named.map(({ size }) => size));
  const failures: Failures = { unreadable: [], binary: [] };
  const inputs = await readThose(named, () => true, failures);
  const others = candidates.filter(({ size }) => size <= MAX_BYTES);
  inputs.push(
    ...(await readThose(
      others.filter(({ name }) => OTHER_NAME.test(name)),
      isMostlySdl,
      failures,
    )),
  );
  const hasSchema = (): boolean =>
    inputs.some(({ content }) =>
      /^\s*(?:extend\s+)?(?:type|interface|enum|input|union|scalar|schema|directive)\b[^:(\r\n]*(?:[{=@]|$)/m.test(
        decodeText(content)?.text ?? '',
      ),
    );
  for (const { name, holdsSchema } of FALLBACKS) {
    if (!hasSchema())
      inputs.push(
        ...(await readThose(
          others.filter((file) => name.test(file.name)),
          holdsSchema,
          failures,
        )),
      );
  }
  const { unreadable, binary } = failures;
  return {
    inputs: inputs.sort((a, b) => (a.name < b.name ? -1 : 1)),
    notes: [
      ...(binary.length > 0 ? [`Skipped as binary: ${listNames(binary)}.`] : []),
      ...noteSkipped('files that cannot be read', unreadable),
    ],
    unread: [...binary, ...unreadable].filter((name) => SDL_NAME.test(name)),
  };
}

/** One note for all that were left out of a folder for one reason, or none. */
export function noteSkipped(what: string, names: readonly string[]): string[] {
  return names.length > 0 ? [`Skipped ${what}: ${listNames(names.toSorted())}.`] : [];
}

/** As `chooseFromFolder`, but a folder without a schema is refused. */
export async function requireFromFolder(
  folder: string,
  all: readonly Candidate[],
  listingNotes: readonly string[] = [],
): Promise<Chosen> {
  const chosen = await chooseFromFolder(all);
  const notes = [...listingNotes, ...chosen.notes];
  if (chosen.inputs.length === 0)
    throw new FormatError([`\`${folder}\` holds no GraphQL schema.`, ...notes].join(' '));
  return { ...chosen, notes };
}

async function readThose(
  files: readonly Candidate[],
  isWanted: (text: string) => boolean,
  failures: Failures,
): Promise<(Input & { content: Uint8Array })[]> {
  const inputs: (Input & { content: Uint8Array })[] = [];
  // In batches, since a system allows only so many open files.
  for (let start = 0; start < files.length; start += 64) {
    const batch = await Promise.all(
      files
        .slice(start, start + 64)
        .map(async ({ name, read }) => ({ name, content: await read().catch(() => undefined) })),
    );
    for (const { name, content } of batch) {
      const text = content && decodeText(content)?.text;
      if (!content) failures.unreadable.push(name);
      else if (text !== undefined && isWanted(text)) inputs.push({ name, content, isFromFolder: true });
      else if (text === undefined && SDL_NAME.test(name)) failures.binary.push(name);
    }
  }
  return inputs;
}
