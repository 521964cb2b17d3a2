import { type ConstDirectiveNode, type DirectiveDefinitionNode, Kind } from 'graphql';
import { BUILT_IN } from './builtIn';
import { findDefinition, findPart } from './coordinates';
import type { DefinitionKind } from './kinds';
import { type Definition, lookUp, type Model } from './model';
import type { MemberRole, Part } from './parts';

/** The September 2025 spec's locations, in its order. */
export const TYPE_SYSTEM_LOCATIONS = [
  'SCHEMA',
  'SCALAR',
  'OBJECT',
  'FIELD_DEFINITION',
  'ARGUMENT_DEFINITION',
  'INTERFACE',
  'UNION',
  'ENUM',
  'ENUM_VALUE',
  'INPUT_OBJECT',
  'INPUT_FIELD_DEFINITION',
];
export const EXECUTABLE_LOCATIONS = [
  'QUERY',
  'MUTATION',
  'SUBSCRIPTION',
  'FIELD',
  'FRAGMENT_DEFINITION',
  'FRAGMENT_SPREAD',
  'INLINE_FRAGMENT',
  'VARIABLE_DEFINITION',
];

const LOCATIONS: Partial<Record<DefinitionKind | MemberRole, string>> = {
  schema: 'SCHEMA',
  scalar: 'SCALAR',
  object: 'OBJECT',
  interface: 'INTERFACE',
  union: 'UNION',
  enum: 'ENUM',
  input: 'INPUT_OBJECT',
  field: 'FIELD_DEFINITION',
  argument: 'ARGUMENT_DEFINITION',
  'enum-value': 'ENUM_VALUE',
  'input-field': 'INPUT_FIELD_DEFINITION',
};

/** A directive where it is used. */
export interface Applied {
  readonly part: Part;
  readonly node: ConstDirectiveNode;
}

/** `undefined` if no directive can be applied there. */
export function locationOf(part: Part): string | undefined {
  return LOCATIONS[part.role === 'head' ? part.kind : part.role];
}

export function findDeclaration(model: Model, name: string): Definition | undefined {
  return lookUp(model, `@${name}`);
}

/** A platform that ignores locations may declare fewer than it uses, as Magento does for `@cache`. */
export function allowedLocations(model: Model, directive: Definition): string[] {
  const supplied = model.dialect.tolerates?.['misplaced-directive']
    ? model.supplied.get(directive.coordinate)
    : undefined;
  const nodes = [directive, ...(supplied ? [supplied] : [])].flatMap(
    (declaration) => declarationNode(declaration)?.locations ?? [],
  );
  return [...new Set(nodes.map(({ value }) => value))];
}

export function declarationNode({ base: { node } }: Definition): DirectiveDefinitionNode | undefined {
  return node.kind === Kind.DIRECTIVE_DEFINITION ? node : undefined;
}

/** On a type or the schema, those of all its blocks. */
export function appliedAt(model: Model, coordinate: string): Applied[] {
  const found = findPart(model, coordinate);
  const parts =
    found?.role === 'head' ? (findDefinition(model, coordinate)?.heads ?? []) : found ? [found] : [];
  return parts.flatMap((part: Part) => part.directives.map((node) => ({ part, node })));
}

/** The directives that are declared for a location, less those that are there already and may not repeat. */
export function legalDirectives(
  model: Model,
  location: string,
  present: readonly Applied[] = [],
): Definition[] {
  return [...new Map([...BUILT_IN, ...model.supplied, ...model.definitions]).values()].filter(
    (definition) => {
      const node = declarationNode(definition);
      if (!node || !allowedLocations(model, definition).includes(location)) return false;
      return node.repeatable || !present.some((applied) => applied.node.name.value === definition.name);
    },
  );
}

/** The value of an argument that is a string. */
export function stringArgument(node: ConstDirectiveNode | undefined, name: string): string | undefined {
  const value = node?.arguments?.find((argument) => argument.name.value === name)?.value;
  return value?.kind === Kind.STRING ? value.value : undefined;
}
