import { externalTypes } from '../model/external';
import { type Model, rootOperationOf } from '../model/model';
import { buildCard, buildExternalCard, type Card, type Edge, sourcesOf, type Tone } from './card';
import { type Positions, type Rect, rectAt } from './geometry';

export interface Diagram {
  readonly cards: ReadonlyMap<string, Card>;
  /** The colour of each name. It keeps its identity until a card comes, goes or changes its kind. */
  readonly tones: ReadonlyMap<string, Tone>;
}

/** A card whose definition is unchanged is the same object as in the previous diagram. */
export function buildDiagram(model: Model, previous?: Diagram): Diagram {
  const cards = new Map<string, Card>();
  for (const [id, definition] of model.definitions) {
    if (definition.kind === 'schema') continue;
    const [old, sources] = [previous?.cards.get(id), sourcesOf(model, definition)];
    const isCurrent =
      old?.sources.length === sources.length &&
      old.sources.every((source, index) => source === sources[index]);
    cards.set(
      id,
      isCurrent && old.root === rootOperationOf(model, id)
        ? old
        : buildCard(model, definition, definition.kind),
    );
  }
  for (const [name, role] of externalTypes(model)) {
    const [old, card] = [previous?.cards.get(name), buildExternalCard(name, role)];
    cards.set(name, old?.state === 'external' && old.kind === card.kind ? old : card);
  }
  let hasSameTones = previous?.cards.size === cards.size;
  for (const [id, { tone }] of cards) hasSameTones &&= previous?.tones.get(id) === tone;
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
export function rectsOf({ cards }: Pick<Diagram, 'cards'>, positions: Positions): Map<string, Rect> {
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
