import { Kind } from 'graphql';
import { rowOf } from '../model/coordinates';
import { stringArgument } from '../model/directives';
import { inheritedFields, withAncestors } from '../model/inheritance';
import { type CardKind, keywordOf, type Operation } from '../model/kinds';
import { creatableKinds } from '../model/legalTypes';
import { type Definition, type Model, rootOperationOf } from '../model/model';
import { findDirective, type Member, namedTypeOf, printType } from '../model/parts';
import type { ReferenceRole } from '../model/references';
import { isBroken } from '../syntax/block';
import { CARD_FOOT, CARD_PADDING, CHARACTER_WIDTH, HEADER_HEIGHT, ROW_HEIGHT, type Size } from './geometry';

/** Decides a colour. */
export type Tone = CardKind | 'root';

export interface Row {
  readonly coordinate: string;
  readonly name: string;
  /** The arguments' names in parentheses, cut short if there are many. */
  readonly args: string;
  /** Empty for an enum value and for a union member, whose name is its type. */
  readonly type: string;
  /** The named type, if it has one. */
  readonly target: string | undefined;
  readonly isDeprecated: boolean;
  /** The interface's field that it stands for, if the type does not write it itself. */
  readonly inherits?: string;
}

export type EdgeKind = 'field' | 'argument' | 'implements' | 'member';

/** A reference from a card to a name. It is drawn if a card has that name. */
export interface Edge {
  readonly id: string;
  readonly kind: EdgeKind;
  readonly source: string;
  readonly target: string;
  /** The member that refers, or the source itself for `implements`. */
  readonly coordinate: string;
  /** The index of the row that it leaves. `undefined` for the header. */
  readonly row: number | undefined;
}

export interface Card extends Size {
  /** The definition's coordinate, which is also its title. */
  readonly id: string;
  /** What it was built from. */
  readonly sources: readonly object[];
  readonly kind: CardKind;
  readonly root: Operation | undefined;
  readonly tone: Tone;
  /** The kind in words, with the interfaces. */
  readonly label: string;
  readonly rows: readonly Row[];
  /** A last line that is no member: a directive's locations, an entity's keys, or what an unfinished type lacks. */
  readonly note: string | undefined;
  readonly state: 'sound' | 'unfinished' | 'broken' | 'external';
  readonly edges: readonly Edge[];
}

const MIN_WIDTH = 200;
const MAX_WIDTH = 440;
/** Widths move in steps, so that a card does not twitch with each keystroke. */
const WIDTH_STEP = 20;
const MAX_ARGS_LENGTH = 18;
const MAX_LABEL_LENGTH = 22;

const MEMBER_NOUNS: Partial<Record<CardKind, string>> = {
  object: 'field',
  interface: 'field',
  input: 'field',
  enum: 'value',
  union: 'member',
  directive: 'argument',
};

/** What a card's rows are called. `undefined` for a scalar, which has none. */
export function memberNounOf(kind: CardKind): string | undefined {
  return MEMBER_NOUNS[kind];
}

export function sourcesOf(model: Model, definition: Definition): object[] {
  return [
    definition,
    ...(model.dialect.inheritsFields
      ? definition.interfaces.flatMap((name) => withAncestors(model, name))
      : []),
  ];
}

/** For a type that the design names and another module defines. */
export function buildExternalCard(id: string, role: ReferenceRole): Card {
  const [kind = 'object'] = creatableKinds(role);
  const label = 'external';
  return {
    id,
    sources: [],
    kind,
    root: undefined,
    tone: kind,
    label,
    rows: [],
    note: undefined,
    state: 'external',
    edges: [],
    width: widthOf(id, label, []),
    height: HEADER_HEIGHT,
  };
}

