export const TYPE_KINDS = ['object', 'interface', 'union', 'enum', 'input', 'scalar'] as const;

export type TypeKind = (typeof TYPE_KINDS)[number];

/** The kinds that get a card. */
export const CARD_KINDS = [...TYPE_KINDS, 'directive'] as const;

export type CardKind = (typeof CARD_KINDS)[number];

export type DefinitionKind = CardKind | 'schema';

export const OPERATIONS = ['query', 'mutation', 'subscription'] as const;

export type Operation = (typeof OPERATIONS)[number];

/** The names that make a type a root when there is no `schema` definition. */
export const DEFAULT_ROOTS: Readonly<Record<Operation, string>> = {
  query: 'Query',
  mutation: 'Mutation',
  subscription: 'Subscription',
};

export const BUILT_IN_SCALARS: readonly string[] = ['String', 'Int', 'Float', 'Boolean', 'ID'];

export const INTROSPECTION_TYPE =
  /^__(Schema|Type|TypeKind|Field|InputValue|EnumValue|Directive|DirectiveLocation)$/;

export function keywordOf(kind: DefinitionKind): string {
  return kind === 'object' ? 'type' : kind;
}

const DESCRIPTIONS: Readonly<Record<DefinitionKind, string>> = {
  object: 'an object type',
  interface: 'an interface',
  union: 'a union',
  enum: 'an enum',
  input: 'an input type',
  scalar: 'a scalar',
  directive: 'a directive',
  schema: 'the schema',
};

/** The kind with its article, for messages. */
export function describeKind(kind: DefinitionKind): string {
  return DESCRIPTIONS[kind];
}
