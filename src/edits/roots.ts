import { DEFAULT_ROOTS, type Operation, OPERATIONS } from '../model/kinds';
import { type Model, rootOperationOf } from '../model/model';
import { namedTypeOf } from '../model/parts';
import { checkType } from './checks';
import { type Edit, type Plan, planOf, Refusal, selecting, sequence } from './edit';
import { appendBlock, insertBlockBefore, writeBody, type Writer } from './writing/blocks';
import { appendMember, removeMember } from './writing/members';
import { BlockWriter } from './writing/BlockWriter';

type Roots = ReadonlyMap<Operation, string>;

/** Makes an object type a root, or with `undefined` leaves the operation without one. */
export function setRoot(operation: Operation, name: string | undefined): Edit {
  return (model) => {
    const roots = new Map(model.roots);
    if (name === undefined) {
      if (operation === 'query')
        throw new Refusal('A schema needs a query root. Make another type the query root instead.');
      roots.delete(operation);
    } else {
      checkType(model, name, 'root');
      const held = rootOperationOf(model, name);
      if (held === 'query' && operation !== held) {
        throw new Refusal(
          `\`${name}\` is the query root, and each root needs its own type. Choose another query root first.`,
        );
      }
      if (held) roots.delete(held);
      roots.set(operation, name);
    }
    return selecting(name, declareRoots(roots))(model);
  };
}

/** Gives the schema these roots. A `schema` definition is written only if the types' names do not say it. */
export function declareRoots(roots: Roots): Edit {
  return (model) => {
    if (OPERATIONS.every((operation) => model.roots.get(operation) === roots.get(operation)))
      return planOf([]);
    const define = hasSchemaDefinition(model) ? [] : [defineSchema(roots)];
    // Additions come first, so that the definition is never left without a root.
    const order = OPERATIONS.toSorted((a, b) => Number(roots.has(b)) - Number(roots.has(a)));
    return sequence(
      ...define,
      ...order.map((operation) => declareRoot(operation, roots.get(operation))),
    )(model);
  };
}

/** Runs an edit that needs the `schema` definition, writing that first if there is none. */
export function withSchemaDefinition(edit: Edit): Edit {
  return (model) => (hasSchemaDefinition(model) ? edit : sequence(defineSchema(model.roots), edit))(model);
}

function hasSchemaDefinition(model: Model): boolean {
  return model.schema !== undefined && !model.schema.base.isExtension;
}

/** Writes the `schema` definition before the first type, with the roots that no extension declares. */
function defineSchema(roots: Roots): Edit {
  return (model) => {
    const undeclared = OPERATIONS.filter(
      (operation) => roots.has(operation) && !model.schema?.members.some(({ name }) => name === operation),
    );
    if (undeclared.length === 0) return promoteExtension(model);
    const write: Writer = (style) =>
      `schema${writeBody(
        style,
        undeclared.map((operation) => `${operation}${style.colon}${roots.get(operation) ?? ''}`),
      )}`;
    const root =
      model.definitions.get(roots.get('query') ?? DEFAULT_ROOTS.query) ?? [...model.definitions.values()][0];
    return planOf(
      root ? insertBlockBefore(model, root.base.block, write) : appendBlock(model, undefined, write),
    );
  };
}

/** A definition needs a root of its own, so where extensions declare them all, one of those becomes it. */
function promoteExtension(model: Model): Plan {
  const extension = model.schema?.heads.find(({ members }) => members.length > 0);
  if (!extension) throw new Refusal('The schema has no root yet. Add a `Query` type first.');
  const keyword = { start: 0, end: extension.block.text.indexOf('schema') };
  return planOf(new BlockWriter(model, extension.block).replace(keyword, ''));
}

function declareRoot(operation: Operation, name: string | undefined): Edit {
  return (model) => {
    const { schema } = model;
    const declared = schema?.members.find((member) => member.name === operation);
    if (name === undefined) return planOf(declared ? removeMember(model, declared) : []);
    if (!declared?.type) {
      return planOf(schema ? appendMember(model, schema.base, ({ colon }) => operation + colon + name) : []);
    }
    const isSame = namedTypeOf(declared.type).name.value === name;
    return planOf(isSame ? [] : new BlockWriter(model, declared.block).replace(declared.type, name));
  };
}
