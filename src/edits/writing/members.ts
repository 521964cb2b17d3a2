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
import { Site } from './Site';
import type { Style } from './style';

export function appendMember(model: Model, parent: Part, write: Writer): FileEdit[] {
  const site = new Site(model, parent.block);
  const entry = write(site.style);
  if (parent.role !== 'head' || parent.kind !== 'union')
    return site.write(appendBracketed(site, parent, entry));
  const last = parent.members.at(-1);
  if (last) return site.write(appendDelimited(site, last.node, '|', entry));
  const { end } = site.range(parent.node);
  return site.write([insertAt(end, site.text[end - 1] === '=' ? ` ${entry}` : ` = ${entry}`)]);
}

export function removeMember(model: Model, member: Member): FileEdit[] {
  const site = new Site(model, member.block);
  const { parent, node } = member;
  const siblings = parent.members.map((sibling) => sibling.node);
  if (
    model.dialect.hasOldSyntax &&
    siblings.length === 1 &&
    member.role !== 'argument' &&
    member.role !== 'union-member'
  ) {
    return site.write([removeItem(site.text, site.item(node))]);
  }
  const remove = member.role === 'union-member' ? removeDelimited : removeBracketed;
  const whole = parent.role === 'head' ? removeIfEmptied(site, parent, site.item(node)) : undefined;
  return site.write(whole ?? remove(site, siblings, node));
}

/** A member as an implementer must repeat it: no description and no directives. */
export function writeSignature(member: Member, style: Style): string {
  const args = member.members.map((argument) => writeSignature(argument, style));
  const type = member.type ? style.colon + printType(member.type) : '';
  const fallback = member.defaultValue ? ` = ${print(member.defaultValue)}` : '';
  return `${member.name}${args.length > 0 ? `(${args.join(', ')})` : ''}${type}${fallback}`;
}

export function asWritten(model: Model, { block, node }: Member): string {
  const site = new Site(model, block);
  return site.excerpt(site.range(node));
}

/** A member as it is written, below all its comments. */
export function withComments(model: Model, member: Member): string {
  const site = new Site(model, member.block);
  const trimmings = trimmingsOf(site.text, site.item(member.node));
  const comments = trimmings
    ? [trimmings.above, trimmings.trailing].flatMap((range) => commentsIn(site.text, range))
    : [];
  return [...comments, asWritten(model, member)].join('\n');
}
