import type { Place } from '../model/coordinates';
import { fileNamed, type Model, type ParsedFile } from '../model/model';
import { createLocator, type LineAndColumn } from '../text/lines';
import type { Problem } from './problem';

const locators = new WeakMap<ParsedFile, (offset: number) => LineAndColumn>();

export function locate(model: Model, place: Place): LineAndColumn {
  const file = fileNamed(model, place.file);
  let locator = locators.get(file);
  if (!locator) locators.set(file, (locator = createLocator(file.text)));
  return locator(place.start);
}

/** The message after `file:line:column`. */
export function describeProblem(model: Model, { message, places: [place] }: Problem): string {
  if (!place) return message;
  const { line, column } = locate(model, place);
  return `${place.file}:${line}:${column}: ${message}`;
}
