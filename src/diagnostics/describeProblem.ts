import type { Place } from '../model/coordinates';
import { fileNamed, type Model } from '../model/model';
import type { LineAndColumn } from '../text/lines';
import type { Problem } from './problem';

export function locate(model: Model, place: Place): LineAndColumn {
  return fileNamed(model, place.file).rope.locate(place.start);
}

/** The message after `file:line:column`. */
export function describeProblem(model: Model, { message, places: [place] }: Problem): string {
  if (!place) return message;
  const { line, column } = locate(model, place);
  return `${place.file}:${line}:${column}: ${message}`;
}
