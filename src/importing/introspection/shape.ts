import * as v from 'valibot';
import { FormatError } from '../../design/FormatError';

// What real servers answer: any key but a name may be missing or null.

export interface TypeRef {
  readonly kind?: string | null | undefined;
  readonly name?: string | null | undefined;
  readonly ofType?: TypeRef | null | undefined;
}

const text = v.nullish(v.string());
const flag = v.nullish(v.boolean());
const typeRef: v.GenericSchema<TypeRef> = v.object({
  kind: text,
  name: text,
  ofType: v.nullish(v.lazy(() => typeRef)),
});
const named = { name: v.string(), description: text };
const deprecatable = { ...named, isDeprecated: flag, deprecationReason: text };

function listOf<T extends v.GenericSchema>(item: T): v.NullishSchema<v.ArraySchema<T, undefined>, undefined> {
  return v.nullish(v.array(item));
}

const inputValue = v.object({ ...deprecatable, type: typeRef, defaultValue: v.optional(v.unknown()) });
const field = v.object({ ...deprecatable, type: typeRef, args: listOf(inputValue) });
const enumValue = v.object(deprecatable);

const type = v.object({
  ...named,
  kind: v.picklist(['OBJECT', 'INTERFACE', 'UNION', 'ENUM', 'INPUT_OBJECT', 'SCALAR']),
  fields: listOf(field),
  inputFields: listOf(inputValue),
  enumValues: listOf(enumValue),
  interfaces: listOf(typeRef),
  possibleTypes: listOf(typeRef),
  specifiedByURL: text,
  isOneOf: flag,
});

const directive = v.object({
  ...deprecatable,
  args: listOf(inputValue),
  locations: listOf(v.string()),
  isRepeatable: flag,
  onOperation: flag,
  onFragment: flag,
  onField: flag,
});

const root = v.nullish(v.object({ name: text }));

const schema = v.object({
  description: text,
  queryType: root,
  mutationType: root,
  subscriptionType: root,
  types: v.array(type),
  directives: listOf(directive),
});

export type IntrospectedSchema = v.InferOutput<typeof schema>;
export type IntrospectedType = v.InferOutput<typeof type>;
export type IntrospectedDirective = v.InferOutput<typeof directive>;
export type IntrospectedField = v.InferOutput<typeof field>;
export type IntrospectedInput = v.InferOutput<typeof inputValue>;
export type Deprecatable = v.InferOutput<typeof enumValue>;

const bare = v.object({ __schema: v.looseObject({ types: v.unknown() }) });
const wrapped = v.object({ data: bare });
const failed = v.object({ errors: v.pipe(v.array(v.object({ message: v.string() })), v.nonEmpty()) });

function spelling(key: string): string {
  return key.replaceAll('_', '').toLowerCase();
}

const KEYS = new Map([
  ...[schema, type, directive, field, inputValue, wrapped, bare, failed]
    .flatMap(({ entries }) => Object.keys(entries))
    .concat('ofType', 'message')
    .map((key) => [spelling(key), key] as const),
  ['oneof', 'isOneOf'],
  ['specifiedby', 'specifiedByURL'],
  ['repeatable', 'isRepeatable'],
  ['arguments', 'args'],
]);

/** Libraries write results with the keys of their own language, as in `of_type` and `OfType`. Unknown keys are dropped. */
function withUsualKeys(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(withUsualKeys);
  if (typeof value !== 'object' || value === null) return value;
  const result: Record<string, unknown> = {};
  for (const [given, inner] of Object.entries(value)) {
    const key = KEYS.get(spelling(given));
    if (key === 'kind' && typeof inner === 'string')
      result.kind = inner.replace(/(?<=[a-z])(?=[A-Z])/g, '_').toUpperCase();
    else if (key !== undefined) result[key] ??= key === 'defaultValue' ? inner : withUsualKeys(inner);
  }
  return result;
}

/** Finds `__schema`, bare or under `data`, in parsed JSON. */
export function readIntrospection(given: unknown): IntrospectedSchema {
  const json = withUsualKeys(given);
  const found = v.is(bare, json) ? json.__schema : v.is(wrapped, json) ? json.data.__schema : undefined;
  if (!found && v.is(failed, json)) {
    throw new FormatError(
      `The server answered with an error and no schema: ${json.errors.map(({ message }) => message).join(' ')}`,
    );
  }
  if (!found)
    throw new FormatError(
      'This is JSON, but it has no `__schema`, so it is not the result of an introspection query.',
    );
  const result = v.safeParse(schema, found, { abortEarly: true });
  if (result.success) return result.output;
  const [issue] = result.issues;
  const path = `__schema.${v.getDotPath(issue) ?? ''}`;
  throw new FormatError(
    issue.received === 'undefined'
      ? `This introspection result is incomplete: \`${path}\` is missing. Run the full introspection query.`
      : `This introspection result is damaged: \`${path}\` is ${issue.received}, where ${issue.expected ?? 'something else'} belongs.`,
    'full-query',
  );
}
