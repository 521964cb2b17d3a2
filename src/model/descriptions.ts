import { findDefinition } from './coordinates';
import { stringArgument } from './directives';
import type { Model } from './model';
import { findDirective, type Part } from './parts';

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
  const heads = part.role === 'head' ? (findDefinition(model, part.coordinate)?.heads ?? []) : [];
  const directive = model.dialect.describesWith?.directive ?? '';
  return [part, ...heads].find((other) => other.description ?? findDirective(other, directive)) ?? part;
}
