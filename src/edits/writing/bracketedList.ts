import { type ASTNode, TokenKind } from 'graphql';
import type { Part } from '../../model/parts';
import { skipIgnored } from '../../syntax/tokens';
import { endOfLine, hasLineEnd, indentAt, startsLine, withLineEnds } from '../../text/lines';
import { insertAt, replaceRange, type TextEdit } from '../../text/textEdit';
import { commaAfter, hasBlankLine, type Item, tokenBefore, trailingComment, trimmingsOf } from './neighbours';
import { removeItem, removeShell } from './removal';
import type { BlockWriter } from './BlockWriter';

// Lists in braces or parentheses: fields, enum values, roots and arguments.

/** Adds a member after a part's last, in that one's style. The part gains brackets if it has none. */
export function appendBracketed(writer: BlockWriter, parent: Part, entry: string): TextEdit[] {
  const nodes = parent.members.map(({ node }) => node);
  if (parent.role !== 'head' || parent.kind === 'directive')
    return appendArgument(writer, parent.nameNode ?? parent.node, nodes, entry);
  return appendAfterLast(writer, nodes, [entry], writer.style.separator) ?? openBraces(writer, parent, entry);
}

/** Adds to the arguments, declared or given, that follow a name. */
export function appendArgument(
  writer: BlockWriter,
  name: ASTNode,
  nodes: readonly ASTNode[],
  entry: string,
): TextEdit[] {
  return (
    appendAfterLast(writer, nodes, [entry], ', ') ?? [
      insertAt(writer.range(name).end, `(${inline(writer, name, entry)})`),
    ]
  );
}

/** An entry that shares a line may still hold line ends, inside a description. */
function inline(writer: BlockWriter, near: ASTNode, entry: string): string {
  return withLineEnds(entry, writer.style.lineEnd + indentAt(writer.text, writer.range(near).start));
}

/** `undefined` if the list is empty. */
export function appendAfterLast(
  writer: BlockWriter,
  nodes: readonly ASTNode[],
  entries: readonly string[],
  usualSeparator: string,
): TextEdit[] | undefined {
  const items = nodes.map((node) => writer.item(node));
  const [lastNode, last, beforeLast] = [nodes.at(-1), items.at(-1), items.at(-2)];
  if (!lastNode || !last) return undefined;
  const { text, style } = writer;
  if (!startsLine(text, last.start)) {
    const gap = beforeLast && text.slice(beforeLast.end, last.start);
    const separator = gap && !hasLineEnd(gap) ? gap : usualSeparator;
    return [insertAt(last.end, entries.map((entry) => separator + inline(writer, lastNode, entry)).join(''))];
  }
  const newLine = style.lineEnd + indentAt(text, last.start);
  const blank = wantsBlankLine(text, items, entries[0] ?? '') ? style.lineEnd : '';
  const comma = commaAfter(text, last.end);
  const separator = !comma && beforeLast && commaAfter(text, beforeLast.end) ? ',' : '';
  const lines = entries
    .map((entry) => blank + newLine + withLineEnds(entry, newLine))
    .join(comma ? ',' : separator);
  const at = trailingComment(text, last.end)?.end ?? comma?.end ?? last.end;
  return [insertAt(last.end, separator), insertAt(at, lines + (comma ? ',' : ''))];
}

/** Removes one node of a list, and the brackets with the last: GraphQL has no empty ones. */
export function removeBracketed(writer: BlockWriter, nodes: readonly ASTNode[], node: ASTNode): TextEdit[] {
  const { text } = writer;
  const item = writer.item(node);
  const open = tokenBefore(node);
  const close = skipIgnored(text, item.end);
  const isClosed = /[})]/.test(text.charAt(close));
  if (isClosed && (open?.kind === TokenKind.BRACE_L || open?.kind === TokenKind.PAREN_L)) {
    const shell = writer.item(open);
    return [removeShell(text, { ...shell, start: shell.floor, end: close + 1 }, item, writer.style.lineEnd)];
  }
  // Where commas separate and do not terminate, the new last member loses its comma.
  const previous = nodes.at(-1) === node ? nodes.at(-2) : undefined;
  const isBare = previous && trimmingsOf(text, item) && !commaAfter(text, item.end);
  const comma = isBare ? commaAfter(text, writer.range(previous).end) : undefined;
  return [...(comma ? [replaceRange(comma, '')] : []), removeItem(text, item)];
}

/** A blank line often sets off only the documented members, so like is compared with like. */
function wantsBlankLine(text: string, items: readonly Item[], entry: string): boolean {
  const gaps = items.slice(1).flatMap((item) => {
    const above = trimmingsOf(text, item)?.above;
    const isDocumented = text[item.start] === '"' || (above !== undefined && above.start < above.end);
    return isDocumented === entry.startsWith('"') ? [text.slice(item.floor, item.start)] : [];
  });
  return gaps.filter(hasBlankLine).length > gaps.length / 2;
}

function openBraces(writer: BlockWriter, parent: Part, entry: string): TextEdit[] {
  const { text, style } = writer;
  const { start, end } = writer.range(parent.node);
  const margin = style.lineEnd + indentAt(text, start);
  const line = withLineEnds(`\n${entry}`, margin + style.indent) + style.terminator;
  if (text[end - 1] === '}') {
    const inside = text.slice(start, end - 1);
    return [insertAt(start + inside.trimEnd().length, startsLine(text, end - 1) ? line : line + margin)];
  }
  if (text[end - 1] === '{') return [insertAt(end, `${line + margin}}`)];
  const lineEnd = trailingComment(text, end) ? endOfLine(text, end) : end;
  const brace = insertAt(hasLineEnd(style.beforeBrace) ? lineEnd : end, `${style.beforeBrace}{`);
  return [brace, insertAt(lineEnd, `${line + margin}}`)];
}
