import { MAX_NESTING } from '../syntax/SchemaParser';
import { FormatError } from './FormatError';

export const MAX_BYTES = 50_000_000;
export const MAX_FILES = 2000;

/** Call before reading, so that too much is refused at once. */
export function checkAmount(sizes: readonly number[]): void {
  if (sizes.length > MAX_FILES)
    throw new FormatError(`These are ${sizes.length} files, and a design can have ${MAX_FILES} at most.`);
  const bytes = sizes.reduce((sum, size) => sum + size, 0);
  if (bytes > MAX_BYTES)
    throw new FormatError(`This is over ${MAX_BYTES / 1e6} MB, which is the most that a design can be.`);
}

const BRACKETS = /"""[^]*?(?<!\\)"""|"(?:[^"\\\r\n]|\\.)*"|#.*|[[\]{}]/g;

/** A definition's own braces do not count. In JSON, each list of a type takes up to two levels, below ten of structure. */
export function checkNesting(text: string, subject: string, isJson: boolean): void {
  const limit = isJson ? 2 * MAX_NESTING + 12 : MAX_NESTING + 1;
  let depth = 0;
  for (const [token] of text.matchAll(BRACKETS)) {
    if (token === ']' || token === '}') depth = Math.max(0, depth - 1);
    else if ((token === '[' || token === '{') && ++depth > limit) {
      throw new FormatError(
        `${subject} is nested more than ${MAX_NESTING} deep, which is the most that can be opened.`,
      );
    }
  }
}
