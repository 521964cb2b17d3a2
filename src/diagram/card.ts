import { declarationNode, stringArgument } from '../model/directives';
import { hasFieldSet } from '../model/fieldSets';
import { withAncestors } from '../model/inheritance';
import { type CardKind, keywordOf, type Operation, OPERATIONS } from '../model/kinds';
import { creatableKinds } from '../model/legalTypes';
import { type Definition, kindOf, type Model, rootOperationOf } from '../model/model';
import { type ReferenceRole, referencesIn } from '../model/references';
import { asConnection } from '../model/relay';
import { isBroken } from '../syntax/block';
import { countOf } from '../text/wording';
import { buildEdges, type Edge } from './edges';
import { foldRows, type Rows } from './foldRows';
import { CARD_FOOT, CARD_PADDING, CHARACTER_WIDTH, HEADER_HEIGHT, ROW_HEIGHT, type Size } from './geometry';
import type { EntryPoints } from './overview/overview';
import type { PlumbingKind } from './overview/plumbing';
import { buildRows, type CardContext, type Row } from './rows';
import { type Brevity, brevityOf, isAskedFor } from './view';

/** Decides a colour. */
export type Tone = CardKind | 'root';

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
  /** Why the Overview folds it, unless it is brought out. */
  readonly plumbing: PlumbingKind | undefined;
  /** An interface such as `Node`, which says so little that the label of those that implement it is enough. */
  readonly isMarker: boolean;
  /** In the Overview, a line at its foot for each root that leads to it. */
  readonly entryPoints: readonly EntryPoints[];
  /** A last line that is no member: a directive's locations, an entity's keys, or what an unfinished type lacks. */
  readonly note: string | undefined;
  readonly state: 'sound' | 'unfinished' | 'broken' | 'external' | 'removed';
  readonly edges: readonly Edge[];
}

const MIN_WIDTH = 200;
export const MAX_WIDTH = 440;
const SUMMARY_WIDTH = 360;
const TERSE_WIDTH = 280;
/** Widths move in steps, so that a card does not twitch with each keystroke. */
const WIDTH_STEP = 20;
const ROOT_WEIGHT = 10_000;
const MAX_LABEL_LENGTH = 22;
/** The average width of a letter at 11 px, on the wide side. */
const SMALL_LETTER = 6;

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

/** As many of the fields' names as there is room for, and a count of the rest. */
export function describeEntryPoints({ operation, fields }: EntryPoints, width: number): string {
  const room = (width - 2 * CARD_PADDING) / SMALL_LETTER - operation.length - 2;
  const list = (count: number): string =>
    fields.slice(0, count).join(', ') + (count < fields.length ? ` +${fields.length - count}` : '');
  let count = 1;
  while (count < fields.length && list(count + 1).length <= room) count++;
  const excess = Math.ceil(list(count).length - room);
  return excess > 0 ? list(count).replace(/^\w+/, (name) => `${name.slice(0, -excess - 1)}…`) : list(count);
}

function isFoldedAway({ viewState, overview }: CardContext, id: string): boolean {
  return overview.plumbing.has(id) && !isAskedFor(viewState, id);
}

