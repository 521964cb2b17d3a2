import { rowOf } from '../model/coordinates';
import { declarationNode, stringArgument } from '../model/directives';
import { hasFieldSet } from '../model/fieldSets';
import { withAncestors } from '../model/inheritance';
import { BUILT_IN_SCALARS, type CardKind, keywordOf, type Operation } from '../model/kinds';
import { creatableKinds } from '../model/legalTypes';
import { type Definition, kindOf, type Model, rootOperationOf } from '../model/model';
import { namedTypeOf } from '../model/parts';
import { type ReferenceRole, referencesIn } from '../model/references';
import { asConnection } from '../model/relay';
import { isBroken } from '../syntax/block';
import { countOf } from '../text/wording';
import { CARD_FOOT, CARD_PADDING, CHARACTER_WIDTH, HEADER_HEIGHT, ROW_HEIGHT, type Size } from './geometry';
import { buildRows, type Row, type Rows } from './rows';
import { type Brevity, brevityOf, type Lens } from './view';

/** Decides a colour. */
export type Tone = CardKind | 'root';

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
  /** How many earlier edges join the same two cards. */
  readonly lane: number;
  /** Its own row is folded away, so it leaves from the fold. */
  readonly isFolded: boolean;
}

export interface Card extends Size {
  /** The definition's coordinate, which is also its title. */
  readonly id: string;
  /** What it was built from. Empty if the design does not define it. */
  readonly sources: readonly unknown[];
  readonly kind: CardKind;
  readonly root: Operation | undefined;
  readonly tone: Tone;
  /** The kind in words, with the interfaces. */
  readonly label: string;
  /** How much it says about the schema: a root most, then a type by its fields. */
  readonly weight: number;
  readonly rows: readonly Row[];
  /** It has a line below its rows that folds and filters them. */
  readonly isLong: boolean;
  readonly foldedRows: number;
  /** What the view's options leave out. */
  readonly hiddenRows: number;
  readonly hiddenEdges: number;
  /** A last line that is no member: a directive's locations, an entity's keys, or what an unfinished type lacks. */
  readonly note: string | undefined;
  readonly state: 'sound' | 'unfinished' | 'broken' | 'external' | 'removed';
  readonly edges: readonly Edge[];
}

const MIN_WIDTH = 200;
export const MAX_WIDTH = 440;
const TERSE_WIDTH = 280;
/** Widths move in steps, so that a card does not twitch with each keystroke. */
const WIDTH_STEP = 20;
const ROOT_WEIGHT = 10_000;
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

/** What a card says of the rows behind its fold. */
export function describeFold({ kind, rows, foldedRows }: Card): string {
  return rows.length > 0 ? `${foldedRows} more` : countOf(foldedRows, memberNounOf(kind) ?? 'row');
}

/** The definitions that a card depends on. Beyond its own, only a dialect or a view brings any. */
export function sourcesOf(model: Model, definition: Definition, { options }: Lens): unknown[] {
  const sources: unknown[] = [definition];
  if (model.dialect.inheritsFields ?? options.hidesInheritedEdges)
    sources.push(...definition.interfaces.flatMap((name) => withAncestors(model, name)));
  if (!options.foldsConnections && !options.hidesScalarFields) return sources;
  const names = definition.heads.flatMap(referencesIn).map(({ name }) => name);
  return [
    ...sources,
    ...names.map(
      (name) => (options.foldsConnections && asConnection(model, name)?.node) || kindOf(model, name),
    ),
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
    weight: 0,
    rows: [],
    isLong: false,
    foldedRows: 0,
    hiddenRows: 0,
    hiddenEdges: 0,
    note: undefined,
    state: 'external',
    edges: [],
    width: widthOf(id, label, 0),
    height: HEADER_HEIGHT,
  };
}

/** For a type that the baseline has and the design has not. */
export function buildGhostCard(id: string): Card {
  return { ...buildExternalCard(id, 'field'), tone: 'scalar', label: 'removed', state: 'removed' };
}

