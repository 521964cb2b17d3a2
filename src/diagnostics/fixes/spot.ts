import { blockAt, partAt } from '../../model/coordinates';
import type { Model } from '../../model/model';
import type { Part } from '../../model/parts';
import type { Block } from '../../syntax/block';
import type { Range } from '../../text/textEdit';
import type { Fix } from '../fix';
import type { ProblemPlace } from '../problem';

/** What the model has at a problem's place. Fixes come from this, and never from a message. */
export interface Spot extends Range {
  readonly block: Block;
  readonly part: Part | undefined;
  readonly file: string;
}

/** Gets the spot that was asked about, and all the spots of its problem. */
export type Fixer = (model: Model, spot: Spot, all: readonly Spot[]) => Fix[];

export function spotAt(model: Model, { file, start, end }: ProblemPlace): Spot | undefined {
  const parsed = model.files.find(({ name }) => name === file);
  const placed = parsed && blockAt(parsed, start);
  if (!placed) return undefined;
  return {
    file,
    block: placed.block,
    part: partAt(placed.block, start - placed.start),
    start: start - placed.start,
    end: end - placed.start,
  };
}

export function textAt({ block, start, end }: Spot): string {
  return block.text.slice(start, end);
}
