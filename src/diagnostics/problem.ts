import { partAt, type Place, placeIn } from '../model/coordinates';
import type { Model } from '../model/model';
import type { Block } from '../syntax/block';
import type { Changes } from '../text/changes';
import { createOffsetMapper, type Range } from '../text/textEdit';

export type Severity = 'error' | 'warning' | 'hint';

export interface ProblemPlace extends Place {
  /** The innermost part there, if the text is part of a definition. */
  readonly coordinate: string | undefined;
}

/** Plain data, since it comes from a worker. */
export interface Problem {
  readonly code: string;
  readonly severity: Severity;
  /** Names in it stand in backticks. */
  readonly message: string;
  /** All the places of its one cause. Empty if it concerns the whole schema. */
  readonly places: readonly ProblemPlace[];
}

export function problemPlace(model: Model, block: Block, range: Range): ProblemPlace {
  return { ...placeIn(model, block, range), coordinate: partAt(block, range.start)?.coordinate };
}

/** Keeps problems at their text until fresh ones arrive. */
export function mapProblems(problems: readonly Problem[], changes: Changes): readonly Problem[] {
  if (problems.length === 0 || changes.size === 0) return problems;
  const mappers = new Map([...changes].map(([file, edits]) => [file, createOffsetMapper(edits)]));
  return problems.map((problem) => ({
    ...problem,
    places: problem.places.map((place) => {
      const map = mappers.get(place.file);
      if (!map) return place;
      const start = map(place.start, 'after');
      return { ...place, start, end: Math.max(start, map(place.end, 'before')) };
    }),
  }));
}

export function countSeverity(problems: readonly Problem[], severity: Severity): number {
  return problems.filter((problem) => problem.severity === severity).length;
}
