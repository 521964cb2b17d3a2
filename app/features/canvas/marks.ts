import type { Problem } from '../../../src/diagnostics/problem';
import { cardOf, rowOf } from '../../../src/model/coordinates';

/** The worst problem of a card and of each of its rows, by coordinate. */
export type Marks = ReadonlyMap<string, Problem>;

/** A lint hint that fits more places than this is about the schema, and would cover every card. */
const MOST_HINT_MARKS = 30;

const cache = new WeakMap<readonly Problem[], ReadonlyMap<string, Marks>>();

export function marksOf(problems: readonly Problem[], card: string): Marks | undefined {
  let byCard = cache.get(problems);
  if (!byCard) cache.set(problems, (byCard = groupByCard(problems)));
  return byCard.get(card);
}

/** A card shows in its own way that it is unfinished. */
function isMarked({ code, severity, places }: Problem): boolean {
  return (
    code !== 'empty-type' &&
    code !== 'empty-braces' &&
    (severity !== 'hint' || places.length <= MOST_HINT_MARKS)
  );
}

function groupByCard(problems: readonly Problem[]): Map<string, Marks> {
  const byCard = new Map<string, Map<string, Problem>>();
  // Problems come worst first.
  for (const problem of problems.filter(isMarked).reverse()) {
    for (const { coordinate } of problem.places) {
      if (coordinate === undefined) continue;
      const marks = byCard.get(cardOf(coordinate)) ?? new Map<string, Problem>();
      byCard.set(cardOf(coordinate), marks.set(rowOf(coordinate), problem));
      // A row's hint is not worth a second mark on its card.
      if (problem.severity !== 'hint') marks.set(cardOf(coordinate), problem);
    }
  }
  return byCard;
}
