import {
  getNamedType,
  type GraphQLAbstractType,
  type GraphQLFieldResolver,
  type GraphQLLeafType,
  type GraphQLObjectType,
  type GraphQLOutputType,
  type GraphQLResolveInfo,
  isAbstractType,
  isEnumType,
  isLeafType,
  isListType,
  isNonNullType,
  isSpecifiedScalarType,
  Kind,
  type SelectionSetNode,
} from 'graphql';
import { mix, mockScalar, pickBy } from './mockScalar';

/** Past this many values, lists come back empty. Past twice as many, every field fails. */
export const MOST_VALUES = 20_000;
const LONGEST_LIST = 10;

/** An object in a response. */
export interface Mock {
  readonly __typename?: string | undefined;
  readonly seed: number;
  /** What the client has sent, for fields of the same name to answer with. */
  readonly given?: ReadonlyMap<string, unknown>;
  /** The page size that was asked of a connection. */
  readonly count?: number | undefined;
}

export interface MockRun {
  readonly prefersNull: boolean;
  values: number;
  /** The types met that the files do not define, and for which a scalar was declared. */
  readonly standIns: Set<string>;
}

/** A value depends on the fields and arguments that lead to it, and on nothing else. */
export const mockResolver: GraphQLFieldResolver<Mock, MockRun, Readonly<Record<string, unknown>>> = (
  source,
  args,
  run,
  info,
) => {
  if (run.values > 2 * MOST_VALUES) throw new Error('The response is too large. Ask for less.');
  const { fieldName, parentType } = info;
  const sent = flatten(args);
  const echo = source.given?.get(fieldName);
  const asked = ['first', 'last', 'limit', 'pageSize', 'take']
    .map((name) => args[name])
    .find((value) => typeof value === 'number');
  const count = asked ?? source.count;
  // A payload only wraps what the input describes.
  const isWrapper = /(Payload|Result|Response|Output)$/.test(parentType.name);
  const passedOn = sent.size > 0 || !isWrapper ? sent : source.given;

  function make(wrapped: GraphQLOutputType, seed: number, echoed: unknown, index?: number): unknown {
    run.values++;
    if (!isNonNullType(wrapped) && (run.prefersNull || echoed === null)) return null;
    const type = isNonNullType(wrapped) ? wrapped.ofType : wrapped;
    if (isListType(type)) {
      const items = Array.isArray(echoed) ? (echoed as unknown[]) : undefined;
      const length =
        run.values > MOST_VALUES
          ? 0
          : (items?.length ?? Math.max(0, Math.min(LONGEST_LIST, count ?? 2 + (seed % 2))));
      return Array.from({ length }, (_, at) =>
        make(type.ofType, mix(seed, String(at)), items?.[at], at),
      ).filter((item) => item !== undefined);
    }
    if (isLeafType(type)) {
      if (type.astNode && !type.astNode.loc) run.standIns.add(type.name);
      return fits(type, echoed) ? echoed : mockScalar(type, parentType.name, fieldName, seed);
    }
    const concrete = isAbstractType(type) ? pickBy(index ?? seed, candidatesFor(type, info)) : type;
    const isItem = index !== undefined;
    if (!concrete && !isItem && isNonNullType(wrapped))
      throw new Error(`No type implements ${type.name}, so nothing can be returned here.`);
    const given = isRecord(echoed) ? flatten(echoed) : isItem ? filtersIn(args, info) : passedOn;
    return concrete && { __typename: concrete.name, seed, given, count: isItem ? undefined : asked };
  }

  return make(info.returnType, mix(source.seed, fieldName + JSON.stringify(args)), echo);
};

/** The arguments that every item of a list is likely to match: enum values and Booleans. */
function filtersIn(
  args: Readonly<Record<string, unknown>>,
  { parentType, fieldName }: GraphQLResolveInfo,
): Map<string, unknown> {
  const filters = (parentType.getFields()[fieldName]?.args ?? []).filter(
    ({ name, type }) =>
      typeof args[name] === 'boolean' || (typeof args[name] === 'string' && isEnumType(getNamedType(type))),
  );
  return new Map(filters.map(({ name }) => [name, args[name]]));
}

function isRecord(value: unknown): value is Readonly<Record<string, unknown>> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** The fields of inputs count as arguments of their own. An outer name wins. */
function flatten(values: Readonly<Record<string, unknown>>): Map<string, unknown> {
  const inner = Object.values(values).flatMap((value) => (isRecord(value) ? [...flatten(value)] : []));
  return new Map([...inner, ...Object.entries(values)]);
}

function fits(type: GraphQLLeafType, value: unknown): boolean {
  if (value === undefined || value === null) return false;
  if (isEnumType(type)) return type.getValues().some(({ name }) => name === value);
  if (!isSpecifiedScalarType(type)) return true;
  if (type.name === 'Int') return typeof value === 'number' && (value | 0) === value;
  return typeof value === (type.name === 'Float' ? 'number' : type.name === 'Boolean' ? 'boolean' : 'string');
}

/** The possible types that the operation has a fragment for, so that it has something to show. Otherwise all. */
function candidatesFor(
  type: GraphQLAbstractType,
  { schema, fieldNodes, fragments }: GraphQLResolveInfo,
): readonly GraphQLObjectType[] {
  const named = new Set<string>();
  const collect = (set: SelectionSetNode | undefined): void => {
    for (const selection of set?.selections ?? []) {
      const fragment = selection.kind === Kind.FRAGMENT_SPREAD ? fragments[selection.name.value] : selection;
      if (!fragment || fragment.kind === Kind.FIELD) continue;
      named.add(fragment.typeCondition?.name.value ?? '');
      collect(fragment.selectionSet);
    }
  };
  for (const { selectionSet } of fieldNodes) collect(selectionSet);
  named.delete(type.name);
  const all = schema.getPossibleTypes(type);
  const wanted = all.filter((object) =>
    [object, ...object.getInterfaces()].some(({ name }) => named.has(name)),
  );
  return wanted.length > 0 ? wanted : all;
}
