import { rowOf } from '../model/coordinates';
import { BUILT_IN_SCALARS } from '../model/kinds';
import type { Definition } from '../model/model';
import { namedTypeOf } from '../model/parts';
import { toWrapping } from '../model/wrapping';
import type { Rows } from './foldRows';
import { inverseHintOf } from './rows';

export type EdgeKind = 'field' | 'argument' | 'implements' | 'member';

/** A reference from a card to a name. It can be drawn if a card has that name. */
export interface Edge {
  readonly id: string;
  readonly kind: EdgeKind;
  readonly source: string;
  readonly target: string;
  /** The member that refers, or the source itself for `implements`. */
  readonly coordinate: string;
  /** The index of the row that it leaves. `undefined` for the header. */
  readonly row: number | undefined;
  /** Its own row is folded away, so it leaves from the fold. */
  readonly isFolded: boolean;
  readonly isMany: boolean;
  /** The folded wrapper or payload that it passes through. */
  readonly via?: string | undefined;
  /** The interfaces that have the same field. */
  readonly declaredBy?: readonly string[];
  readonly inverseHint?: string | undefined;
}

export function buildEdges({ coordinate: source, interfaces }: Definition, { shown, folded }: Rows): Edge[] {
  const edges = new Map<string, Edge>();
  const add = (edge: Omit<Edge, 'id' | 'source' | 'isFolded'>): void => {
    // Arguments of one type would lie on the same line, so the first stands for them all.
    const id = `${rowOf(edge.coordinate)} ${edge.kind} ${edge.target}`;
    if (!edges.has(id)) edges.set(id, { id, source, isFolded: edge.row === shown.length, ...edge });
  };
  for (const target of interfaces)
    add({ kind: 'implements', coordinate: source, target, row: undefined, isMany: false });
  [...shown, ...folded].forEach((each, index) => {
    const { member, leads, declaredBy, inherits } = each;
    if (inherits !== undefined || !member.type) return;
    const row = Math.min(index, shown.length);
    const written = namedTypeOf(member.type).name.value;
    for (const { name: target, isMany } of leads) {
      if (BUILT_IN_SCALARS.includes(target)) continue;
      add({
        kind: member.role === 'argument' ? 'argument' : member.role === 'union-member' ? 'member' : 'field',
        coordinate: member.coordinate,
        target,
        row,
        isMany,
        via: target === written ? undefined : written,
        declaredBy,
        inverseHint: inverseHintOf(each),
      });
    }
    for (const { type, coordinate } of member.members) {
      const wrapping = type && toWrapping(type);
      if (!wrapping || BUILT_IN_SCALARS.includes(wrapping.name)) continue;
      const isMany = wrapping.required.length > 1;
      add({ kind: 'argument', coordinate, target: wrapping.name, row, isMany, declaredBy });
    }
  });
  return [...edges.values()];
}

/** All of an edge that bears on how its line is drawn. */
export function courseOf({ id, coordinate, row, isMany, via, declaredBy, inverseHint }: Edge): string {
  return [id, coordinate, row, isMany, via, declaredBy, inverseHint].join();
}
