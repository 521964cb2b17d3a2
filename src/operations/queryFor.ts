import {
  getNamedType,
  getNullableType,
  type GraphQLCompositeType,
  type GraphQLField,
  type GraphQLInputField,
  type GraphQLInputType,
  type GraphQLSchema,
  isAbstractType,
  isCompositeType,
  isInputObjectType,
  isLeafType,
  isListType,
  isRequiredArgument,
  isRequiredInputField,
  isUnionType,
  OperationTypeNode,
  parse,
  print,
} from 'graphql';
import type { SavedOperation } from '../design/design';
import { FormatError } from '../design/FormatError';
import { upperFirst } from '../text/wording';
import { mix, mockScalar } from './mockScalar';

type Field = GraphQLField<unknown, unknown>;

/** A field to select, or a type to cast to. */
type Step = Field | GraphQLCompositeType;

const MOST_LEAVES = 5;

/** An operation that reaches a field from a root, with variables for what it must be given. */
export function queryFor(schema: GraphQLSchema, coordinate: string): SavedOperation {
  const [typeName = '', fieldName = ''] = coordinate.split('.');
  const owner = schema.getType(typeName);
  const field = isCompositeType(owner) ? fieldsOf(owner).find(({ name }) => name === fieldName) : undefined;
  if (!field) throw new FormatError(`\`${coordinate}\` is not a field that can be asked for.`);
  const routes = Object.values(OperationTypeNode).flatMap((operation) => {
    const root = schema.getRootType(operation);
    const steps = root && findWay(schema, root, typeName);
    return steps ? [{ operation, steps: [...steps, field] }] : [];
  });
  // A root's own field is asked of that root. Otherwise a query is preferred, however long.
  const route = routes.find(({ steps }) => steps.length === 1) ?? routes[0];
  if (!route) throw new FormatError(`No root leads to \`${typeName}\`. Add a field that returns it.`);
  const variables = new Map<string, GraphQLInputType>();
  const calls = route.steps.map((step) =>
    isCompositeType(step) ? `... on ${step.name}` : writeCall(step, variables, step === field),
  );
  const selection = calls.reduceRight((inner, call) => `{ ${call} ${inner} }`, selectFrom(field));
  const declarations = [...variables].map(([name, type]) => `$${name}: ${String(type)}`).join(', ');
  const name = route.steps.length === 1 ? upperFirst(fieldName) : typeName + upperFirst(fieldName);
  const values = Object.fromEntries([...variables].map(([key, type]) => [key, sampleOf(type, key, 0)]));
  return {
    text: `${print(parse(`${route.operation} ${name}${declarations && `(${declarations})`} ${selection}`))}\n`,
    variables: variables.size > 0 ? JSON.stringify(values, null, 2) : '',
  };
}

function fieldsOf(type: GraphQLCompositeType): Field[] {
  return isUnionType(type) ? [] : Object.values(type.getFields());
}

/** The cheapest way. Casts, deprecated fields and required arguments cost more than a plain field. */
function findWay(schema: GraphQLSchema, root: GraphQLCompositeType, goal: string): Step[] | undefined {
  const byCost: { type: GraphQLCompositeType; steps: Step[] }[][] = [[{ type: root, steps: [] }]];
  const done = new Set<GraphQLCompositeType>();
  for (let cost = 0; cost < byCost.length; cost++) {
    for (const { type, steps } of byCost[cost] ?? []) {
      if (type.name === goal) return steps;
      if (done.has(type)) continue;
      done.add(type);
      const go = (step: Step, next: GraphQLCompositeType, price: number): void => {
        // No value has a type that nothing implements.
        if (!done.has(next) && !(isAbstractType(next) && schema.getPossibleTypes(next).length === 0))
          (byCost[cost + price] ??= []).push({ type: next, steps: [...steps, step] });
      };
      for (const field of fieldsOf(type)) {
        const next = getNamedType(field.type);
        if (isCompositeType(next))
          go(field, next, 2 + field.args.filter(isRequiredArgument).length + (isCurrent(field) ? 0 : 8));
      }
      if (isAbstractType(type)) for (const next of schema.getPossibleTypes(type)) go(next, next, 6);
      if (!isUnionType(type))
        for (const next of type.getInterfaces()) if (next.name === goal) go(next, next, 1);
    }
  }
  return undefined;
}

function isCurrent({ deprecationReason }: Field | GraphQLInputField): boolean {
  return typeof deprecationReason !== 'string';
}

function writeCall({ name, args }: Field, variables: Map<string, GraphQLInputType>, isGoal: boolean): string {
  const isWanted = (arg: Field['args'][number]): boolean =>
    isRequiredArgument(arg) ||
    (arg.name === 'first' && getNamedType(arg.type).name === 'Int') ||
    (isGoal && arg.name === 'input');
  const given = args.filter(isWanted).map((arg) => {
    let variable = arg.name;
    for (let copy = 2; variables.has(variable); copy++) variable = `${arg.name}${copy}`;
    variables.set(variable, arg.type);
    return `${arg.name}: $${variable}`;
  });
  return given.length > 0 ? `${name}(${given.join(', ')})` : name;
}

/** A few scalars of the field's type. Where it has none, as a payload or a connection, those of what it wraps. */
function selectFrom(field: Field, depth = 0): string {
  const type = getNamedType(field.type);
  if (!isCompositeType(type)) return '';
  const [member] = isUnionType(type) ? type.getTypes() : [];
  const fields = fieldsOf(member ?? type).filter(
    (each) => isCurrent(each) && !each.args.some(isRequiredArgument),
  );
  const leaves = fields.filter((each) => isLeafType(getNamedType(each.type)));
  const wrapped =
    leaves.length < 2 && depth < 2
      ? fields.find((each) => !leaves.includes(each) && !isAbstractType(getNamedType(each.type)))
      : undefined;
  const inner = [
    ...leaves.slice(0, MOST_LEAVES).map(({ name }) => name),
    ...(wrapped ? [`${wrapped.name} ${selectFrom(wrapped, depth + 1)}`] : []),
  ].join(' ');
  return `{ ${isAbstractType(type) || inner === '' ? '__typename' : ''} ${member && inner ? `... on ${member.name} { ${inner} }` : inner} }`;
}

function sampleOf(wrapped: GraphQLInputType, name: string, depth: number, owner = ''): unknown {
  const type = getNullableType(wrapped);
  if (isListType(type)) return depth > 3 ? [] : [sampleOf(type.ofType, name, depth + 1, owner)];
  if (!isInputObjectType(type)) return mockScalar(type, owner, name, mix(0, name));
  // Only an invalid schema has required inputs that never end.
  const fields = depth > 20 ? [] : Object.values(type.getFields());
  const leaves = fields.filter((field) => isLeafType(getNamedType(field.type)) && isCurrent(field));
  const required = fields.filter(isRequiredInputField);
  const chosen = type.isOneOf
    ? [...leaves, ...fields.filter((field) => getNamedType(field.type) !== type)].slice(0, 1)
    : required.length > 0
      ? required
      : leaves.slice(0, 2);
  return Object.fromEntries(
    chosen.map((field) => [field.name, sampleOf(field.type, field.name, depth + 1, type.name)]),
  );
}
