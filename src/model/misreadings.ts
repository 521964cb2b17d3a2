import { type Token, TokenKind } from 'graphql';
import { type Block, isBroken, rangeOf } from '../syntax/block';
import type { Range } from '../text/textEdit';
import { addTo } from '../lib/addTo';
import { partAt } from './coordinates';
import type { ParsedFile } from './model';
import { type Head, headOf } from './parts';

// Magento's `GraphQlReader.php` finds a file's types with one pattern: a keyword, a name, white space, and all up to the first `}`.

export const MISREADING_CODES = [
  'magento-early-brace',
  'magento-missing-space',
  'magento-repeated-type',
  'magento-misplaced-union',
] as const;

/** Valid GraphQL that Magento drops or rejects. The range counts in the head's block. */
export interface Misreading extends Range {
  readonly code: (typeof MISREADING_CODES)[number];
  readonly message: string;
  readonly head: Head;
}

const BLANK_LINE = /\n\r?\n/;

const byFile = new WeakMap<ParsedFile, readonly Misreading[]>();
const byHead = new WeakMap<Head, readonly Misreading[]>();

export function findMisreadings(file: ParsedFile): readonly Misreading[] {
  let found = byFile.get(file);
  if (!found) {
    const inBlocks = file.blocks.flatMap(({ block }, index) => {
      const head = typeIn(block);
      return head ? [...findInHead(head), ...findMisplacedUnion(file, head, index)] : [];
    });
    byFile.set(file, (found = [...inBlocks, ...findRepeatedTypes(file)]));
  }
  return found;
}

/** The head of a block that Magento looks for. One with a syntax error has that to fix first. */
export function typeIn(block: Block): Head | undefined {
  const head = isBroken(block) ? undefined : headOf(block);
  return head && head.kind !== 'scalar' && head.kind !== 'directive' && head.kind !== 'schema'
    ? head
    : undefined;
}

/** From the keyword on. Magento never sees a description above that. */
export function tokensOf({ node, description }: Head): Token[] {
  const tokens: Token[] = [];
  const first = description ? description.loc?.endToken.next : node.loc?.startToken;
  for (let token = first; token && token.start < rangeOf(node).end; token = token.next) tokens.push(token);
  return tokens;
}

/** The `{` before a type's members. */
export function openingBraceOf(head: Head): Token | undefined {
  const from = Math.max(
    ...[head.nameNode, head.directives.at(-1)].map((node) => (node ? rangeOf(node).end : 0)),
  );
  return tokensOf(head).find(({ kind, start }) => kind === TokenKind.BRACE_L && start >= from);
}

/** Magento reads a union together with the next type in braces, and parts the two at their last blank line. */
export function canFollowUnion({ blocks, rope }: ParsedFile, index: number): boolean {
  const placed = blocks[index];
  const head = placed && headOf(placed.block);
  if (!head?.nameNode || !/^(object|interface|input|enum)$/.test(head.kind)) return false;
  // What becomes of a half-typed type is not known yet.
  if (isBroken(head.block)) return true;
  const { start } = rangeOf(head.nameNode);
  const lead = rope.slice(blocks[index - 1]?.end ?? 0, (placed?.start ?? 0) + start);
  return (
    head.block.text.endsWith('}') && !lead.includes('}') && !BLANK_LINE.test(head.block.text.slice(start))
  );
}

function findMisplacedUnion(file: ParsedFile, head: Head, index: number): Misreading[] {
  if (head.kind !== 'union') return [];
  const gap = file.rope.slice(file.blocks[index]?.end, file.blocks[index + 1]?.start);
  if (BLANK_LINE.test(gap) && canFollowUnion(file, index + 1)) return [];
  const message = `Magento may lose the union \`${head.name}\` here. Follow it with an empty line, and then a type in braces that has no empty line inside.`;
  return [atName(head, 'magento-misplaced-union', message)];
}

function findInHead(head: Head): readonly Misreading[] {
  let found = byHead.get(head);
  if (!found) byHead.set(head, (found = [...findMissingSpace(head), ...findEarlyBraces(head)]));
  return found;
}

function findMissingSpace(head: Head): Misreading[] {
  const next = head.block.text.charAt(rangeOf(head.nameNode ?? head.node).end);
  const message = `Magento skips this block of \`${head.name}\`, because no space follows the name. Add one.`;
  return /\S/.test(next) ? [atName(head, 'magento-missing-space', message)] : [];
}

function findEarlyBraces(head: Head): Misreading[] {
  const { block } = head;
  const last = head.kind !== 'union' && openingBraceOf(head) ? block.text.length - 1 : block.text.length;
  if (!block.text.slice(0, last).includes('}')) return [];
  return tokensOf(head)
    .filter(({ start, end }) => start < last && block.text.slice(start, end).includes('}'))
    .map(({ kind, start, end }) => {
      const [holder, remedy] =
        kind === TokenKind.BRACE_R
          ? ['an object value', 'Remove the value']
          : kind === TokenKind.COMMENT
            ? ['a comment', 'Write the comment without braces']
            : ['a string', 'Write it as `\\u007D`'];
      const { coordinate } = partAt(block, start) ?? head;
      const message = `Magento ends a type at its first \`}\`, and \`${coordinate}\` has one in ${holder}. ${remedy}.`;
      return { code: 'magento-early-brace', message, head, start, end };
    });
}

function findRepeatedTypes(file: ParsedFile): Misreading[] {
  const byName = new Map<string, Head[]>();
  for (const head of file.blocks.flatMap(({ block }) => typeIn(block) ?? [])) addTo(byName, head.name, head);
  return [...byName].flatMap(([name, heads]) => {
    const message = `Magento keeps only the last block of \`${name}\` in a file, so it drops this one. Merge the blocks.`;
    return heads.slice(0, -1).map((head) => atName(head, 'magento-repeated-type', message));
  });
}

function atName(head: Head, code: Misreading['code'], message: string): Misreading {
  const { start, end } = rangeOf(head.nameNode ?? head.node);
  return { code, message, head, start, end };
}
