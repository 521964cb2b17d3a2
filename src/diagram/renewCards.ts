import { cardOf } from '../model/coordinates';
import { externalTypes } from '../model/external';
import { type Definition, rootOperationOf, swappedBetween } from '../model/model';
import { SwappedMap } from '../model/SwappedMap';
import { buildCard, buildExternalCard, buildGhostCard, type Card, sourcesOf } from './card';
import type { CardContext } from './rows';
import { type Lens, OPEN_LENS } from './view';

interface Previous extends CardContext {
  readonly cards: ReadonlyMap<string, Card>;
}

/** A card for every name, and those among them that had to be built anew. */
export function renewCards(
  context: CardContext,
  previous: Previous | undefined,
): { cards: ReadonlyMap<string, Card>; renewed: Card[] } {
  const { model, lens } = context;
  const isCurrent = currentTest(context, previous?.lens);
  const suspects = previous && findSuspects(context, previous);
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
      () => buildCard(context, definition, kind),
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
function findSuspects({ model, lens, overview }: CardContext, previous: Previous): Set<string> | undefined {
  const isPlain =
    lens.options === OPEN_LENS.options && !model.dialect.isModular && overview === previous.overview;
  const isSameLens = (Object.keys(lens) as (keyof Lens)[]).every(
    (key) => key === 'pinned' || key === 'revealed' || lens[key] === previous.lens[key],
  );
  const swapped = isPlain && isSameLens ? swappedBetween(previous.model, model) : undefined;
  const isInterface = (name: string): boolean =>
    [model, previous.model].some(({ definitions }) => definitions.get(name)?.kind === 'interface');
  if (!swapped || swapped.some(isInterface)) return undefined;
  const pinned = [cardOf(lens.pinned ?? ''), cardOf(previous.lens.pinned ?? '')];
  return new Set([...swapped, ...pinned, ...revealedOrNot(previous.lens, lens)]);
}

/** The cards on which one lens reveals something that the other does not. */
function revealedOrNot({ revealed: a }: Lens, { revealed: b }: Lens): Set<string> {
  return new Set(a === b ? [] : [...a, ...b].filter((each) => a.has(each) !== b.has(each)).map(cardOf));
}

function currentTest(
  context: CardContext,
  old: Lens | undefined,
): (card: Card, definition: Definition) => boolean {
  const { model, lens } = context;
  if (old?.options !== lens.options || old.focus !== lens.focus || old.level !== lens.level)
    return () => false;
  const changed = revealedOrNot(old, lens);
  const pinned = old.pinned === lens.pinned ? [] : [cardOf(old.pinned ?? ''), cardOf(lens.pinned ?? '')];
  const roots = new Set(model.roots.values());
  return (card, definition) => {
    const { id, sources } = card;
    const now = sourcesOf(context, definition);
    if (sources.length !== now.length || sources.some((source, index) => source !== now[index])) return false;
    if ((card.root ?? roots.has(id)) && card.root !== rootOperationOf(model, id)) return false;
    if (old === lens) return true;
    const isPartial = card.isLong || lens.options !== OPEN_LENS.options;
    return (
      !changed.has(id) &&
      old.isCrowded === lens.isCrowded &&
      old.unfolded.has(id) === lens.unfolded.has(id) &&
      old.filters.get(id) === lens.filters.get(id) &&
      !(isPartial && pinned.includes(id))
    );
  };
}
