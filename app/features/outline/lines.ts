import type { Diagram } from '../../../src/diagram/diagram';
import { CARD_KINDS, keywordOf } from '../../../src/model/kinds';
import type { Model } from '../../../src/model/model';
import { printType } from '../../../src/model/parts';

interface Line {
  readonly coordinate: string;
  readonly name: string;
  readonly detail: string;
  /** `undefined` on a member's line. */
  readonly members?: number;
}

/** Roots first, then by kind and name. A filter that no type's name matches is taken to be for members. */
export function listLines(
  model: Model,
  { cards }: Diagram,
  filter: string,
  open: ReadonlySet<string>,
): Line[] {
  const rank = (id: string): number =>
    cards.get(id)?.root ? -1 : CARD_KINDS.findIndex((kind) => kind === cards.get(id)?.kind);
  const matches = (name: string): boolean => name.toLowerCase().includes(filter);
  const isForMembers = ![...model.definitions.keys()].some(matches);
  return [...model.definitions.values()]
    .filter(({ coordinate, members }) =>
      isForMembers ? members.some(({ name }) => matches(name)) : matches(coordinate),
    )
    .sort((a, b) => rank(a.coordinate) - rank(b.coordinate) || (a.coordinate < b.coordinate ? -1 : 1))
    .flatMap(({ coordinate, kind, members }) => [
      {
        coordinate,
        name: coordinate,
        detail: cards.get(coordinate)?.root ? 'root' : keywordOf(kind),
        members: members.length,
      },
      ...members
        .filter(({ name }) => open.has(coordinate) || (isForMembers && matches(name)))
        .map((member) => ({
          coordinate: member.coordinate,
          name: member.name,
          detail: member.type ? printType(member.type) : '',
        })),
    ]);
}
