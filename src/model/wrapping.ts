import { Kind, type TypeNode } from 'graphql';
import type { Member } from './parts';

/** A type as its name and, for each level from the outside in, whether it is required. All levels but the last are lists. */
export interface Wrapping {
  readonly name: string;
  readonly required: readonly boolean[];
}

export function toWrapping(type: TypeNode): Wrapping {
  const isRequired = type.kind === Kind.NON_NULL_TYPE;
  const inner = isRequired ? type.type : type;
  if (inner.kind === Kind.NAMED_TYPE) return { name: inner.name.value, required: [isRequired] };
  const { name, required } = toWrapping(inner.type);
  return { name, required: [isRequired, ...required] };
}

export function printWrapping({ name, required }: Wrapping): string {
  const bang = (isRequired: boolean | undefined): string => (isRequired ? '!' : '');
  return required
    .slice(0, -1)
    .reduceRight((inner, isRequired) => `[${inner}]${bang(isRequired)}`, name + bang(required.at(-1)));
}

export function toggleNonNull({ name, required }: Wrapping, level: number): Wrapping {
  return { name, required: required.with(level, !required[level]) };
}

/** Makes a level a list of required items, or a single value again. */
export function toggleList({ name, required }: Wrapping, level: number): Wrapping {
  const isList = level < required.length - 1;
  return { name, required: isList ? required.slice(0, level + 1) : [...required, true] };
}

/** What a wrapping allows, in plain words. An input that need not be given "may be left out". */
export function describeWrapping(
  { required }: Wrapping,
  use: 'output' | 'input' | 'input with default',
): string {
  const [isRequired, ...inner] = required;
  const absence =
    use === 'output' ? '' : use === 'input' && isRequired ? ' It must be given.' : ' It may be left out.';
  if (inner.length === 0)
    return (isRequired ? 'Always one value, never null.' : 'One value, or null.') + absence;
  const levels = inner.map((isItemRequired, index) => {
    const item = index === 0 ? 'item' : index === 1 ? 'inner item' : `item at depth ${index + 1}`;
    if (index === inner.length - 1)
      return isItemRequired ? `No ${item} is null.` : `Any ${item} may be null.`;
    return `Each ${item} is a list, maybe empty, ${isItemRequired ? 'never null' : 'or null'}.`;
  });
  return (
    [
      isRequired ? 'Always a list, maybe empty, never null.' : 'A list, maybe empty, or null.',
      ...levels,
    ].join(' ') + absence
  );
}

export function describeMemberType({ role, defaultValue }: Member, type: TypeNode): string {
  return describeWrapping(
    toWrapping(type),
    role === 'field' ? 'output' : defaultValue ? 'input with default' : 'input',
  );
}
