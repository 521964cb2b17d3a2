import { Kind, print } from 'graphql';
import { parseSnippet } from './parseSnippet';

/** How a description of one line is quoted: `"`, `"""`, or `"""` on lines of their own. */
export type Quotes = 'plain' | 'block' | 'own-lines';

export function writeString(value: string): string {
  return print({ kind: Kind.STRING, value });
}

/** SDL that reads back as exactly this text, at any indentation. Its line ends are LF. */
export function writeDescription(value: string, quotes: Quotes): string {
  const isOneLine = !value.includes('\n');
  if (isOneLine && quotes === 'plain') return writeString(value);
  const escaped = value.replaceAll('"""', '\\"""');
  const fitsInline = isOneLine && quotes === 'block' && value.length <= 70 && !/["\\]$/.test(value);
  const block = fitsInline ? `"""${escaped}"""` : `"""\n${escaped}\n"""`;
  // A block string loses blank lines at its ends and common indentation, and cannot escape control characters.
  const snippet = parseSnippet(block, (parser) => parser.parseStringLiteral());
  const isFaithful = 'node' in snippet && snippet.node.value === value && !/[^\P{Cc}\t\n]/u.test(value);
  return isFaithful ? block : writeString(value);
}
