import { rowOf } from '../model/coordinates';
import { declarationsOf, inheritedFields } from '../model/inheritance';
import { type Definition, kindOf, type Model } from '../model/model';
import { findDirective, type Member, namedTypeOf, printType } from '../model/parts';
import { asConnection } from '../model/relay';
import { type Brevity, brevityOf, isHiddenName, type Lens } from './view';

export interface Row {
  readonly coordinate: string;
  readonly name: string;
  /** The arguments' names in parentheses, cut short if there are many. */
  readonly args: string;
  /** Empty for an enum value and for a union member, whose name is its type. */
  readonly type: string;
  /** The named type, if it has one. For a folded connection, that of its nodes. */
  readonly target: string | undefined;
  readonly isDeprecated: boolean;
  /** The interface's field that it stands for, if the type does not write it itself. */
  readonly inherits: string | undefined;
  readonly hasEdges: boolean;
  readonly member: Member;
}

export interface Rows {
  readonly shown: readonly Row[];
  /** Behind the card's fold or its filter. */
  readonly folded: readonly Row[];
  /** How many the view's options hide. */
  readonly hidden: number;
  /** Whether the card has a line that folds and filters it. */
  readonly isLong: boolean;
}

/** A card with more rows than `most` shows only `kept` of them. */
const FOLDS: Readonly<Record<Brevity, { most: number; kept: number }>> = {
  full: { most: 24, kept: 16 },
  brief: { most: 5, kept: 3 },
  terse: { most: 1, kept: 0 },
};
const MAX_ARGS_LENGTH = 18;

export function buildRows(model: Model, definition: Definition, lens: Lens): Rows {
  const { options, unfolded, filters } = lens;
  const pinned = rowOf(lens.pinned ?? '');
  const all = [
    ...definition.members.map((member) => buildRow(model, lens, member)),
    ...inheritedFields(model, definition).map((field) => ({
      ...buildRow(model, lens, field),
      coordinate: `${definition.name}.${field.name}`,
      inherits: field.coordinate,
      hasEdges: false,
    })),
  ];
  const isHidden = ({ name, target, isDeprecated, member }: Row): boolean =>
    (options.hidesDeprecated && isDeprecated) ||
    (options.hidesScalarFields && member.role !== 'argument' && kindOf(model, target ?? '') === 'scalar') ||
    isHiddenName(options, name);
  const rows = all.filter((row) => row.coordinate === pinned || !isHidden(row));
  const hidden = all.length - rows.length;
  const brevity = brevityOf(lens, definition.coordinate);
  const fold = FOLDS[brevity];
  if (rows.length <= fold.most) return { shown: rows, folded: [], hidden, isLong: false };

  const filter = filters.get(definition.coordinate)?.trim().toLowerCase() ?? '';
  const matching = rows.filter(
    ({ coordinate, name, type }) => coordinate === pinned || `${name} ${type}`.toLowerCase().includes(filter),
  );
  // A neighbour shows why it is one.
  const links = brevity === 'full' ? [] : matching.filter((row) => leadsTo(row, lens.focus?.centre));
  const kept =
    filter === '' ? Math.max(fold.kept, Math.min(1, links.length)) : Math.max(fold.kept, FOLDS.brief.kept);
  const first = new Set([...new Set([...links, ...matching])].slice(0, kept));
  const shown = unfolded.has(definition.coordinate) ? matching : matching.filter((row) => first.has(row));
  // The selected row takes the last place, so that selecting changes no card's height.
  const selected = matching.find((row) => row.coordinate === pinned && !shown.includes(row));
  if (selected) shown.splice(-1, 1, selected);
  const inSight = new Set(shown);
  return { shown, folded: rows.filter((row) => !inSight.has(row)), hidden, isLong: true };
}

function leadsTo({ target, member }: Row, name: string | undefined): boolean {
  return target === name || member.members.some(({ type }) => type && namedTypeOf(type).name.value === name);
}

function buildRow(model: Model, { options }: Lens, member: Member): Row {
  const named = member.type && namedTypeOf(member.type).name.value;
  const node = options.foldsConnections && named !== undefined ? asConnection(model, named)?.node : undefined;
  const written = member.type && member.role !== 'union-member' ? printType(member.type) : '';
  return {
    coordinate: member.coordinate,
    name: member.name,
    args: abbreviateArgs(member.members),
    type: node !== undefined && written !== '' ? `pages of ${node}` : written,
    target: node ?? named,
    isDeprecated: findDirective(member, 'deprecated') !== undefined,
    inherits: undefined,
    hasEdges: !options.hidesInheritedEdges || declarationsOf(model, member).length === 0,
    member,
  };
}

function abbreviateArgs(args: readonly Member[]): string {
  let text = '';
  for (const { name } of args) {
    const longer = text === '' ? name : `${text}, ${name}`;
    if (longer.length > MAX_ARGS_LENGTH) return text === '' ? '(…)' : `(${text}, …)`;
    text = longer;
  }
  return text && `(${text})`;
}
