import { cardOf } from '../model/coordinates';
import type { Model } from '../model/model';
import { asConnection } from '../model/relay';
import { buildCard, type Card, type Tone } from './card';
import { courseOf, type Edge } from './edges';
import { neighbourhood, neighboursOf } from './focus';
import { type Position, type Positions, type Rect, rectAt } from './geometry';
import { buildOverview, NO_OVERVIEW, type Overview } from './overview/overview';
import { PLUMBING_KINDS, type PlumbingKind } from './overview/plumbing';
import { renewCards } from './renewCards';
import { isHiddenName, type ViewState, DEFAULT_VIEW_STATE } from './view';

export interface Diagram {
  readonly model: Model;
  /** One for every definition, whatever the view. */
  readonly cards: ReadonlyMap<string, Card>;
  /** Those that the previous diagram did not have as they are. */
  readonly renewed: readonly Card[];
  /** Those that the view draws. */
  readonly shown: ReadonlyMap<string, Card>;
  /** The colour of each name. It keeps its identity until a card comes, goes or changes its kind. */
  readonly tones: ReadonlyMap<string, Tone>;
  readonly viewState: ViewState;
  readonly overview: Overview;
  /** As `shown`, but it keeps its identity, and its older cards, while no size, colour or edge changes. */
  readonly shape: ReadonlyMap<string, Card>;
}

/** A card whose definition is unchanged is the same object as in the previous diagram. */
export function buildDiagram(
  model: Model,
  previous?: Diagram,
  viewState = previous?.viewState ?? DEFAULT_VIEW_STATE,
): Diagram {
  const overview = viewState.level === 'overview' ? buildOverview(model, previous) : NO_OVERVIEW;
  const { cards, renewed } = renewCards({ model, viewState, overview }, previous);
  const same = previous?.cards.size === cards.size ? previous : undefined;
  const keepsTones = same && renewed.every(({ id, tone }) => tone === same.cards.get(id)?.tone);
  const tones = keepsTones ? same.tones : new Map(Array.from(cards.values(), ({ id, tone }) => [id, tone]));
  const shown = chooseShown(model, cards, viewState, previous && keptNeighbours(previous, model, viewState));
  const keepsShape =
    keepsTones &&
    same.viewState.level === viewState.level &&
    same.viewState.focus === viewState.focus &&
    hasSameKeys(shown, same.shown) &&
    renewed.every((card) => !shown.has(card.id) || hasShapeOf(card, same.cards.get(card.id)));
  return { model, cards, renewed, shown, tones, viewState, overview, shape: keepsShape ? same.shape : shown };
}

function hasSameKeys(a: ReadonlyMap<string, Card>, b: ReadonlyMap<string, Card>): boolean {
  return a.size === b.size && [...a.keys()].every((id) => b.has(id));
}

function hasShapeOf({ width, height, edges, isMarker }: Card, old: Card | undefined): boolean {
  return (
    old?.width === width &&
    old.height === height &&
    old.isMarker === isMarker &&
    old.edges.map(courseOf).join() === edges.map(courseOf).join()
  );
}

/** Neighbours are chosen by the rows in sight, and must not come and go while those are folded, filtered or expanded. */
function keptNeighbours(
  { model: old, viewState, shown }: Diagram,
  model: Model,
  now: ViewState,
): Set<string> | undefined {
  const [was, is] = [viewState.focus, now.focus];
  if (!was || !is || old !== model || viewState.options !== now.options || viewState.only !== now.only)
    return undefined;
  if (viewState.level !== now.level || viewState.revealed !== now.revealed) return undefined;
  const isSame = was.centre === is.centre && was.depth === is.depth && was.direction === is.direction;
  return isSame ? new Set([...shown.keys()].filter((id) => !was.expanded.includes(id))) : undefined;
}

