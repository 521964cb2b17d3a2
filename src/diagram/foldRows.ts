import { rowOf } from '../model/coordinates';
import { type Definition, kindOf, rootOperationOf } from '../model/model';
import { namedTypeOf } from '../model/parts';
import { isComposite } from './overview/wrappers';
import type { CardContext, Row } from './rows';
import { type Brevity, brevityOf, isHiddenName } from './view';

export interface Rows {
  readonly shown: readonly Row[];
  /** Behind the card's fold or its filter. */
  readonly folded: readonly Row[];
  /** Those that the card is as wide as. They hold still while it is selected, unfolded or filtered. */
  readonly measured: readonly Row[];
  /** How many the view's options hide. */
  readonly hidden: number;
  /** Whether the card has a line that folds and filters it. */
  readonly isLong: boolean;
}

/** A card with more rows than `most` shows only `kept` of them. */
const FOLDS: Readonly<Record<Exclude<Brevity, 'summary'> | 'root', { most: number; kept: number }>> = {
  full: { most: 24, kept: 16 },
  root: { most: 14, kept: 10 },
  brief: { most: 5, kept: 3 },
  terse: { most: 1, kept: 0 },
};

/** A summary has this many rows, or more where it has many relations. */
const SUMMARY_ROWS = 5;
const LEAST_PLAIN_ROWS = 2;
const MOST_RELATIONS = 24;
/** Rows that the user adds stay in view up to here, and then the card folds as any long one does. */
const MOST_ADDED = 10;

/** Which of a card's rows are drawn. */
export function foldRows(context: CardContext, definition: Definition, all: readonly Row[]): Rows {
  const { model, viewState } = context;
  const { options, unfolded, filters } = viewState;
  const pinned = rowOf(viewState.pinned ?? '');
  const isHidden = ({ name, target, isDeprecated, member }: Row): boolean =>
    (options.hidesDeprecated && isDeprecated) ||
    (options.hidesScalarFields && member.role !== 'argument' && kindOf(model, target ?? '') === 'scalar') ||
    isHiddenName(options, name);
  const rows = all.filter((row) => row.coordinate === pinned || !isHidden(row));
  const hidden = all.length - rows.length;
  const kept = keptRows(context, definition, rows);
  if (kept.size === rows.length) return { shown: rows, folded: [], measured: rows, hidden, isLong: false };

  const filter = filters.get(definition.coordinate)?.trim().toLowerCase() ?? '';
  const matching = rows.filter(
    ({ coordinate, name, type }) => coordinate === pinned || `${name} ${type}`.toLowerCase().includes(filter),
  );
  const inSight = new Set(
    unfolded.has(definition.coordinate)
      ? matching
      : filter === ''
        ? kept
        : matching.slice(0, Math.max(kept.size, FOLDS.brief.kept)),
  );
  // The selected row takes the place of another, so that selecting changes no card's height.
  const selected = matching.find((row) => row.coordinate === pinned && !inSight.has(row));
  if (selected) {
    const last = [...inSight].at(-1);
    if (last) inSight.delete(last);
    inSight.add(selected);
  }
  const shown = rows.filter((row) => inSight.has(row));
  const brevity = brevityOf(viewState, definition.coordinate);
  return {
    shown,
    folded: rows.filter((row) => !inSight.has(row)),
    measured: brevity === 'full' ? rows : brevity === 'summary' ? [...kept] : shown,
    hidden,
    isLong: true,
  };
}

/** The rows of a folded card, those that matter most first. */
function keptRows(context: CardContext, { coordinate }: Definition, rows: readonly Row[]): Set<Row> {
  const { model, viewState } = context;
  const brevity = brevityOf(viewState, coordinate);
  if (brevity === 'summary' && !rootOperationOf(model, coordinate)) return summarise(context, rows);
  const { most, kept } = FOLDS[brevity === 'summary' ? 'root' : brevity];
  if (rows.length <= most) return new Set(rows);
  // A neighbour shows why it is one.
  const links =
    brevity === 'brief' || brevity === 'terse'
      ? rows.filter((row) => leadsTo(row, viewState.focus?.centre))
      : [];
  const added = rows.filter((row) => viewState.revealed.has(row.coordinate));
  const first = [...new Set([...links, ...rows])].slice(0, Math.max(kept, Math.min(1, links.length)));
  return new Set([...(brevity === 'summary' ? added : []), ...first]);
}

/** The rows that the user has added, the relations, and the first of the other fields. */
function summarise({ model, viewState, overview }: CardContext, rows: readonly Row[]): Set<Row> {
  const isRelation = ({ leads }: Row): boolean =>
    leads.some(({ name }) => isComposite(model, name) && !overview.plumbing.has(name));
  const added = rows.filter(({ coordinate }) => viewState.revealed.has(coordinate)).slice(0, MOST_ADDED);
  const others = rows
    .filter((row) => !added.includes(row))
    .sort((a, b) => Number(a.isDeprecated) - Number(b.isDeprecated));
  const relations = others.filter(isRelation).slice(0, MOST_RELATIONS);
  const plain = others
    .filter((row) => !isRelation(row))
    .slice(0, Math.max(LEAST_PLAIN_ROWS, SUMMARY_ROWS - relations.length));
  const kept = [...added, ...relations, ...plain];
  // A line that says "1 more" would take the room of that one.
  return new Set(rows.length - kept.length <= 1 ? rows : kept);
}

function leadsTo({ leads, member }: Row, centre: string | undefined): boolean {
  return (
    leads.some(({ name }) => name === centre) ||
    member.members.some(({ type }) => type && namedTypeOf(type).name.value === centre)
  );
}
