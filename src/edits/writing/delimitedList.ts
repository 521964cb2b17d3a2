import { type ASTNode, type Token, TokenKind } from 'graphql';
import { hasLineEnd, indentAt, startOfLine, startsLine } from '../../text/lines';
import { insertAt, type TextEdit } from '../../text/textEdit';
import { tokenBefore, trailingComment } from './neighbours';
import { removeItem, removeShell } from './removal';
import type { BlockWriter } from './BlockWriter';

// Lists joined by `|` or `&`: union members, directive locations and interfaces.

/** Adds a name after the last one, on its line or on a new one as the list does. */
export function appendDelimited(
  writer: BlockWriter,
  last: ASTNode,
  delimiter: '|' | '&',
  name: string,
): TextEdit[] {
  const { text, style } = writer;
  const { start, end } = writer.range(last);
  const before = delimiterBefore(last);
  const lineEnd = trailingComment(text, end)?.end ?? end;
  const lead = text.slice(startOfLine(text, start), start);
  if (lead.trim() === delimiter) return [insertAt(lineEnd, style.lineEnd + lead + name)];
  if (startsLine(text, start)) {
    return [insertAt(end, ` ${delimiter}`), insertAt(lineEnd, style.lineEnd + indentAt(text, start) + name)];
  }
  const isTight = before !== undefined && writer.range(before).end === start;
  return [insertAt(end, (isTight ? delimiter : ` ${delimiter} `) + name)];
}

/** Removes a name with one delimiter, and the `=` or `implements` with the last name. */
export function removeDelimited(writer: BlockWriter, nodes: readonly ASTNode[], node: ASTNode): TextEdit[] {
  const { text } = writer;
  const item = writer.item(node);
  const before = delimiterBefore(node);
  if (nodes.length === 1) {
    const opening = writer.item(tokenBefore(before ?? node) ?? node);
    const shell = { ...opening, start: opening.floor, end: item.end };
    const owner = { ...item, floor: before ? writer.item(before).floor : item.floor };
    return [removeShell(text, shell, owner, writer.style.lineEnd)];
  }
  const next = nodes[nodes.indexOf(node) + 1];
  const after = next && delimiterBefore(next);
  const [left, right] = [before && writer.item(before), after && writer.item(after)];
  if (left && !hasLineEnd(text.slice(left.end, item.start)))
    return [removeItem(text, { ...left, end: item.end })];
  if (right && !hasLineEnd(text.slice(item.end, right.start)))
    return [removeItem(text, { ...item, end: right.end })];
  const apart = left ?? right;
  return [removeItem(text, item), ...(apart ? [removeItem(text, apart)] : [])];
}

function delimiterBefore(node: ASTNode): Token | undefined {
  const token = tokenBefore(node);
  return token?.kind === TokenKind.PIPE || token?.kind === TokenKind.AMP ? token : undefined;
}
