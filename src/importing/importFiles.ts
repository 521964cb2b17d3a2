import type { DesignData, DesignFile } from '../design/design';
import { isDesignFile, readForeignDesign } from '../design/designFile';
import { FormatError } from '../design/FormatError';
import { checkAmount, checkNesting } from '../design/limits';
import { headOf } from '../model/parts';
import { cutBlocks } from '../syntax/cutBlocks';
import { readDefinition } from '../syntax/parseBlock';
import { skipIgnored } from '../syntax/tokens';
import { decodeText } from '../text/decodeText';
import { fromCharacters } from '../text/encoding';
import { mergeNotes } from '../text/mergeNotes';
import { replaceStrayBytes } from '../text/strayBytes';
import { countOf, listNames, messageOf } from '../text/wording';
import { definesSomething, fencesIn, sdlInMarkdown, sdlInTemplates } from './embeddedSdl';
import { describeDecoding } from './encodingNotes';
import { cutJsonFromOutput, findEnclosed, isJsonAlone, looksLikeJson } from './envelope';
import { readIntrospection } from './introspection/shape';
import { introspectionToSdl } from './introspection/toSdl';

export interface Input {
  readonly name: string;
  readonly content: Uint8Array | string;
  /** The user did not name it, so if it cannot be opened it gets a note and does not stop the rest. */
  readonly isFromFolder?: boolean;
}

export interface Imported {
  readonly files: readonly DesignFile[];
  /** What was dropped or repaired. */
  readonly notes: readonly string[];
  /** The rest of it, if the one input was a design file. */
  readonly design?: DesignData | undefined;
  /** The inputs that were skipped although they may hold part of the schema. */
  readonly unread?: readonly string[];
  /** Whether any of it was an introspection result, which has no applied directives. */
  readonly isIntrospected?: boolean;
}