function chooseShown(
  model: Model,
  cards: ReadonlyMap<string, Card>,
  { level, revealed, options, focus, pinned, only }: ViewState,
  neighbours?: ReadonlySet<string>,
): ReadonlyMap<string, Card> {
  const { foldsConnections, hiddenKinds, hiddenNames } = options;
  const isFiltered = foldsConnections || hiddenKinds.length > 0 || hiddenNames !== '';
  if (level === 'everything' && !focus && !only && !isFiltered) return cards;
  const folded = new Set(
    foldsConnections && level === 'everything'
      ? [...cards.keys()].flatMap((id) => partsOfConnection(model, id))
      : [],
  );
  const kept = new Set([cardOf(pinned ?? ''), focus?.centre, ...(focus?.expanded ?? [])]);
  const isLeftOut = ({ id, kind, plumbing }: Card): boolean =>
    (only ? !only.has(id) : plumbing !== undefined && !revealed.has(id)) ||
    folded.has(id) ||
    hiddenKinds.includes(kind) ||
    isHiddenName(options, id);
  const allowed = new Map<string, Card>();
  for (const [id, card] of cards) if (kept.has(id) || !isLeftOut(card)) allowed.set(id, card);
  if (!focus) return allowed;
  const near = neighbours ?? neighbourhood(allowed, focus);
  return new Map([...allowed].filter(([id]) => near.has(id) || kept.has(id)));
}

/** A card with all its rows, however the view folds it. */
export function wholeCard({ model, viewState, overview, cards }: Diagram, id: string): Card | undefined {
  const [card, definition] = [cards.get(id), model.definitions.get(id)];
  const open = {
    ...DEFAULT_VIEW_STATE,
    level: viewState.level,
    revealed: new Set([id]),
    unfolded: new Set([id]),
  };
  return card && definition && buildCard({ model, viewState: open, overview }, definition, card.kind);
}

/** The neighbours of a focus that are left out for want of room. */
export function unshownNeighbours(model: Model, { cards, shown, viewState }: Diagram): string[] {
  if (!viewState.focus) return [];
  const allowed = chooseShown(model, cards, { ...viewState, focus: undefined });
  return neighboursOf(allowed, viewState.focus).filter((id) => !shown.has(id));
}

function partsOfConnection(model: Model, name: string): string[] {
  const connection = asConnection(model, name);
  return connection ? [name, connection.edge, connection.pageInfo] : [];
}

/** The edges whose two ends are both among the cards. */
export function edgesAmong(cards: ReadonlyMap<string, Card>): Edge[] {
  const edges: Edge[] = [];
  for (const card of cards.values())
    for (const edge of card.edges) if (cards.has(edge.target)) edges.push(edge);
  return edges;
}

/** The rectangles of the cards that are drawn and have a position. */
export function rectsOf(
  { shown }: Pick<Diagram, 'shown'>,
  positions: Positions,
): Map<string, Rect & Position> {
  const rects = new Map<string, Rect & Position>();
  for (const card of shown.values()) {
    const position = positions.get(card.id);
    if (position) rects.set(card.id, rectAt(position, card));
  }
  return rects;
}

/** How much the view's options leave out. A fold on a card says its own count. */
export function countHidden(diagram: Diagram): { cards: number; rows: number } {
  const { cards, shown, viewState } = diagram;
  const folded =
    viewState.focus || viewState.only ? 0 : [...countFolded(diagram).values()].reduce((a, b) => a + b, 0);
  let rows = 0;
  for (const card of shown.values()) rows += card.hiddenRows;
  return { cards: cards.size - shown.size - folded, rows };
}

/** How many cards of each kind the Overview folds. */
export function countFolded({ overview, shown }: Diagram): Map<PlumbingKind, number> {
  const counts = new Map(PLUMBING_KINDS.map((kind) => [kind, 0]));
  for (const [id, { kind }] of overview.plumbing)
    if (!shown.has(id)) counts.set(kind, (counts.get(kind) ?? 0) + 1);
  return new Map([...counts].filter(([, count]) => count > 0));
}
