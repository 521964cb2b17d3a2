import {
  type ASTNode,
  type ConstDirectiveNode,
  type ConstValueNode,
  type DefinitionNode,
  type EnumValueDefinitionNode,
  type FieldDefinitionNode,
  type InputValueDefinitionNode,
  Kind,
  type NamedTypeNode,
  type NameNode,
  type OperationTypeDefinitionNode,
  type StringValueNode,
  type TypeNode,
} from 'graphql';
import { type Block, rangeOf } from '../syntax/block';
import type { DefinitionKind } from './kinds';

/** The schema has no coordinate in the spec. This one cannot be a type's. */
export const SCHEMA = '<schema>';

export type MemberRole = 'field' | 'input-field' | 'argument' | 'enum-value' | 'union-member' | 'root';

interface PartBase {
  readonly coordinate: string;
  readonly name: string;
  readonly block: Block;
  readonly node: ASTNode;
  /** Absent on the schema and its roots, which are named by keywords. */
  readonly nameNode: NameNode | undefined;
  readonly description: StringValueNode | undefined;
  readonly directives: readonly ConstDirectiveNode[];
  readonly members: readonly Member[];
}

/** What one block defines or extends. */
export interface Head extends PartBase {
  readonly role: 'head';
  readonly node: DefinitionNode;
  readonly kind: DefinitionKind;
  readonly isExtension: boolean;
  readonly interfaces: readonly NamedTypeNode[];
}

/** An entry of a head's list, or an argument of a field. */
export interface Member extends PartBase {
  readonly role: MemberRole;
  readonly parent: Part;
  /** Absent on enum values only. */
  readonly type: TypeNode | undefined;
  readonly defaultValue: ConstValueNode | undefined;
}

/** Whatever a coordinate can name, read from one block in a shape that is the same for all kinds. */
export type Part = Head | Member;

type MemberNode =
  | FieldDefinitionNode
  | InputValueDefinitionNode
  | EnumValueDefinitionNode
  | NamedTypeNode
  | OperationTypeDefinitionNode;

const NONE: readonly never[] = [];

const heads = new WeakMap<Block, Head | undefined>();

/** `undefined` for an operation, or for text that is no definition at all. */
export function headOf(block: Block): Head | undefined {
  if (!heads.has(block)) heads.set(block, block.node && readHead(block, block.node));
  return heads.get(block);
}

/** A part and everything inside it, in the order of the text. */
export function partsIn(part: Part): Part[] {
  return [part, ...part.members.flatMap(partsIn)];
}

export function headAbove(part: Part): Head {
  return part.role === 'head' ? part : headAbove(part.parent);
}

export function memberCoordinate(parent: string, role: MemberRole, name: string): string {
  return role === 'argument' ? `${parent}(${name}:)` : `${parent}.${name}`;
}

export function namedTypeOf(type: TypeNode): NamedTypeNode {
  return type.kind === Kind.NAMED_TYPE ? type : namedTypeOf(type.type);
}

/** Whether an argument or input field must be given. */
export function isRequired({ type, defaultValue }: Member): boolean {
  return type?.kind === Kind.NON_NULL_TYPE && !defaultValue;
}

/** A node's own text. */
export function sourceOf({ block }: Part, node: ASTNode): string {
  const { start, end } = rangeOf(node);
  return block.text.slice(start, end);
}

export function findDirective(part: Part, name: string): ConstDirectiveNode | undefined {
  return part.directives.find((directive) => directive.name.value === name);
}

/** Quicker than graphql-js's `print`, which matters once per row. */
export function printType(type: TypeNode): string {
  if (type.kind === Kind.NAMED_TYPE) return type.name.value;
  return type.kind === Kind.LIST_TYPE ? `[${printType(type.type)}]` : `${printType(type.type)}!`;
}

function readHead(block: Block, node: DefinitionNode): Head | undefined {
  if (node.kind === Kind.OPERATION_DEFINITION || node.kind === Kind.FRAGMENT_DEFINITION) return undefined;
  const { kind, role, items } = readList(node);
  const nameNode = 'name' in node ? node.name : undefined;
  const name = nameNode?.value ?? SCHEMA;
  const members: Member[] = [];
  const head: Head = {
    role: 'head',
    coordinate: kind === 'directive' ? `@${name}` : name,
    name,
    block,
    node,
    nameNode,
    description: 'description' in node ? node.description : undefined,
    directives: node.directives ?? NONE,
    members,
    kind,
    isExtension: node.kind.endsWith('Extension'),
    interfaces: ('interfaces' in node ? node.interfaces : undefined) ?? NONE,
  };
  for (const item of items ?? NONE) members.push(readMember(head, role, item));
  return head;
}

function readList(node: Exclude<DefinitionNode, { selectionSet: unknown }>): {
  kind: DefinitionKind;
  role: MemberRole;
  items?: readonly MemberNode[] | undefined;
} {
  switch (node.kind) {
    case Kind.OBJECT_TYPE_DEFINITION:
    case Kind.OBJECT_TYPE_EXTENSION:
      return { kind: 'object', role: 'field', items: node.fields };
    case Kind.INTERFACE_TYPE_DEFINITION:
    case Kind.INTERFACE_TYPE_EXTENSION:
      return { kind: 'interface', role: 'field', items: node.fields };
    case Kind.INPUT_OBJECT_TYPE_DEFINITION:
    case Kind.INPUT_OBJECT_TYPE_EXTENSION:
      return { kind: 'input', role: 'input-field', items: node.fields };
    case Kind.ENUM_TYPE_DEFINITION:
    case Kind.ENUM_TYPE_EXTENSION:
      return { kind: 'enum', role: 'enum-value', items: node.values };
    case Kind.UNION_TYPE_DEFINITION:
    case Kind.UNION_TYPE_EXTENSION:
      return { kind: 'union', role: 'union-member', items: node.types };
    case Kind.SCHEMA_DEFINITION:
    case Kind.SCHEMA_EXTENSION:
      return { kind: 'schema', role: 'root', items: node.operationTypes };
    case Kind.DIRECTIVE_DEFINITION:
      return { kind: 'directive', role: 'argument', items: node.arguments };
    case Kind.DIRECTIVE_EXTENSION:
      return { kind: 'directive', role: 'argument' };
    case Kind.SCALAR_TYPE_DEFINITION:
    case Kind.SCALAR_TYPE_EXTENSION:
      return { kind: 'scalar', role: 'field' };
  }
}

function readMember(parent: Part, role: MemberRole, node: MemberNode): Member {
  const isRoot = node.kind === Kind.OPERATION_TYPE_DEFINITION;
  const name = isRoot ? node.operation : node.name.value;
  const members: Member[] = [];
  const member: Member = {
    role,
    coordinate: memberCoordinate(parent.coordinate, role, name),
    name,
    block: parent.block,
    node,
    nameNode: isRoot ? undefined : node.name,
    description: 'description' in node ? node.description : undefined,
    directives: ('directives' in node ? node.directives : undefined) ?? NONE,
    members,
    parent,
    type: node.kind === Kind.NAMED_TYPE ? node : 'type' in node ? node.type : undefined,
    defaultValue: 'defaultValue' in node ? node.defaultValue : undefined,
  };
  if (node.kind === Kind.FIELD_DEFINITION) {
    for (const argument of node.arguments ?? NONE) members.push(readMember(member, 'argument', argument));
  }
  return member;
}
