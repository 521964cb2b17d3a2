import type { SourceFile } from '../model/model';
import { decodeText, type EncodedText, fromCharacters } from '../text/encoding';
import { messageOf } from '../text/wording';
import { FormatError } from './FormatError';
import { readIntrospection } from './introspection/shape';
import { introspectionToSdl } from './introspection/toSdl';

export interface DesignFile extends SourceFile, EncodedText {}

export interface Input {
  readonly name: string;
  readonly content: Uint8Array | string;
}

export interface Imported {
  readonly files: readonly DesignFile[];
  /** What was dropped or repaired. */
  readonly notes: readonly string[];
}

const MAX_BYTES = 50_000_000;

/** The head of any definition, however broken the rest is. */
const DEFINITION =
  /(?:^|[\s}"])(?:(?:type|interface|enum|input)\s+\w+\s*(?:[{@#]|implements\b|extends\b|$)|union\s+\w+\s*(?:[=@]|$)|schema\s*[{@]|directive\s*@\w)|^\s*scalar\s+\w/m;

/** Call before reading, so that a huge file is refused at once. */
export function checkSize(bytes: number): void {
  if (bytes <= MAX_BYTES) return;
  throw new FormatError(
    `This is ${Math.ceil(bytes / 1e6)} MB, and a design can be ${MAX_BYTES / 1e6} MB at most.`,
  );
}

/** Reads SDL or introspection JSON, by content and not by name. Throws a `FormatError` for anything else. */
export function importFiles(inputs: readonly Input[]): Imported {
  checkSize(inputs.reduce((sum, { content }) => sum + content.length, 0));
  const files = new Map<string, DesignFile>();
  const notes: string[] = [];
  for (const input of inputs) {
    const file = importFile(input, notes);
    let { name } = file;
    for (let copy = 2; files.has(name); copy++) name = file.name.replace(/(\.[^./]*)?$/, `-${copy}$1`);
    files.set(name, { ...file, name });
  }
  return { files: [...files.values()], notes };
}

/** Whether text is JSON and not SDL, where a `{` could only begin an operation. */
export function looksLikeJson(text: string): boolean {
  return /^\s*(\{\s*["}]|\[)/.test(text);
}

function importFile({ name, content }: Input, notes: string[]): DesignFile {
  const subject = typeof content === 'string' ? 'The text' : `\`${name}\``;
  const decoded = typeof content === 'string' ? fromCharacters(content) : decodeText(content);
  if (!decoded) throw new FormatError(`${subject} is a binary file, not SDL or introspection JSON.`);
  if (!looksLikeJson(decoded.text)) {
    if (DEFINITION.test(decoded.text) || !/^\s*[^#\s]/m.test(decoded.text)) return { name, ...decoded };
    throw new FormatError(`${subject} holds no GraphQL type definition and no introspection result.`);
  }
  const converted = introspectionToSdl(readIntrospection(parseJson(decoded.text, subject)));
  notes.push(...converted.notes);
  return {
    name: name.replace(/(\.json)?$/i, (ending) => (ending ? '.graphql' : '')),
    text: converted.text,
    encoding: 'UTF-8',
  };
}

function parseJson(text: string, subject: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    throw new FormatError(`${subject} looks like JSON, but cannot be read: ${messageOf(error)}`);
  }
}
