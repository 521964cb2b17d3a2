import type { SourceFile } from '../model/model';
import { headOf } from '../model/parts';
import { cutBlocks } from '../syntax/cutBlocks';
import { readDefinition } from '../syntax/parseBlock';
import { skipIgnored } from '../syntax/tokens';
import { decodeText, type EncodedText, fromCharacters } from '../text/encoding';
import { countOf, messageOf } from '../text/wording';
import type { Template } from './design';
import { isDesignFile, readForeignDesign } from './designFile';
import { definesSomething, fencesIn, sdlInMarkdown, sdlInTemplates } from './embeddedSdl';
import { FormatError } from './FormatError';
import { readIntrospection } from './introspection/shape';
import { introspectionToSdl } from './introspection/toSdl';
import { checkAmount, checkNesting } from './limits';

export interface DesignFile extends SourceFile, EncodedText {}

export interface Input {
  readonly name: string;
  readonly content: Uint8Array | string;
}

export interface Imported {
  readonly files: readonly DesignFile[];
  /** What was dropped or repaired. */
  readonly notes: readonly string[];
  /** The rest of it, if the one input was a design file. */
  readonly design?: Template | undefined;
}

/** The head of any definition, however broken the rest is. */
const DEFINITION =
  /(?:^|[\s}"])(?:(?:type|interface|enum|input)\s+\w+\s*(?:[{@#]|implements\b|extends\b|=\s*\{|$)|union\s+\w+\s*(?:[=@{]|$)|schema\s*[{@]|directive\s*@\w)|^\s*(?:extend\s+)?scalar\s+\w/im;

const PROGRAM = /\.[cm]?[jt]sx?$/i;

/** Reads SDL or introspection JSON, by content and not by name. Throws a `FormatError` for anything else. */
export function importFiles(inputs: readonly Input[]): Imported {
  checkAmount(inputs.map(({ content }) => content.length));
  const results = inputs.map((input) => readInput(input, inputs.length > 1));
  const files = withUniqueNames(results.flatMap((result) => result.files));
  if (files.length === 0)
    throw new FormatError('These files hold only operations, which are no part of a schema.');
  return {
    files,
    notes: results.flatMap(({ notes }) => notes),
    ...(results.length === 1 && { design: results[0]?.design }),
  };
}

function withUniqueNames(files: readonly DesignFile[]): DesignFile[] {
  const taken = new Set<string>();
  return files.map((file) => {
    let { name } = file;
    for (let copy = 2; taken.has(name); copy++) name = file.name.replace(/(\.[^./]*)?$/, `-${copy}$1`);
    taken.add(name);
    return { ...file, name };
  });
}

/** Whether text is JSON and not SDL, where a `{` could only begin an operation. */
export function looksLikeJson(text: string): boolean {
  return /^\s*(\{\s*["}]|\[\s*[{"\d[\]])/.test(text);
}

function readInput({ name, content }: Input, isAmongOthers: boolean): Imported {
  const subject = typeof content === 'string' ? 'The text' : `\`${name}\``;
  const decoded = typeof content === 'string' ? fromCharacters(content) : decodeText(content);
  if (!decoded) throw new FormatError(`${subject} is a binary file, not SDL or introspection JSON.`);
  const text = findWrappedJson(decoded.text) ?? decoded.text;
  const guess =
    decoded.encoding === 'Windows-1252' ? [`${subject} is not UTF-8, and was read as Windows-1252.`] : [];
  const converted = (sdl: string, notes: readonly string[]): Imported => ({
    // Another name, so that saving can never write SDL over the source.
    files: [
      {
        name:
          typeof content === 'string' && name.endsWith('.graphql')
            ? name
            : name.replace(/(\.json)?$/i, '.graphql'),
        text: sdl,
        encoding: 'UTF-8',
      },
    ],
    notes: [...guess, ...notes],
  });

  const isJson = looksLikeJson(text);
  checkNesting(text, subject, isJson);
  if (isJson) {
    const json = parseJson(text, subject);
    const design = isDesignFile(json) ? readForeignDesign(json) : undefined;
    if (design) return { files: design.files, notes: [], design };
    const { text: sdl, notes } = introspectionToSdl(readIntrospection(json));
    return converted(sdl, notes);
  }
  const embedded = findEmbedded(name, text);
  if (embedded)
    return converted(`${embedded.pieces.join('\n\n')}\n`, [
      `The SDL was taken out of ${countOf(embedded.pieces.length, embedded.kind)}. ${subject} itself is never written to.`,
    ]);

  const isBlank = skipIgnored(text, 0) === text.length;
  if (!isBlank && holdsOnlyOperations(text)) {
    if (isAmongOthers)
      return { files: [], notes: [`${subject} holds only operations, and was passed over.`] };
    throw new FormatError(`${subject} holds only operations, which are no part of a schema.`);
  }
  if (!isBlank && (PROGRAM.test(name) || !DEFINITION.test(text)))
    throw new FormatError(`${subject} holds no GraphQL type definition and no introspection result.`);
  return { files: [{ name, ...decoded }], notes: guess };
}

/** JSON in a Markdown fence, or below comment lines such as a generator's. */
function findWrappedJson(text: string): string | undefined {
  const inner = /^\s*(`{3}|~{3})/.test(text)
    ? fencesIn(text)[0]?.body
    : text.slice(text.search(/^[ \t]*(?!#|\/\/)\S/m));
  return inner !== undefined && looksLikeJson(inner) ? inner : undefined;
}

/** Text that begins with a definition is SDL, whatever its descriptions quote. */
function findEmbedded(name: string, text: string): { pieces: string[]; kind: string } | undefined {
  if (!/`|~~~/.test(text)) return undefined;
  const first = readDefinition(text.slice(skipIgnored(text, 0))).sound?.block;
  if (first && headOf(first) && !PROGRAM.test(name)) return undefined;
  const found = [
    { pieces: PROGRAM.test(name) ? [] : sdlInMarkdown(text), kind: 'Markdown fence' },
    { pieces: sdlInTemplates(text), kind: 'template' },
  ].find(({ pieces }) => pieces.length > 0);
  const beginsAsSdl =
    found &&
    !PROGRAM.test(name) &&
    cutBlocks(text)
      .slice(0, 1)
      .some(({ block }) => headOf(block));
  return beginsAsSdl ? undefined : found;
}

function holdsOnlyOperations(text: string): boolean {
  return (
    /^(?:query|mutation|subscription|fragment|\{)/.test(text.slice(skipIgnored(text, 0))) &&
    !definesSomething(text)
  );
}

function parseJson(text: string, subject: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    throw new FormatError(`${subject} looks like JSON, but cannot be read: ${messageOf(error)}`);
  }
}
