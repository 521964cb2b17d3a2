import { blockAt, partAt } from '../model/coordinates';
import type { Model } from '../model/model';
import type { Part } from '../model/parts';
import type { Block } from '../syntax/block';
import type { Range } from '../text/textEdit';
import type { Fix } from './fix';
import type { ProblemPlace } from './problem';

/** What the model has at a problem's place. Fixes come from this, and never from a message. */
export interface FixContext extends Range {
  readonly block: Block;
  readonly part: Part | undefined;
  readonly file: string;
}

/** Gets the place that was asked about, and all the places of its problem. */
export type Fixer = (model: Model, context: FixContext, all: readonly FixContext[]) => Fix[];

export function fixContextAt(model: Model, { file, start, end }: ProblemPlace): FixContext | undefined {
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

export function textAt({ block, start, end }: FixContext): string {
  return block.text.slice(start, end);
}
