import {
  type EnumValueDefinitionNode,
  type FieldDefinitionNode,
  type InputValueDefinitionNode,
  Kind,
  type NamedTypeNode,
  TokenKind,
  visit,
} from 'graphql';
import { findPart, findPartIn } from '../model/coordinates';
import { type DefinitionKind, describeKind } from '../model/kinds';
import type { Model } from '../model/model';
import { headAbove, memberCoordinate, type MemberRole, type Part } from '../model/parts';
import { implementersOf } from '../model/references';
import { rangeOf } from '../syntax/block';
import { parseSnippet } from '../syntax/parseSnippet';
import type { SchemaParser } from '../syntax/SchemaParser';
import { applyEdits, sortEdits, type TextEdit } from '../text/textEdit';
import { checkNewMember, checkType, readSnippet } from './checks';
import { describe } from './describe';
import {
  type Edit,
  planOf,
  Refusal,
  requireDefinition,
  requireMember,
  requirePart,
  selecting,
  sequence,
} from './edit';
import { respellMember } from './respellMember';
import { appendMember, writeSignature } from './writing/members';

export type AddableRole = Exclude<MemberRole, 'root'>;

type MemberNode = FieldDefinitionNode | InputValueDefinitionNode | EnumValueDefinitionNode | NamedTypeNode;

const ROLES: Partial<Record<DefinitionKind, AddableRole>> = {
  object: 'field',
  interface: 'field',
  input: 'input-field',
  enum: 'enum-value',
  union: 'union-member',
  directive: 'argument',
};

const GRAMMARS: Readonly<
  Record<AddableRole, { example: string; parse: (parser: SchemaParser) => MemberNode }>
> = {
  field: { example: 'title: String', parse: (parser) => parser.parseFieldDefinition() },
  'input-field': { example: 'title: String', parse: (parser) => parser.parseInputValueDef() },
  argument: { example: 'first: Int = 10', parse: (parser) => parser.parseInputValueDef() },
  'enum-value': { example: 'ACTIVE', parse: (parser) => parser.parseEnumValueDefinition() },
  'union-member': { example: 'Album', parse: (parser) => parser.parseNamedType() },
};

/** What the members of a part are. `undefined` if it can have none. */
export function memberRoleOf(parent: Part): AddableRole | undefined {
  if (parent.role === 'head') return ROLES[parent.kind];
  return parent.role === 'field' ? 'argument' : undefined;
}

/** Where a new member goes, if not at the end of its type's base. */
interface Where {
  /** The index of one of the type's blocks. */
  readonly block?: number;
  /** The file to prefer, if the type has a block there. */
  readonly file?: string | undefined;
  /** The coordinate of a sibling. */
  readonly after?: string | undefined;
}

/** The part to add to, less the members that are to follow the new one. */
function parentAt(model: Model, coordinate: string, { block, file, after = '' }: Where): Part {
  const sibling = findPart(model, after);
  if (sibling && sibling.role !== 'head') {
    const { members } = sibling.parent;
    return { ...sibling.parent, members: members.slice(0, members.indexOf(sibling) + 1) };
  }
  const chosen =
    block === undefined
      ? findPartIn(model, coordinate, file)
      : requireDefinition(model, coordinate).heads[block];
  return chosen ?? requirePart(model, coordinate);
}

/**
 * Adds a field, input field, enum value, union member or argument, typed as in SDL. What is added
 * to an interface is added to its implementers.
 */
export function addMember(parentCoordinate: string, typed: string, where: Where = {}): Edit {
  return (model) => {
    const parent = parentAt(model, parentCoordinate, where);
    const role = memberRoleOf(parent);
    if (!role) {
      const what = parent.role === 'head' ? describeKind(parent.kind) : 'not a field';
      throw new Refusal(`\`${parentCoordinate}\` is ${what}, so nothing can be added to it.`);
    }
    const text = typed.trim().replace(/\s*[,;]$/, '');
    const node = readMember(model, text, role);
    const description = 'description' in node && model.dialect.describesWith ? node.description : undefined;
    if (description) {
      const bare = addMember(parentCoordinate, text.slice(rangeOf(description).end), where);
      return sequence(
        bare,
        describe(memberCoordinate(parentCoordinate, role, node.name.value), description.value),
      )(model);
    }
    const coordinate = checkNewMember(model, parentCoordinate, role, node.name.value);
    const add: Edit = () => planOf(appendMember(model, parent, ({ colon }) => withColons(text, node, colon)));
    const isInherited =
      headAbove(parent).kind === 'interface' && !(model.dialect.inheritsFields && role === 'field');
    return selecting(
      coordinate,
      isInherited ? sequence(add, addToImplementers(coordinate, where)) : add,
    )(model);
  };
}

function addToImplementers(coordinate: string, { after }: Where): Edit {
  return (model) => {
    const member = requireMember(model, coordinate);
    const { name } = headAbove(member);
    const edits = implementersOf(model, name).flatMap((type) => {
      const parent = findPart(model, type.name + member.parent.coordinate.slice(name.length));
      if (!parent || findPart(model, memberCoordinate(parent.coordinate, member.role, member.name)))
        return [];
      const place = parentAt(model, parent.coordinate, {
        after: after && type.name + after.slice(name.length),
      });
      return appendMember(model, place, (style) => writeSignature(member, style));
    });
    return planOf(edits);
  };
}

/** The user's own words where they are near enough. */
function exampleOf(text: string, role: AddableRole): string {
  const { example, parse } = GRAMMARS[role];
  const meant = respellMember(text);
  return meant !== text && 'node' in parseSnippet(meant, parse) ? meant : example;
}

function readMember(model: Model, text: string, role: AddableRole): MemberNode {
  const bareName = /^(\w+)\s*:?$/.exec(text)?.[1];
  if (bareName !== undefined && role !== 'enum-value' && role !== 'union-member') {
    throw new Refusal(`\`${bareName}\` has no type. Write it like \`${bareName}: String\`.`);
  }
  if (role === 'enum-value' && /^\w+(?:\s*,\s*\w+)+$/.test(text))
    throw new Refusal('These are several values. Add one at a time, with Enter after each.');
  const node = readSnippet(text, exampleOf(text, role), GRAMMARS[role].parse);
  if (node.kind === Kind.NAMED_TYPE) checkType(model, node, 'union-member');
  if (node.kind === Kind.INPUT_VALUE_DEFINITION)
    checkType(model, node.type, role === 'argument' ? role : 'input-field');
  if (node.kind === Kind.FIELD_DEFINITION) {
    for (const argument of node.arguments ?? []) checkType(model, argument.type, 'argument');
    checkType(model, node.type, 'field');
  }
  return node;
}

/** The text as typed, but for the spacing of the colons before its types. */
function withColons(text: string, node: MemberNode, colon: string): string {
  const edits: TextEdit[] = [];
  const respace = ({ type }: FieldDefinitionNode | InputValueDefinitionNode): void => {
    const token = type.loc?.startToken.prev;
    if (token?.kind === TokenKind.COLON && token.prev && token.next) {
      edits.push({ start: token.prev.end, end: token.next.start, text: colon });
    }
  };
  visit(node, { FieldDefinition: respace, InputValueDefinition: respace });
  return applyEdits(text, sortEdits(edits));
}
