import {
  blockAt,
  findDefinition,
  findPart,
  partAt,
  type Place,
  placeIn,
  placeOfName,
} from '../model/coordinates';
import { implementationsOf, withImplementations } from '../model/inheritance';
import type { Model, ParsedFile } from '../model/model';
import { namesOutsideParts, placesOutsideParts } from '../model/namesOutsideParts';
import { headAbove, type Part } from '../model/parts';
import { referencesIn, referencesTo } from '../model/references';
import { usesOf } from '../model/uses';
import { mentionsOn } from '../model/values';
import { rangeOf } from '../syntax/block';
import type { Range } from '../text/textEdit';

/** A name in the text, and the coordinate of what it stands for. */
export interface NameAt extends Place {
  readonly coordinate: string;
}

export function nameAt(model: Model, file: ParsedFile, offset: number): NameAt | undefined {
  const placed = blockAt(file, offset);
  const part = placed && partAt(placed.block, offset - placed.start);
  if (!placed) return undefined;
  const candidates: (readonly [string, Range])[] = [
    ...(part ? referencesIn(headAbove(part)) : []).map(({ name, node }) => [name, rangeOf(node)] as const),
    ...[...(part ? mentionsOn(model, part) : []), ...namesOutsideParts(model, placed.block)].map(
      ({ coordinate, range }) => [coordinate, range] as const,
    ),
    ...(part?.nameNode ? [[part.coordinate, rangeOf(part.nameNode)] as const] : []),
  ];
  const found = candidates.find(
    ([, { start, end }]) => placed.start + start <= offset && offset <= placed.start + end,
  );
  return found && { ...placeIn(model, placed.block, found[1]), coordinate: found[0] };
}

export function definitionOf(model: Model, coordinate: string): Place | undefined {
  const part = findPart(model, coordinate);
  return part && placeOfName(model, part);
}

/** Where something is defined, extended, implemented and used. It need not be defined at all. */
export function occurrencesOf(model: Model, coordinate: string): Place[] {
  const part = findPart(model, coordinate);
  const named = !part
    ? []
    : part.role === 'head'
      ? (findDefinition(model, coordinate)?.heads ?? [])
      : [part, ...implementationsOf(model, part)];
  const uses = part ? usesOf(model, coordinate) : referencesTo(model, coordinate);
  return [
    ...named.map((own: Part) => placeOfName(model, own)),
    ...uses.map((use) => placeIn(model, use.part.block, 'node' in use ? rangeOf(use.node) : use.range)),
    ...placesOutsideParts(model, part ? withImplementations(model, part) : new Set([coordinate])),
  ];
}
