import { print } from 'graphql';
import type { Model } from '../../model/model';
import { type Member, type Part, printType } from '../../model/parts';
import type { FileEdit } from '../../text/changes';
import { insertAt } from '../../text/textEdit';
import { removeIfEmptied, type Writer } from './blocks';
import { appendBracketed, removeBracketed } from './bracketedList';
import { appendDelimited, removeDelimited } from './delimitedList';
import { trimmingsOf } from './neighbours';
import { commentsIn, removeItem } from './removal';
import { BlockWriter } from './BlockWriter';
import type { Style } from './style';

export function appendMember(model: Model, parent: Part, write: Writer): FileEdit[] {
  const writer = new BlockWriter(model, parent.block);
  const entry = write(writer.style);
  if (parent.role !== 'head' || parent.kind !== 'union')
    return writer.write(appendBracketed(writer, parent, entry));
  const last = parent.members.at(-1);
  if (last) return writer.write(appendDelimited(writer, last.node, '|', entry));
  const { end } = writer.range(parent.node);
  return writer.write([insertAt(end, writer.text[end - 1] === '=' ? ` ${entry}` : ` = ${entry}`)]);
}

export function removeMember(model: Model, member: Member): FileEdit[] {
  const writer = new BlockWriter(model, member.block);
  const { parent, node } = member;
  const siblings = parent.members.map((sibling) => sibling.node);
  if (
    model.dialect.hasOldSyntax &&
    siblings.length === 1 &&
    member.role !== 'argument' &&
    member.role !== 'union-member'
  ) {
    return writer.write([removeItem(writer.text, writer.item(node))]);
  }
  const remove = member.role === 'union-member' ? removeDelimited : removeBracketed;
  const whole = parent.role === 'head' ? removeIfEmptied(writer, parent, writer.item(node)) : undefined;
  return writer.write(whole ?? remove(writer, siblings, node));
}

/** A member as an implementer must repeat it: no description and no directives. */
export function writeSignature(member: Member, style: Style): string {
  const args = member.members.map((argument) => writeSignature(argument, style));
  const type = member.type ? style.colon + printType(member.type) : '';
  const fallback = member.defaultValue ? ` = ${print(member.defaultValue)}` : '';
  return `${member.name}${args.length > 0 ? `(${args.join(', ')})` : ''}${type}${fallback}`;
}

export function asWritten(model: Model, { block, node }: Member): string {
  const writer = new BlockWriter(model, block);
  return writer.excerpt(writer.range(node));
}

/** A member as it is written, below all its comments. */
export function withComments(model: Model, member: Member): string {
  const writer = new BlockWriter(model, member.block);
  const trimmings = trimmingsOf(writer.text, writer.item(member.node));
  const comments = trimmings
    ? [trimmings.above, trimmings.trailing].flatMap((range) => commentsIn(writer.text, range))
    : [];
  return [...comments, asWritten(model, member)].join('\n');
}
