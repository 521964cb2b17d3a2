import { blockAt, findDeclaredPart, partAt } from '../model/coordinates';
import { descriptionOf } from '../model/descriptions';
import { declarationNode, stringArgument } from '../model/directives';
import { keywordOf } from '../model/kinds';
import { lookUp, type Model, type ParsedFile } from '../model/model';
import { findDirective, type Member, type Part, printType, sourceOf } from '../model/parts';
import { describeMemberType } from '../model/wrapping';
import { rangeOf } from '../syntax/block';
import type { Range } from '../text/textEdit';
import { nameAt } from './symbols';

export interface Hover extends Range {
  /** SDL. */
  readonly signature: string;
  /** Markdown. */
  readonly paragraphs: readonly string[];
}

const SCALARS = new Map([
  ['String', 'Text.'],
  ['Int', 'A whole number of 32 bits.'],
  ['Float', 'A number that may have a fraction.'],
  ['Boolean', '`true` or `false`.'],
  ['ID', 'An identifier, sent as text and not meant to be read.'],
]);

export function hoverAt(model: Model, file: ParsedFile, offset: number): Hover | undefined {
  const name = nameAt(model, file, offset);
  const part = name && findDeclaredPart(model, name.coordinate);
  if (!name || !(part ?? SCALARS.has(name.coordinate))) return undefined;
  const deprecated = part && findDirective(part, 'deprecated');
  const typed = part && part.role !== 'head' ? part : memberTypedAt(file, offset);
  const paragraphs = [
    part ? descriptionOf(model, part) : SCALARS.get(name.coordinate),
    typed?.type && typed.role !== 'union-member' && typed.role !== 'root'
      ? `\`${printType(typed.type)}\`: ${describeMemberType(typed, typed.type)}`
      : undefined,
    deprecated && `**Deprecated.** ${stringArgument(deprecated, 'reason') ?? ''}`,
  ];
  return {
    ...name,
    signature: part ? signatureOf(model, part) : `scalar ${name.coordinate}`,
    paragraphs: paragraphs.filter((text) => text !== undefined),
  };
}

/** The member in whose type an offset lies. */
function memberTypedAt(file: ParsedFile, offset: number): Member | undefined {
  const placed = blockAt(file, offset);
  const part = placed && partAt(placed.block, offset - placed.start);
  if (!placed || !part || part.role === 'head' || !part.type) return undefined;
  return offset - placed.start <= rangeOf(part.type).end ? part : undefined;
}

function signatureOf(model: Model, part: Part): string {
  if (part.role !== 'head')
    return `${part.role === 'argument' ? '' : `${part.parent.name}.`}${memberSignature(part)}`;
  const definition = lookUp(model, part.coordinate);
  const head = `${keywordOf(part.kind)} ${part.coordinate}`;
  const locations = definition && declarationNode(definition)?.locations.map(({ value }) => value);
  if (locations) return `${head}${argumentsOf(part)} on ${locations.join(' | ')}`;
  if (part.kind === 'union')
    return `${head} = ${definition?.members.map(({ name }) => name).join(' | ') ?? ''}`;
  return definition?.interfaces.length ? `${head} implements ${definition.interfaces.join(' & ')}` : head;
}

function memberSignature(member: Member): string {
  const type = member.type ? `: ${printType(member.type)}` : '';
  return `${member.name}${argumentsOf(member)}${type}${member.defaultValue ? ` = ${sourceOf(member, member.defaultValue)}` : ''}`;
}

function argumentsOf({ members }: Part): string {
  return members.length > 0 ? `(${members.map(memberSignature).join(', ')})` : '';
}
