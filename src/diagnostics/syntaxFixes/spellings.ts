import { writeString } from '../../syntax/strings';
import { replaceRange } from '../../text/textEdit';
import { rangeOfMatch, rewriting, type MistakeFinder } from './mistake';

interface Spelling {
  readonly code: string;
  readonly pattern: RegExp;
  readonly message: (match: RegExpExecArray) => string;
  /** What belongs in the match's place. */
  readonly right: (match: RegExpExecArray, source: string) => string;
  readonly label?: string;
}

const KIND = '(?:type|interface|union|enum|input|scalar|schema)';

/** Mistakes where one short piece of text stands for another, mostly habits from other languages. */
const SPELLINGS: readonly Spelling[] = [
  {
    code: 'foreign-comment',
    pattern: /\/\/[^\r\n]*|\/\*[^\r\n]*?\*\/(?=[ \t]*$)/gm,
    message: () => 'A comment starts with `#` in GraphQL.',
    right: (_, source) => `#${source.slice(2).replace(source.startsWith('/*') ? /\s*\*\/$/ : /$/, '')}`,
    label: 'Write it with `#`',
  },
  {
    code: 'single-quotes',
    pattern: /'[^'\r\n]*'/g,
    message: () => 'A string stands in double quotes in GraphQL.',
    right: (_, source) => writeString(source.slice(1, -1)),
    label: 'Use double quotes',
  },
  {
    code: 'misspelt-keyword',
    pattern: new RegExp(`^extends(?=\\s+${KIND}\\b)`, 'g'),
    message: () => '`extends` is not a keyword. Write `extend`.',
    right: () => 'extend',
  },
  {
    code: 'misspelt-keyword',
    pattern: /(?<=^(?:"[^"]*"\s*)?(?:extend\s+)?(?:type|interface)\s+\w+\s+)(?:extends|implement)(?=\s+\w)/g,
    message: ([word]) => `\`${word}\` is not a keyword. A type takes on an interface with \`implements\`.`,
    right: () => 'implements',
  },
  {
    code: 'misspelt-keyword',
    pattern: /(?<=^(?:"[^"]*"\s*)?)(?:Type|Interface|Union|Enum|Input|Scalar|TYPE|ENUM)(?=[ \t]+\w)/g,
    message: ([word]) => `\`${word}\` is not a keyword. Keywords are in lower case.`,
    right: ([word]) => word.toLowerCase(),
  },
  {
    code: 'stray-text',
    pattern: /(?<=(?:type|interface|enum|input)\s+\w+)[ \t]*[=:](?=\s*\{)/g,
    message: ([sign]) => `No \`${sign.trim()}\` belongs between a type's name and its \`{\`. Remove it.`,
    right: () => '',
  },
  {
    code: 'stray-text',
    pattern: /;/g,
    message: () => 'GraphQL has no semicolons. Remove it.',
    right: () => '',
  },
  {
    code: 'stray-text',
    pattern: /(?<=\w)\([ \t]*\)/g,
    message: () => 'Parentheses cannot be empty. Leave them out when there are no arguments.',
    right: () => '',
  },
  {
    code: 'stray-text',
    pattern: /(?<=[\w\]])\?/g,
    message: () =>
      'GraphQL has no `?`: everything is nullable unless it is marked non-null with `!`. Remove it.',
    right: () => '',
  },
  {
    code: 'misspelt-type',
    pattern: /(?<=:\s*)(?:(\w+!?)\[\]|(?:Array|List)<(\w+!?)>)/g,
    message: ([, a, b]) => `A list has its brackets around the type. Write \`[${a ?? b ?? ''}]\`.`,
    right: ([, a, b]) => `[${a ?? b ?? ''}]`,
  },
  {
    code: 'misspelt-type',
    pattern: /(?<=:[\s[]*)!(\w+)/g,
    message: ([, name = '']) => `The \`!\` comes after the type. Write \`${name}!\`.`,
    right: ([, name = '']) => `${name}!`,
  },
  {
    code: 'invalid-name',
    pattern: /\b[A-Za-z_]\w*(?:-\w+)+/g,
    message: ([name]) => `\`${name}\` is not a valid name, since it has a hyphen.`,
    right: ([name]) =>
      name === name.toUpperCase()
        ? name.replaceAll('-', '_')
        : name.replace(/-(\w)/g, (_, letter: string) => letter.toUpperCase()),
  },
  {
    code: 'missing-colon',
    pattern:
      /(?<=^[ \t]*)(?!(?:type|interface|union|enum|input|scalar|extends?)\b)([a-z_]\w*(?:\([^()\r\n]*\))?)(?=[ \t]+\[*[A-Z]\w*[!\]]*[ \t,]*$)/gm,
    message: ([, name = '']) => `\`${name.replace(/\(.*/, '')}\` needs a \`:\` before its type.`,
    right: (_, source) => `${source}:`,
    label: 'Insert `:`',
  },
  {
    code: 'misspelt-union',
    pattern: /(?<=union\s+\w+\s*)=\s*\w+(?:\s*,\s*\w+)+/g,
    message: () => "A union's members are separated by `|`.",
    right: ([list]) => list.replace(/\s*,\s*/g, ' | '),
    label: 'Write it with `|`',
  },
];

export const findMisspellings: MistakeFinder = ({ block, code }) =>
  SPELLINGS.flatMap((spelling) =>
    [...code.matchAll(spelling.pattern)].map((match) => {
      const range = rangeOfMatch(match);
      const right = spelling.right(match, block.text.slice(range.start, range.end));
      const label =
        spelling.label ?? (right === '' ? `Remove \`${match[0].trim()}\`` : `Change to \`${right}\``);
      return {
        ...range,
        code: spelling.code,
        message: spelling.message(match),
        fixes: [rewriting(label, block, [replaceRange(range, right)])],
      };
    }),
  );
