import { type Model, rootOperationOf } from '../../model/model';
import type { Level } from '../view';
import { outlineOf } from './outline';
import { isComposite } from './wrappers';

/** A schema with no more than this can be read whole on one screen. */
const MOST_TYPES = 15;
const MOST_FIELDS = 120;

/** The level at which a schema is first shown. One of inputs and enums alone has no Overview. */
export function openingLevel(model: Model): Level {
  const types = [...model.definitions.values()].filter(
    ({ kind }) => kind !== 'directive' && kind !== 'schema',
  );
  const isLarge =
    types.length > MOST_TYPES ||
    types.reduce((sum, type) => sum + outlineOf(type).fields.length, 0) > MOST_FIELDS;
  const hasSubject = types.some(({ name }) => isComposite(model, name) && !rootOperationOf(model, name));
  return isLarge && hasSubject ? 'overview' : 'everything';
}
