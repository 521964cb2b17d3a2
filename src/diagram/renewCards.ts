import { cardOf } from '../model/coordinates';
import { externalTypes } from '../model/external';
import { type Definition, rootOperationOf, swappedBetween } from '../model/model';
import { SwappedMap } from '../model/SwappedMap';
import { buildCard, buildExternalCard, buildGhostCard, type Card, sourcesOf } from './card';
import type { CardContext } from './rows';
import { type ViewState, DEFAULT_VIEW_STATE } from './view';

interface Previous extends CardContext {
  readonly cards: ReadonlyMap<string, Card>;
}

/** A card for every name, and those among them that had to be built anew. */
export function renewCards(
  context: CardContext,
  previous: Previous | undefined,
): { cards: ReadonlyMap<string, Card>; renewed: Card[] } {
  const { model, viewState } = context;
  const isCurrent = currentTest(context, previous?.viewState);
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
  for (const id of viewState.ghosts) {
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
function findSuspects(
  { model, viewState, overview }: CardContext,
  previous: Previous,
): Set<string> | undefined {
  const isPlain =
    viewState.options === DEFAULT_VIEW_STATE.options &&
    !model.dialect.isModular &&
    overview === previous.overview;
  const isSameViewState = (Object.keys(viewState) as (keyof ViewState)[]).every(
    (key) => key === 'pinned' || key === 'revealed' || viewState[key] === previous.viewState[key],
  );
  const swapped = isPlain && isSameViewState ? swappedBetween(previous.model, model) : undefined;
  const isInterface = (name: string): boolean =>
    [model, previous.model].some(({ definitions }) => definitions.get(name)?.kind === 'interface');
  if (!swapped || swapped.some(isInterface)) return undefined;
  const pinned = [cardOf(viewState.pinned ?? ''), cardOf(previous.viewState.pinned ?? '')];
  return new Set([...swapped, ...pinned, ...revealedOrNot(previous.viewState, viewState)]);
}

/** The cards on which one view state reveals something that the other does not. */
function revealedOrNot({ revealed: a }: ViewState, { revealed: b }: ViewState): Set<string> {
  return new Set(a === b ? [] : [...a, ...b].filter((each) => a.has(each) !== b.has(each)).map(cardOf));
}

function currentTest(
  context: CardContext,
  old: ViewState | undefined,
): (card: Card, definition: Definition) => boolean {
  const { model, viewState } = context;
  if (old?.options !== viewState.options || old.focus !== viewState.focus || old.level !== viewState.level)
    return () => false;
  const changed = revealedOrNot(old, viewState);
  const pinned =
    old.pinned === viewState.pinned ? [] : [cardOf(old.pinned ?? ''), cardOf(viewState.pinned ?? '')];
  const roots = new Set(model.roots.values());
  return (card, definition) => {
    const { id, sources } = card;
    const now = sourcesOf(context, definition);
    if (sources.length !== now.length || sources.some((source, index) => source !== now[index])) return false;
    if ((card.root ?? roots.has(id)) && card.root !== rootOperationOf(model, id)) return false;
    if (old === viewState) return true;
    const isPartial = card.isLong || viewState.options !== DEFAULT_VIEW_STATE.options;
    return (
      !changed.has(id) &&
      old.isCrowded === viewState.isCrowded &&
      old.unfolded.has(id) === viewState.unfolded.has(id) &&
      old.filters.get(id) === viewState.filters.get(id) &&
      !(isPartial && pinned.includes(id))
    );
  };
}