export function buildCard(model: Model, definition: Definition, kind: CardKind): Card {
  const root = rootOperationOf(model, definition.coordinate);
  const inherited = inheritedFields(model, definition).map((field) => ({
    ...buildRow(field),
    coordinate: `${definition.name}.${field.name}`,
    inherits: field.coordinate,
  }));
  const rows = [...definition.members.map(buildRow), ...inherited];
  const isUnfinished = rows.length === 0 && kind !== 'scalar' && kind !== 'directive';
  const { node } = definition.base;
  const locations =
    node.kind === Kind.DIRECTIVE_DEFINITION ? node.locations.map(({ value }) => value) : undefined;
  const note = isUnfinished
    ? `No ${memberNounOf(kind) ?? ''}s yet`
    : locations
      ? `on ${locations.join(' | ')}`
      : describeKeys(model, definition);
  const label = root ? `${root} root` : labelOf(definition);
  const lines = rows.length + (note === undefined ? 0 : 1);
  return {
    id: definition.coordinate,
    sources: sourcesOf(model, definition),
    kind,
    root,
    tone: root ? 'root' : kind,
    label,
    rows,
    note,
    state: definition.heads.some(({ block }) => isBroken(block))
      ? 'broken'
      : isUnfinished
        ? 'unfinished'
        : 'sound',
    edges: buildEdges(definition),
    width: widthOf(definition.coordinate, label, rows),
    height: HEADER_HEIGHT + lines * ROW_HEIGHT + (lines > 0 ? CARD_FOOT : 0),
  };
}

function describeKeys({ dialect }: Model, { heads }: Definition): string | undefined {
  const keys = new Set(
    heads
      .flatMap(({ directives }) => directives)
      .flatMap((node) => (dialect.isKey?.(node) ? (stringArgument(node, 'fields') ?? []) : [])),
  );
  return keys.size > 0
    ? `${keys.size > 1 ? 'keys' : 'key'}: ${[...keys].join(' · ').replace(/\s+/g, ' ')}`
    : undefined;
}

function labelOf({ kind, interfaces }: Definition): string {
  const [first] = interfaces;
  if (first === undefined) return keywordOf(kind);
  const all = interfaces.join(', ');
  const short = interfaces.length > 1 ? `${first} +${interfaces.length - 1}` : first;
  return `${keywordOf(kind)} · ${all.length <= MAX_LABEL_LENGTH ? all : short}`;
}

function buildRow(member: Member): Row {
  return {
    coordinate: member.coordinate,
    name: member.name,
    args: abbreviateArgs(member.members),
    type: member.type && member.role !== 'union-member' ? printType(member.type) : '',
    target: member.type && namedTypeOf(member.type).name.value,
    isDeprecated: findDirective(member, 'deprecated') !== undefined,
  };
}

function abbreviateArgs(args: readonly Member[]): string {
  if (args.length === 0) return '';
  const names = args.map(({ name }) => name);
  const shown = names.filter((_, index) => names.slice(0, index + 1).join(', ').length <= MAX_ARGS_LENGTH);
  return `(${[...shown, ...(shown.length < names.length ? ['…'] : [])].join(', ')})`;
}

function buildEdges({ coordinate: source, interfaces, members }: Definition): Edge[] {
  const edges = new Map<string, Edge>();
  const add = (kind: EdgeKind, coordinate: string, target: string, row?: number): void => {
    // Arguments of one type would lie on the same line, so the first stands for them all.
    const id = `${rowOf(coordinate)} ${kind} ${target}`;
    if (!edges.has(id)) edges.set(id, { id, kind, source, target, coordinate, row });
  };
  for (const name of interfaces) add('implements', source, name);
  members.forEach((member, row) => {
    for (const { role, type, coordinate } of [member, ...member.members]) {
      const kind = role === 'argument' ? role : role === 'union-member' ? 'member' : 'field';
      if (type) add(kind, coordinate, namedTypeOf(type).name.value, row);
    }
  });
  return [...edges.values()];
}

function widthOf(title: string, label: string, rows: readonly Row[]): number {
  // The header is in a proportional font. These averages err on the wide side.
  let content = title.length * 8 + label.length * 6 + 28;
  for (const { name, args, type } of rows) {
    content = Math.max(content, (name.length + args.length + type.length + 3) * CHARACTER_WIDTH);
  }
  const width = Math.ceil((content + 2 * CARD_PADDING) / WIDTH_STEP) * WIDTH_STEP;
  return Math.min(MAX_WIDTH, Math.max(MIN_WIDTH, width));
}
