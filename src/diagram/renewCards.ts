import { cardOf } from '../model/coordinates';
import { externalTypes } from '../model/external';
import { type Definition, type Model, rootOperationOf, swappedBetween } from '../model/model';
import { SwappedMap } from '../model/SwappedMap';
import { buildCard, buildExternalCard, buildGhostCard, type Card, sourcesOf } from './card';
import { type Lens, OPEN_LENS } from './view';

interface Previous {
  readonly model: Model;
  readonly lens: Lens;
  readonly cards: ReadonlyMap<string, Card>;
}

/** A card for every name, and those among them that had to be built anew. */
export function renewCards(
  model: Model,
  lens: Lens,
  previous: Previous | undefined,
): { cards: ReadonlyMap<string, Card>; renewed: Card[] } {
  const isCurrent = currentTest(model, lens, previous?.lens);
  const suspects = previous && findSuspects(model, lens, previous);
  const cards = new Map<string, Card>();
  const renewed: Card[] = [];
  const add = (id: string, isKept: (old: Card) => boolean, build: () => Card): void => {
    const old = previous?.cards.get(id);
    const card = old && isKept(old) ? old : build();
    cards.set(id, card);
    if (card !== old) renewed.push(card);
  };
  for (const id of suspects ?? model.definitions.keys()) {
    const definition = model.definitions.get(id);
    const kind = definition?.kind;
    if (!definition || !kind || kind === 'schema') continue;
    add(
      id,
      (old) => isCurrent(old, definition),
      () => buildCard(model, definition, kind, lens),
    );
  }
  for (const [name, role] of externalTypes(model)) {
    const card = buildExternalCard(name, role);
    add(
      name,
      (old) => old.state === 'external' && old.kind === card.kind,
      () => card,
    );
  }
  for (const id of lens.ghosts) {
    if (!model.definitions.has(id) && !externalTypes(model).has(id))
      add(
        id,
        (old) => old.state === 'removed',
        () => buildGhostCard(id),
      );
  }
  return { cards: suspects ? new SwappedMap(previous.cards, cards) : cards, renewed };
}

/** The only cards that can have changed, where each depends on its own definition alone and the names are the same. */
function findSuspects(model: Model, lens: Lens, previous: Previous): Set<string> | undefined {
  const isPlain =
    lens.options === OPEN_LENS.options && !model.dialect.inheritsFields && !model.dialect.isModular;
  const isSameLens = (Object.keys(lens) as (keyof Lens)[]).every(
    (key) => key === 'pinned' || lens[key] === previous.lens[key],
  );
  const swapped = isPlain && isSameLens ? swappedBetween(previous.model, model) : undefined;
  return swapped && new Set([...swapped, cardOf(lens.pinned ?? ''), cardOf(previous.lens.pinned ?? '')]);
}

function currentTest(
  model: Model,
  lens: Lens,
  old: Lens | undefined,
): (card: Card, definition: Definition) => boolean {
  if (old?.options !== lens.options || old.focus !== lens.focus) return () => false;
  const pinned = old.pinned === lens.pinned ? [] : [cardOf(old.pinned ?? ''), cardOf(lens.pinned ?? '')];
  const roots = new Set(model.roots.values());
  return (card, definition) => {
    const { id, sources } = card;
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
