import { cardOf } from '../model/coordinates';
import type { Model } from '../model/model';
import { asConnection } from '../model/relay';
import type { Card, Edge, Tone } from './card';
import { neighbourhood, neighboursOf } from './focus';
import { type Position, type Positions, type Rect, rectAt } from './geometry';
import { renewCards } from './renewCards';
import { isHiddenName, type Lens, OPEN_LENS } from './view';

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
  readonly lens: Lens;
  /** As `shown`, but it keeps its identity, and its older cards, while no size, colour or edge changes. */
  readonly shape: ReadonlyMap<string, Card>;
}

/** A card whose definition is unchanged is the same object as in the previous diagram. */
export function buildDiagram(model: Model, previous?: Diagram, lens = previous?.lens ?? OPEN_LENS): Diagram {
  const { cards, renewed } = renewCards(model, lens, previous);
  const same = previous?.cards.size === cards.size ? previous : undefined;
  const keepsTones = same && renewed.every(({ id, tone }) => tone === same.cards.get(id)?.tone);
  const tones = keepsTones ? same.tones : new Map(Array.from(cards.values(), ({ id, tone }) => [id, tone]));
  const shown = chooseShown(model, cards, lens, previous && keptNeighbours(previous, model, lens));
  const keepsShape =
    keepsTones &&
    shown === cards &&
    same.shown === same.cards &&
    renewed.every((card) => hasShapeOf(card, same.cards.get(card.id)));
  return { model, cards, renewed, shown, tones, lens, shape: keepsShape ? same.shape : shown };
}

function hasShapeOf({ width, height, edges }: Card, old: Card | undefined): boolean {
  const course = (list: readonly Edge[]): string =>
    list.map(({ kind, row, target }) => `${kind} ${row ?? ''} ${target}`).join();
  return old?.width === width && old.height === height && course(old.edges) === course(edges);
}

/** Neighbours are chosen by the rows in sight, and must not come and go while those are folded, filtered or expanded. */
function keptNeighbours(
  { model: old, lens, shown }: Diagram,
  model: Model,
  now: Lens,
): Set<string> | undefined {
  const [was, is] = [lens.focus, now.focus];
  if (!was || !is || old !== model || lens.options !== now.options || lens.only !== now.only)
    return undefined;
  const isSame = was.centre === is.centre && was.depth === is.depth && was.direction === is.direction;
  return isSame ? new Set([...shown.keys()].filter((id) => !was.expanded.includes(id))) : undefined;
}

function chooseShown(
  model: Model,
  cards: ReadonlyMap<string, Card>,
  { options, focus, pinned, only }: Lens,
  neighbours?: ReadonlySet<string>,
): ReadonlyMap<string, Card> {
  const { foldsConnections, hiddenKinds, hiddenNames } = options;
  if (!focus && !only && !foldsConnections && hiddenKinds.length === 0 && hiddenNames === '') return cards;
  const folded = new Set(
    foldsConnections ? [...cards.keys()].flatMap((id) => partsOfConnection(model, id)) : [],
  );
  const kept = new Set([cardOf(pinned ?? ''), focus?.centre, ...(focus?.expanded ?? [])]);
  const allowed = new Map(
    [...cards].filter(
      ([id, { kind }]) =>
        kept.has(id) ||
        !(
          only?.has(id) === false ||
          folded.has(id) ||
          hiddenKinds.includes(kind) ||
          isHiddenName(options, id)
        ),
    ),
  );
  if (!focus) return allowed;
  const near = neighbours ?? neighbourhood(allowed, focus);
  return new Map([...allowed].filter(([id]) => near.has(id) || kept.has(id)));
}

/** The neighbours of a focus that are left out for want of room. */
export function unshownNeighbours(model: Model, { cards, shown, lens }: Diagram): string[] {
  if (!lens.focus) return [];
  const allowed = chooseShown(model, cards, { ...lens, focus: undefined });
  return neighboursOf(allowed, lens.focus).filter((id) => !shown.has(id));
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

/** How much the view leaves out. A fold on a card says its own count. */
export function countHidden({ cards, shown }: Diagram): { cards: number; rows: number; edges: number } {
  let [rows, edges] = [0, 0];
  for (const card of shown.values()) {
    rows += card.hiddenRows;
    edges += card.hiddenEdges;
  }
  return { cards: cards.size - shown.size, rows, edges };
}