/** What a card depends on: its definition, its interfaces, and what the view makes of the types that it names. */
export function sourcesOf(context: CardContext, definition: Definition): unknown[] {
  const { model, viewState, overview } = context;
  if (isFoldedAway(context, definition.coordinate))
    return [definition, overview.plumbing.get(definition.coordinate)];
  const { coordinate, interfaces, heads } = definition;
  const { foldsConnections, hidesScalarFields } = viewState.options;
  const ancestors = interfaces.flatMap((name) => withAncestors(model, name));
  const sources: unknown[] = [definition, ...ancestors];
  if (!foldsConnections && !hidesScalarFields && viewState.level === 'everything') return sources;
  sources.push(overview.plumbing.get(coordinate), overview.entryPoints.get(coordinate));
  const inherited = model.dialect.inheritsFields ? ancestors.flatMap((parent) => parent.heads) : [];
  for (const { name } of [...heads, ...inherited].flatMap(referencesIn)) {
    sources.push(
      overview.plumbing.get(name) ??
        ((foldsConnections && asConnection(model, name)?.node) || kindOf(model, name)),
    );
  }
  return sources;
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
    plumbing: undefined,
    isMarker: false,
    entryPoints: [],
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

export function buildCard(context: CardContext, definition: Definition, kind: CardKind): Card {
  const { model, viewState, overview } = context;
  const root = rootOperationOf(model, definition.coordinate);
  // Most cards of a large schema are folded, and need no rows until they are brought out.
  const hasRows = !isFoldedAway(context, definition.coordinate);
  const rows = foldRows(context, definition, hasRows ? buildRows(context, definition) : []);
  const count = hasRows ? rows.shown.length + rows.folded.length + rows.hidden : definition.members.length;
  const isUnfinished = count === 0 && kind !== 'scalar' && kind !== 'directive';
  const locations = declarationNode(definition)?.locations.map(({ value }) => value);
  const note = isUnfinished
    ? `No ${memberNounOf(kind) ?? ''}s yet`
    : locations
      ? `on ${locations.join(' | ')}`
      : describeKeys(model, definition);
  const brevity = brevityOf(viewState, definition.coordinate);
  const label = root ? `${root} root` : brevity === 'terse' ? keywordOf(kind) : labelOf(definition);
  const entryPoints = (brevity !== 'terse' && overview.entryPoints.get(definition.coordinate)) || [];
  const plumbing = overview.plumbing.get(definition.coordinate)?.kind;
  const lines = rows.shown.length + Number(rows.isLong) + Number(note !== undefined) + entryPoints.length;
  return {
    id: definition.coordinate,
    sources: sourcesOf(context, definition),
    kind,
    root,
    tone: root ? 'root' : kind,
    label,
    weight: root
      ? ROOT_WEIGHT - OPERATIONS.indexOf(root)
      : kind === 'object' || kind === 'interface'
        ? count
        : Math.min(1, count / 10),
    rows: rows.shown,
    isLong: rows.isLong,
    foldedRows: rows.folded.length,
    hiddenRows: rows.hidden,
    plumbing,
    isMarker:
      kind === 'interface' && count === 1 && /^(id|_id|nodeId)$/.test(definition.members[0]?.name ?? ''),
    entryPoints,
    note,
    state: definition.heads.some(({ block }) => isBroken(block))
      ? 'broken'
      : isUnfinished
        ? 'unfinished'
        : 'sound',
    edges: buildEdges(definition, rows),
    width: widthOf(definition.coordinate, plumbing ? `${label}  ×` : label, widthOfRows(rows, brevity)),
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

/** With its card's padding. Four letters more leave room for a problem's mark. */
export function widthOfRow({ name, args, type, mark }: Row): number {
  return (name.length + args.length + type.length + (mark ? 6 : 4)) * CHARACTER_WIDTH + 2 * CARD_PADDING;
}

/** Around a focus and in the Overview, room is short. */
function widthOfRows({ shown, measured }: Rows, brevity: Brevity): number {
  const widest = measured.reduce((most, row) => Math.max(most, widthOfRow(row)), 0);
  if (brevity === 'summary') return Math.min(SUMMARY_WIDTH, widest);
  return brevity === 'terse' && shown.length <= 1 ? Math.min(TERSE_WIDTH, widest) : widest;
}

function widthOf(title: string, label: string, rowsWidth: number): number {
  // The header is in a proportional font. These averages err on the wide side.
  const width = Math.max(rowsWidth, title.length * 8 + label.length * SMALL_LETTER + 28 + 2 * CARD_PADDING);
  return Math.min(MAX_WIDTH, Math.max(MIN_WIDTH, Math.ceil(width / WIDTH_STEP) * WIDTH_STEP));
}
