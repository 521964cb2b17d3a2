import { cardOf } from '../model/coordinates';
import { externalTypes } from '../model/external';
import { type Definition, type Model, rootOperationOf } from '../model/model';
import { asConnection } from '../model/relay';
import {
  buildCard,
  buildExternalCard,
  buildGhostCard,
  type Card,
  type Edge,
  sourcesOf,
  type Tone,
} from './card';
import { neighbourhood, neighboursOf } from './focus';
import { type Position, type Positions, type Rect, rectAt } from './geometry';
import { isHiddenName, type Lens, OPEN_LENS } from './view';

export interface Diagram {
  /** One for every definition, whatever the view. */
  readonly cards: ReadonlyMap<string, Card>;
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
  const isCurrent = currentTest(model, lens, previous?.lens);
  const list: Card[] = [];
  const changed: [Card, Card | undefined][] = [];
  const olds = previous?.cards.values();
  const order = { isKept: true };
  const add = (id: string, renew: (old: Card | undefined) => Card): void => {
    const next = olds?.next().value;
    order.isKept &&= next?.id === id;
    const old = order.isKept ? next : previous?.cards.get(id);
    const card = renew(old);
    list.push(card);
    if (card !== old) changed.push([card, old]);
  };
  model.definitions.forEach((definition, id) => {
    const { kind } = definition;
    if (kind !== 'schema')
      add(id, (old) => (old && isCurrent(old, definition) ? old : buildCard(model, definition, kind, lens)));
  });
  for (const [name, role] of externalTypes(model)) {
    const card = buildExternalCard(name, role);
    add(name, (old) => (old?.state === 'external' && old.kind === card.kind ? old : card));
  }
  for (const id of lens.ghosts) {
    if (!model.definitions.has(id) && !externalTypes(model).has(id))
      add(id, (old) => (old?.state === 'removed' ? old : buildGhostCard(id)));
  }
  const same = previous?.cards.size === list.length ? previous : undefined;
  // Copying a map is many times quicker than filling one.
  const cards = new Map(same && order.isKept ? same.cards : list.map((card) => [card.id, card] as const));
  for (const [card] of changed) cards.set(card.id, card);
  const keepsTones = same && changed.every(([card, old]) => card.tone === old?.tone);
  const tones = keepsTones ? same.tones : new Map(list.map(({ id, tone }) => [id, tone]));
  const shown = chooseShown(model, cards, lens);
  const keepsShape =
    keepsTones &&
    shown === cards &&
    same.shown === same.cards &&
    changed.every(([card, old]) => hasShapeOf(card, old));
  return { cards, shown, tones, lens, shape: keepsShape ? same.shape : shown };
}

function hasShapeOf({ width, height, edges }: Card, old: Card | undefined): boolean {
  const course = (list: readonly Edge[]): string =>
    list.map(({ kind, row, target }) => `${kind} ${row ?? ''} ${target}`).join();
  return old?.width === width && old.height === height && course(old.edges) === course(edges);
}

function currentTest(
  model: Model,
  lens: Lens,
  old: Lens | undefined,
): (card: Card, definition: Definition) => boolean {
  if (old?.options !== lens.options || old.focus?.centre !== lens.focus?.centre) return () => false;
  const pinned = old.pinned === lens.pinned ? [] : [cardOf(old.pinned ?? ''), cardOf(lens.pinned ?? '')];
  const roots = new Set(model.roots.values());
  const isPlain = old === lens && lens.options === OPEN_LENS.options && !model.dialect.inheritsFields;
  return (card, definition) => {
    const { id, sources } = card;
    if (isPlain && !card.root && sources.length === 1 && !roots.has(id)) return sources[0] === definition;
    const now = sourcesOf(model, definition, lens);
    if (sources.length !== now.length || sources.some((source, index) => source !== now[index])) return false;
    if ((card.root ?? roots.has(id)) && card.root !== rootOperationOf(model, id)) return false;
    if (old === lens) return true;
    const isPartial = card.isLong || lens.options !== OPEN_LENS.options;
    return (
      old.unfolded.has(id) === lens.unfolded.has(id) &&
      old.filters.get(id) === lens.filters.get(id) &&
      !(isPartial && pinned.includes(id))
    );
  };
}

function chooseShown(
  model: Model,
  cards: ReadonlyMap<string, Card>,
  { options, focus, pinned, only }: Lens,
): ReadonlyMap<string, Card> {
  const { foldsConnections, hiddenKinds, hiddenNames } = options;
  if (!focus && !only && !foldsConnections && hiddenKinds.length === 0 && hiddenNames === '') return cards;
  const folded = new Set(
    foldsConnections ? [...cards.keys()].flatMap((id) => partsOfConnection(model, id)) : [],
  );
  const isKept = (id: string): boolean => id === cardOf(pinned ?? '') || id === focus?.centre;
  const allowed = new Map(
    [...cards].filter(
      ([id, { kind }]) =>
        isKept(id) ||
        !(
          only?.has(id) === false ||
          folded.has(id) ||
          hiddenKinds.includes(kind) ||
          isHiddenName(options, id)
        ),
    ),
  );
  if (!focus) return allowed;
  const near = neighbourhood(allowed, focus);
  return new Map([...allowed].filter(([id]) => near.has(id) || isKept(id)));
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
