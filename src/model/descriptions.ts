import { findDefinition } from './coordinates';
import { stringArgument } from './directives';
import type { Definition, Model } from './model';
import { findDirective, type Part } from './parts';

/** The first block that has a description. Each of a type's blocks asks for it. */
const described = new WeakMap<Definition, Part | undefined>();

/** In a dialect that describes with a directive, that counts too. On a type, any of its blocks may hold it. */
export function descriptionOf(model: Model, part: Part): string | undefined {
  const holder = describedBlock(model, part);
  const { describesWith } = model.dialect;
  return (
    holder.description?.value ??
    (describesWith && stringArgument(findDirective(holder, describesWith.directive), describesWith.argument))
  );
}

/** The part that holds the description, or would. */
export function describedBlock(model: Model, part: Part): Part {
  const directive = model.dialect.describesWith?.directive ?? '';
  const isDescribed = (other: Part): boolean =>
    (other.description ?? findDirective(other, directive)) !== undefined;
  const definition =
    part.role === 'head' && !isDescribed(part) ? findDefinition(model, part.coordinate) : undefined;
  if (!definition) return part;
  if (!described.has(definition)) described.set(definition, definition.heads.find(isDescribed));
  return described.get(definition) ?? part;
}
