import { MAX_NESTING } from '../syntax/SchemaParser';
import { endOfBlockString, endOfString } from '../syntax/tokens';
import { endOfLine } from '../text/lines';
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

/** A definition's own braces do not count. In JSON, each list of a type takes up to two levels, below ten of structure. */
export function checkNesting(text: string, subject: string, isJson: boolean): void {
  const limit = isJson ? 2 * MAX_NESTING + 12 : MAX_NESTING + 1;
  // For each open bracket, how many levels have been closed inside it. In SDL, one that stays open is a mere syntax error.
  const open: number[] = [];
  for (const bracket of bracketsIn(text)) {
    const isOpening = bracket === '[' || bracket === '{';
    const levels = isOpening ? 0 : (open.pop() ?? 0) + 1;
    if (isOpening) open.push(0);
    else if (open.length > 0) open.push(Math.max(open.pop() ?? 0, levels));
    if ((isJson ? open.length : levels) > limit) {
      throw new FormatError(
        `${subject} is nested more than ${MAX_NESTING} deep, which is the most that can be opened.`,
      );
    }
  }
}

/** Those outside strings and comments. */
function* bracketsIn(text: string): Generator<string> {
  const pattern = /"""|"|#.*|[[\]{}]/g;
  for (let match; (match = pattern.exec(text));) {
    const { 0: token, index } = match;
    if (token === '"""') pattern.lastIndex = endOfBlockString(text, index) ?? pattern.lastIndex;
    else if (token === '"') pattern.lastIndex = endOfString(text, index) ?? endOfLine(text, index);
    else if (!token.startsWith('#')) yield token;
  }
}
