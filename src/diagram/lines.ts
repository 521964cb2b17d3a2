import type { Card } from './card';
import type { Edge } from './edges';
import { ringsAround } from './focus';
import { pairInverseFields } from './inverseFields';
import type { Lens } from './view';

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
export function linesAmong(cards: Cards, lens: Lens): Line[] {
  const isOnDemand = onDemandTest(cards, lens);
  const lines: Line[] = [];
  const fields = new Map<string, Edge[]>();
  for (const { edges } of cards.values()) {
    for (const edge of edges) {
      const { id, kind, source, target } = edge;
      if (source === target || !cards.has(target)) continue;
      const line = { id, edge, inverse: undefined, isOnDemand: isOnDemand(edge) };
      const key = `${source} ${target}`;
      if (kind !== 'field' || line.isOnDemand) lines.push(line);
      else (fields.get(key) ?? fields.set(key, []).get(key))?.push(edge);
    }
  }
  for (const [key, there] of fields) {
    const backKey = key.split(' ').reverse().join(' ');
    const back = fields.get(backKey) ?? [];
    fields.delete(backKey);
    const pairs = pairInverseFields(there, back);
    const paired = new Set(pairs.values());
    for (const edge of [...there, ...back.filter((other) => !paired.has(other))])
      lines.push({ id: edge.id, edge, inverse: pairs.get(edge), isOnDemand: false });
  }
  return withoutRepeats(lines);
}

/** The rows behind a fold need one line to each card, and none where a row in sight has it. */
function withoutRepeats(lines: readonly Line[]): Line[] {
  const keyOf = ({ edge, isOnDemand }: Line): string =>
    `${edge.source} ${edge.kind} ${edge.target} ${String(isOnDemand)}`;
  const isSpare = ({ edge, inverse }: Line): boolean => edge.isFolded && !inverse;
  const drawn = new Set(lines.filter((line) => !isSpare(line)).map(keyOf));
  return lines.filter((line) => !isSpare(line) || (!drawn.has(keyOf(line)) && drawn.add(keyOf(line))));
}

function onDemandTest(cards: Cards, { level, focus, isCrowded }: Lens): (edge: Edge) => boolean {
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
