import { type Model, rootOperationOf } from '../model/model';
import { buildCard, type Card, type Edge, type Tone } from './card';
import { type Positions, type Rect, rectAt } from './geometry';

export interface Diagram {
  readonly cards: ReadonlyMap<string, Card>;
  /** The colour of each name. It keeps its identity until a card comes, goes or changes its kind. */
  readonly tones: ReadonlyMap<string, Tone>;
}

/** A card whose definition is unchanged is the same object as in the previous diagram. */
export function buildDiagram(model: Model, previous?: Diagram): Diagram {
  const cards = new Map<string, Card>();
  let hasSameTones = previous?.cards.size === model.definitions.size;
  for (const [id, definition] of model.definitions) {
    if (definition.kind === 'schema') continue;
    const old = previous?.cards.get(id);
    const isCurrent = old?.definition === definition && old.root === rootOperationOf(model, id);
    const card = isCurrent ? old : buildCard(model, definition, definition.kind);
    hasSameTones &&= card.tone === old?.tone;
    cards.set(id, card);
  }
  const tones =
    previous && hasSameTones ? previous.tones : new Map([...cards].map(([id, { tone }]) => [id, tone]));
  return { cards, tones };
}

/** The edges whose two ends are both among the cards. */
export function edgesAmong(cards: ReadonlyMap<string, Card>): Edge[] {
  const edges: Edge[] = [];
  for (const card of cards.values())
    for (const edge of card.edges) if (cards.has(edge.target)) edges.push(edge);
  return edges;
}

/** The rectangles of the cards that have a position. */
export function rectsOf({ cards }: Diagram, positions: Positions): Map<string, Rect> {
  const rects = new Map<string, Rect>();
  for (const card of cards.values()) {
    const position = positions.get(card.id);
    if (position) rects.set(card.id, rectAt(position, card));
  }
  return rects;
}

/** The cards that say most about a schema first: its roots, then the types with most members. */
export function rankCards(cards: ReadonlyMap<string, Card>): Card[] {
  const weightOf = ({ root, kind, rows }: Card): number =>
    root ? Infinity : rows.length * (kind === 'object' || kind === 'interface' ? 1 : 0.1);
  return [...cards.values()].sort((a, b) => weightOf(b) - weightOf(a) || 0);
}
