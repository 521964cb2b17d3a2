import { addTo } from '../lib/addTo';
import type { Card } from './card';
import type { Edge } from './edges';
import { ringsAround } from './focus';
import { pairInverseFields } from './inverseFields';
import type { ViewState } from './view';

/** A relation as it is drawn: one reference, or two fields that point at each other. */
export interface Line {
  readonly id: string;
  readonly edge: Edge;
  /** The field that leads back. */
  readonly inverse: Edge | undefined;
  /** Something else says what it does, so it is drawn only while one of its ends is hovered or selected. */
  readonly isOnDemand: boolean;
}

type Cards = ReadonlyMap<string, Card>;

/** The lines between cards. A self-reference has none: its row has a mark. */
export function linesAmong(cards: Cards, viewState: ViewState): Line[] {
  const isOnDemand = onDemandTest(cards, viewState);
  const lines: Line[] = [];
  /** By source, and then by target. */
  const fields = new Map<string, Map<string, Edge[]>>();
  for (const { id: source, edges } of cards.values()) {
    const own = new Map<string, Edge[]>();
    fields.set(source, own);
    for (const edge of edges) {
      const { id, kind, target } = edge;
      if (source === target || !cards.has(target)) continue;
      const line = { id, edge, inverse: undefined, isOnDemand: isOnDemand(edge) };
      if (kind !== 'field' || line.isOnDemand) lines.push(line);
      else addTo(own, target, edge);
    }
  }
  fields.forEach((own, source) =>
    own.forEach((there, target) => {
      const back = fields.get(target)?.get(source) ?? [];
      fields.get(target)?.delete(source);
      const pairs = back.length > 0 ? pairInverseFields(there, back) : undefined;
      const paired = [...(pairs?.values() ?? [])];
      for (const edge of [...there, ...back.filter((other) => !paired.includes(other))])
        lines.push({ id: edge.id, edge, inverse: pairs?.get(edge), isOnDemand: false });
    }),
  );
  return withoutRepeats(lines);
}

/** The rows behind a fold need one line to each card, and none where a row in sight has it. */
function withoutRepeats(lines: readonly Line[]): Line[] {
  const keyOf = ({ edge, isOnDemand }: Line): string =>
    `${edge.source} ${edge.kind} ${edge.target} ${String(isOnDemand)}`;
  const isSpare = ({ edge, inverse }: Line): boolean => edge.isFolded && !inverse;
  const folding = new Set(lines.filter(isSpare).map(({ edge }) => edge.source));
  const drawn = new Set(lines.filter((line) => folding.has(line.edge.source) && !isSpare(line)).map(keyOf));
  return lines.filter((line) => !isSpare(line) || (!drawn.has(keyOf(line)) && drawn.add(keyOf(line))));
}

function onDemandTest(cards: Cards, { level, focus, isCrowded }: ViewState): (edge: Edge) => boolean {
  const rings = focus && isCrowded ? ringsAround(cards, focus.centre) : undefined;
  return ({ kind, source, target, declaredBy }) => {
    if (source === focus?.centre || target === focus?.centre) return false;
    const [from, to] = [cards.get(source), cards.get(target)];
    return (
      to?.kind === 'scalar' ||
      (kind === 'implements' && to?.isMarker === true) ||
      declaredBy?.some((name) => cards.has(name)) === true ||
      // The subject names the root's fields itself. A card that was brought out does not.
      (level === 'overview' && from?.root !== undefined && !to?.plumbing) ||
      (rings !== undefined && rings.get(source) === rings.get(target))
    );
  };
}
