import type { Card } from './card';
import type { EdgeKind } from './edges';
import type { Head } from './linePath';
import type { Line } from './lines';
import type { Route } from './routing/wire';
import { FOLD_SIGN, MARKS } from './rows';

interface LineEntry {
  readonly label: string;
  readonly kind: EdgeKind;
  readonly heads: readonly [Head | undefined, Head];
}

/** A kind of line, or a sign in a row. */
export type LegendEntry = LineEntry | { readonly label: string; readonly sign: string };

export const SAMPLE_ROUTE: Route = [
  { x: 0, y: 0 },
  { x: 34, y: 0 },
];

const LINES: readonly (LineEntry & { readonly explains: (line: Line) => boolean })[] = [
  { label: 'one', kind: 'field', heads: [undefined, 'one'], explains: ({ edge }) => edge.kind === 'field' },
  { label: 'many', kind: 'field', heads: [undefined, 'many'], explains: ({ edge }) => edge.kind === 'field' },
  {
    label: 'a field each way',
    kind: 'field',
    heads: ['one', 'many'],
    explains: ({ inverse }) => inverse !== undefined,
  },
  {
    label: 'argument',
    kind: 'argument',
    heads: [undefined, 'one'],
    explains: ({ edge }) => edge.kind === 'argument',
  },
  {
    label: 'union member',
    kind: 'member',
    heads: [undefined, 'one'],
    explains: ({ edge }) => edge.kind === 'member',
  },
  {
    label: 'implements',
    kind: 'implements',
    heads: [undefined, 'implements'],
    explains: ({ edge }) => edge.kind === 'implements',
  },
];

const FOLDED = { sign: FOLD_SIGN, label: 'through a folded wrapper or payload' };

const ENTRY_POINTS = { sign: 'query', label: 'root fields that return this type' };

export const LEGEND: readonly LegendEntry[] = [...LINES, ENTRY_POINTS, FOLDED, ...Object.values(MARKS)];

/** The entries that a picture needs. */
export function legendOf(cards: ReadonlyMap<string, Card>, lines: readonly Line[]): LegendEntry[] {
  const rows = [...cards.values()].flatMap((card) => card.rows);
  return [
    ...LINES.filter(({ explains }) => lines.some(explains)),
    ...([...cards.values()].some(({ entryPoints }) => entryPoints.length > 0) ? [ENTRY_POINTS] : []),
    ...(rows.some(({ type }) => type.endsWith(FOLD_SIGN)) ? [FOLDED] : []),
    ...Object.entries(MARKS).flatMap(([mark, entry]) => (rows.some((row) => row.mark === mark) ? entry : [])),
  ];
}