export function buildCard(model: Model, definition: Definition, kind: CardKind, lens: Lens): Card {
  const root = rootOperationOf(model, definition.coordinate);
  const rows = buildRows(model, definition, lens);
  const count = rows.shown.length + rows.folded.length + rows.hidden;
  const isUnfinished = count === 0 && kind !== 'scalar' && kind !== 'directive';
  const locations = declarationNode(definition)?.locations.map(({ value }) => value);
  const note = isUnfinished
    ? `No ${memberNounOf(kind) ?? ''}s yet`
    : locations
      ? `on ${locations.join(' | ')}`
      : describeKeys(model, definition);
  const brevity = brevityOf(lens, definition.coordinate);
  const label = root ? `${root} root` : brevity === 'terse' ? keywordOf(kind) : labelOf(definition);
  const lines = rows.shown.length + Number(rows.isLong) + Number(note !== undefined);
  return {
    id: definition.coordinate,
    sources: sourcesOf(model, definition, lens),
    kind,
    root,
    tone: root ? 'root' : kind,
    label,
    weight: root ? ROOT_WEIGHT : kind === 'object' || kind === 'interface' ? count : Math.min(1, count / 10),
    rows: rows.shown,
    isLong: rows.isLong,
    foldedRows: rows.folded.length,
    hiddenRows: rows.hidden,
    hiddenEdges: [...rows.shown, ...rows.folded].filter(
      (row) => !row.hasEdges && !row.inherits && model.definitions.has(row.target ?? ''),
    ).length,
    note,
    state: definition.heads.some(({ block }) => isBroken(block))
      ? 'broken'
      : isUnfinished
        ? 'unfinished'
        : 'sound',
    edges: buildEdges(definition, rows),
    width: widthOf(definition.coordinate, label, widthOfRows(rows, brevity)),
    height: HEADER_HEIGHT + lines * ROW_HEIGHT + (lines > 0 ? CARD_FOOT : 0),
  };
}

function describeKeys(model: Model, { heads }: Definition): string | undefined {
  const keys = new Set(
    heads
      .flatMap(({ directives }) => directives)
      .flatMap((node) => (hasFieldSet(model, node) ? (stringArgument(node, 'fields') ?? []) : [])),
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

function buildEdges({ coordinate: source, interfaces }: Definition, { shown, folded }: Rows): Edge[] {
  const edges = new Map<string, Edge>();
  const lanes = new Map<string, number>();
  const add = (kind: EdgeKind, coordinate: string, target: string, row?: number): void => {
    // Arguments of one type would lie on the same line, so the first stands for them all.
    const id = `${rowOf(coordinate)} ${kind} ${target}`;
    if (edges.has(id) || BUILT_IN_SCALARS.includes(target)) return;
    const lane = lanes.get(target) ?? 0;
    lanes.set(target, lane + 1);
    edges.set(id, { id, kind, source, target, coordinate, row, lane, isFolded: row === shown.length });
  };
  for (const name of interfaces) add('implements', source, name);
  [...shown, ...folded].forEach(({ member, target, hasEdges }, index) => {
    const row = Math.min(index, shown.length);
    if (!hasEdges || target === undefined) return;
    add(
      member.role === 'argument' ? 'argument' : member.role === 'union-member' ? 'member' : 'field',
      member.coordinate,
      target,
      row,
    );
    for (const { type, coordinate } of member.members)
      if (type) add('argument', coordinate, namedTypeOf(type).name.value, row);
  });
  return [...edges.values()];
}

/** With its card's padding. Four letters more leave room for a problem's mark. */
export function widthOfRow({ name, args, type }: Row): number {
  return (name.length + args.length + type.length + 4) * CHARACTER_WIDTH + 2 * CARD_PADDING;
}

/** Folded rows count, so that the width holds still while they come and go. Around a focus, room is too short. */
function widthOfRows({ shown, folded }: Rows, brevity: Brevity): number {
  const rows = brevity === 'full' ? [...shown, ...folded] : shown;
  const widest = rows.reduce((most, row) => Math.max(most, widthOfRow(row)), 0);
  return brevity === 'terse' && shown.length <= 1 ? Math.min(TERSE_WIDTH, widest) : widest;
}

function widthOf(title: string, label: string, rowsWidth: number): number {
  // The header is in a proportional font. These averages err on the wide side.
  const width = Math.max(rowsWidth, title.length * 8 + label.length * 6 + 28 + 2 * CARD_PADDING);
  return Math.min(MAX_WIDTH, Math.max(MIN_WIDTH, Math.ceil(width / WIDTH_STEP) * WIDTH_STEP));
}
