import { type Model, rootOperationOf } from '../../model/model';
import type { Level } from '../view';
import { isComposite } from './wrappers';

/** A schema with no more than this can be read whole on one screen. */
const MOST_TYPES = 15;
const MOST_MEMBERS = 120;

/** The level at which a schema is first shown. One of inputs and enums alone has no Overview. */
export function openingLevel(model: Model): Level {
  const types = [...model.definitions.values()].filter(
    ({ kind }) => kind !== 'directive' && kind !== 'schema',
  );
  const isLarge =
    types.length > MOST_TYPES || types.reduce((sum, type) => sum + type.members.length, 0) > MOST_MEMBERS;
  const hasSubject = types.some(({ name }) => isComposite(model, name) && !rootOperationOf(model, name));
  return isLarge && hasSubject ? 'overview' : 'everything';
}
