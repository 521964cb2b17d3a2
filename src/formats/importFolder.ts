import { headOf } from '../model/parts';
import { isBroken } from '../syntax/block';
import { cutBlocks } from '../syntax/cutBlocks';
import { decodeText } from '../text/encoding';
import { listNames } from '../text/wording';
import { sdlInMarkdown, sdlInTemplates } from './embeddedSdl';
import { FormatError } from './FormatError';
import type { Input } from './importFiles';
import { checkAmount, MAX_BYTES } from './limits';

/** A file in a folder, not yet read. */
export interface Candidate {
  readonly name: string;
  readonly size: number;
  readonly read: () => Promise<Uint8Array>;
}

export function isPassedOver(name: string): boolean {
  return name === 'node_modules' || name.startsWith('.');
}

export const SDL_NAME = /\.(graphqls?|gqls?|sdl)$/i;

/** Names that SDL sometimes has, and much else too. */
const OTHER_NAME = /\.(prisma|schema|txt)$|(^|\/)[^./]+$/i;

/** A project often holds its schema again in tests, docs or a dump, so these count only where there is no SDL file. */
const FALLBACKS: readonly { name: RegExp; holdsSchema: (text: string) => boolean }[] = [
  { name: /(?<!\.(test|spec))\.[cm]?[jt]sx?$/i, holdsSchema: (text) => sdlInTemplates(text).length > 0 },
  { name: /\.json$/i, holdsSchema: (text) => /^\s*\{[^]{0,200}"__schema"/.test(text) },
  { name: /\.(md|markdown|mdx)$/i, holdsSchema: (text) => sdlInMarkdown(text).length > 0 },
];

function isMostlySdl(text: string): boolean {
  const blocks = cutBlocks(text).map(({ block }) => block);
  return blocks.filter((block) => headOf(block) && !isBroken(block)).length > blocks.length / 2;
}

/** Picks the schema's files out of a folder, by their content where the name does not tell. */
export async function chooseFromFolder(
  all: readonly Candidate[],
): Promise<{ inputs: Input[]; notes: string[] }> {
  const candidates = all.toSorted((a, b) => (a.name < b.name ? -1 : 1));
  const named = candidates.filter(({ name }) => SDL_NAME.test(name));
  checkAmount(named.map(({ size }) => size));
  const notes: string[] = [];
  const inputs = await readThose(named, () => true, notes);
  const others = candidates.filter(({ size }) => size <= MAX_BYTES);
  inputs.push(
    ...(await readThose(
      others.filter(({ name }) => OTHER_NAME.test(name)),
      isMostlySdl,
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
        )),
      );
  }
  return { inputs: inputs.sort((a, b) => (a.name < b.name ? -1 : 1)), notes };
}

/** As `chooseFromFolder`, but a folder without a schema is refused. */
export async function requireFromFolder(
  folder: string,
  all: readonly Candidate[],
): ReturnType<typeof chooseFromFolder> {
  const chosen = await chooseFromFolder(all);
  if (chosen.inputs.length === 0) throw new FormatError(`\`${folder}\` holds no GraphQL schema.`);
  return chosen;
}

async function readThose(
  files: readonly Candidate[],
  isWanted: (text: string) => boolean,
  notes: string[] = [],
): Promise<(Input & { content: Uint8Array })[]> {
  const inputs: (Input & { content: Uint8Array })[] = [];
  const binary: string[] = [];
  // In batches, since a system allows only so many open files.
  for (let start = 0; start < files.length; start += 64) {
    const batch = await Promise.all(
      files.slice(start, start + 64).map(async ({ name, read }) => ({ name, content: await read() })),
    );
    for (const input of batch) {
      const text = decodeText(input.content)?.text;
      if (text === undefined) binary.push(input.name);
      else if (isWanted(text)) inputs.push(input);
    }
  }
  if (binary.length > 0) notes.push(`Passed over as binary: ${listNames(binary)}.`);
  return inputs;
}