/** The head of any definition, however broken the rest is. */
const DEFINITION =
  /(?:^|[\s}"])(?:(?:type|interface|enum|input)\s+\w+\s*(?:[{@#]|implements\b|extends\b|=\s*\{|$)|union\s+\w+\s*(?:[=@{]|$)|schema\s*[{@]|directive\s*@\w)|^\s*(?:extend\s+)?scalar\s+\w/im;

const PROGRAM = /\.[cm]?[jt]sx?$/i;

/** Reads SDL or introspection JSON, by content and not by name. Throws a `FormatError` for anything else. */
export function importFiles(inputs: readonly Input[]): Imported {
  checkAmount(inputs.map(({ content }) => content.length));
  const results = inputs.map((input) => readOrPassOver(input, inputs.length > 1));
  const files = withUniqueNames(results.flatMap((result) => result.files));
  const notes = mergeNotes(results.flatMap((result) => result.notes));
  if (files.length === 0) {
    throw new FormatError(
      results.some(({ unread }) => unread)
        ? `None of these files holds a schema that can be read. ${notes.join(' ')}`
        : 'These files hold only operations, which are no part of a schema.',
    );
  }
  return {
    files,
    notes,
    unread: results.flatMap(({ unread = [] }) => unread),
    isIntrospected: results.some(({ isIntrospected }) => isIntrospected),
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

function readOrPassOver(input: Input, isAmongOthers: boolean): Imported {
  try {
    return readInput(input, isAmongOthers);
  } catch (error) {
    const { name, content, isFromFolder } = input;
    if (!(error instanceof FormatError && isFromFolder && isAmongOthers)) throw error;
    const cause = error.message.startsWith(`\`${name}\``) ? error.message : `\`${name}\`: ${error.message}`;
    // Prose has no braces. With them, it may be a schema that is too damaged to be recognised.
    const isSuspect =
      (typeof content === 'string' ? content : decodeText(content)?.text)?.includes('{') ?? true;
    return { files: [], notes: [`Skipped: ${cause}`], unread: isSuspect ? [name] : [] };
  }
}

function readInput({ name, content }: Input, isAmongOthers: boolean): Imported {
  const subject = typeof content === 'string' ? 'The text' : `\`${name}\``;
  const decoded = typeof content === 'string' ? fromCharacters(content) : decodeText(content);
  if (!decoded) throw new FormatError(`${subject} is a binary file, not SDL or introspection JSON.`);
  const { text, notes: skipped } = unwrapJson(decoded.text, subject);
  const guess = describeDecoding(subject, decoded);
  const converted = (sdl: string, notes: readonly string[]): Imported => ({
    // Another name, so that saving can never write SDL over the source.
    files: [
      {
        name:
          typeof content === 'string' && name.endsWith('.graphql')
            ? name
            : name.replace(/(\.json)?$/i, '.graphql'),
        text: replaceStrayBytes(sdl),
        encoding: 'UTF-8',
      },
    ],
    notes: [...guess, ...skipped, ...notes],
  });

  const isJson = looksLikeJson(text);
  checkNesting(text, subject, isJson);
  if (isJson) {
    const json = parseJson(text, subject);
    const design = isDesignFile(json) ? readForeignDesign(json) : undefined;
    if (design) return { files: design.files, notes: [], design };
    const { sdl, notes, isIntrospected } = readSchemaJson(json, subject);
    return { ...converted(sdl, notes), isIntrospected };
  }
  const embedded = findEmbedded(name, text);
  if (embedded)
    return converted(`${embedded.pieces.join('\n\n')}\n`, [
      `The SDL was taken out of ${countOf(embedded.pieces.length, embedded.kind)}. ${subject} itself is never written to.`,
    ]);

  const isBlank = skipIgnored(text, 0) === text.length;
  if (!isBlank && holdsOnlyOperations(text)) {
    if (isAmongOthers) return { files: [], notes: [`${subject} holds only operations, and was skipped.`] };
    throw new FormatError(`${subject} holds only operations, which are no part of a schema.`);
  }
  if (!isBlank && (PROGRAM.test(name) || !DEFINITION.test(text)))
    throw new FormatError(`${subject} holds no GraphQL type definition and no introspection result.`);
  return { files: [{ name, ...decoded }], notes: guess };
}

function readSchemaJson(
  json: unknown,
  subject: string,
): { sdl: string; notes: string[]; isIntrospected: boolean } {
  const [found, ...others] = findEnclosed(json);
  const notes =
    others.length > 0
      ? [
          `${subject} holds more than one schema. Only the first was read, and not ${listNames(others.map(({ path }) => path))}.`,
        ]
      : [];
  if (found && 'sdl' in found) {
    checkNesting(found.sdl, subject, false);
    return {
      sdl: found.sdl,
      notes: [`${subject} is JSON, and the SDL was taken out of its \`${found.path}\`.`, ...notes],
      isIntrospected: false,
    };
  }
  const converted = introspectionToSdl(readIntrospection(found?.introspection ?? json));
  return { sdl: converted.text, notes: [...notes, ...converted.notes], isIntrospected: true };
}

/** The JSON without what stands around it, or else the text as it is. */
function unwrapJson(whole: string, subject: string): { text: string; notes: string[] } {
  const text = findWrappedJson(whole) ?? whole;
  const cut = isJsonAlone(text) ? undefined : cutJsonFromOutput(text);
  // JSON that a schema quotes in a description or has beside it is not the schema.
  if (!cut || cut.rest.includes('"""') || definesSomething(cut.rest)) return { text, notes: [] };
  const lines = cut.rest.split(/[\r\n]+/).filter((line) => line.trim() !== '');
  const first = (lines[0] ?? '').trim().slice(0, 60).replaceAll('`', "'");
  return {
    text: cut.json,
    notes: [
      `${subject} has ${countOf(lines.length, 'line')} of a tool's own output around its JSON, starting with \`${first}\`. That was skipped.`,
    ],
  };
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
