import {
  type ASTNode,
  buildASTSchema,
  type ConstDirectiveNode,
  type DefinitionNode,
  DirectiveLocation,
  getDirectiveValues,
  GraphQLDeprecatedDirective,
  GraphQLError,
  type GraphQLSchema,
  GraphQLSpecifiedByDirective,
  Kind,
  type NameNode,
  visit,
} from 'graphql';
import { allowedLocations } from '../model/directives';
import { foldDefinition } from '../model/fold';
import { INTROSPECTION_TYPE } from '../model/kinds';
import { kindOf, type Definition, type Model } from '../model/model';
import { type Head, partsIn } from '../model/parts';
import { LEGAL_KINDS, type Reference, referencesIn } from '../model/references';
import { isBroken } from '../syntax/block';

/** Takes the place of a type that is unknown or illegal there. As a scalar it fits anywhere and accepts any value. */
export const STAND_IN = 'TypeloomStandIn';

export interface BuiltSchema {
  readonly schema: GraphQLSchema;
  /** From applied directives that graphql-js would have stopped at. */
  readonly errors: readonly GraphQLError[];
}

/**
 * Builds a schema from definitions however faulty they are, so that graphql-js can report on all of it
 * at once. `outlined` definitions come without members: they are there only to be referred to.
 */
export function buildDespiteFaults(
  model: Model,
  whole: ReadonlySet<Definition>,
  outlined: Iterable<Definition> = [],
): BuiltSchema {
  const { replacements, errors } = findFollowUps(
    model,
    [...whole].flatMap(({ heads }) => heads),
  );
  const definitions = [...whole].map((definition) => {
    const node = forRules(model, definition, foldDefinition(model, definition));
    const isTouched =
      definition.heads.some((head) => replacements.has(head.node)) ||
      (model.dialect.inheritsFields && replacements.size > 0);
    return isTouched
      ? visit(node, { enter: (inner) => (inner === node ? undefined : replacements.get(inner)) })
      : node;
  });
  for (const definition of outlined) definitions.push(outline(model, definition));
  definitions.push({ kind: Kind.SCALAR_TYPE_DEFINITION, name: nameNode(STAND_IN) });
  return { schema: buildASTSchema({ kind: Kind.DOCUMENT, definitions }, { assumeValidSDL: true }), errors };
}

export function isFaulty(model: Model, { name, role }: Reference): boolean {
  const kind = kindOf(model, name);
  return kind ? !LEGAL_KINDS[role].includes(kind) : !INTROSPECTION_TYPE.test(name);
}

/** A half-typed directive definition is taken to allow everything, so that its uses are left in peace. */
export function forRules(model: Model, definition: Definition, node: DefinitionNode): DefinitionNode {
  if (node.kind !== Kind.DIRECTIVE_DEFINITION) return node;
  if (isBroken(definition.base.block))
    return { ...node, repeatable: true, locations: Object.values(DirectiveLocation).map(nameNode) };
  return { ...node, locations: allowedLocations(model, definition).map(nameNode) };
}

/** What to put in place of each node that would stop graphql-js, or `null` for nothing. The node of its head is listed too. */
function findFollowUps(
  model: Model,
  heads: readonly Head[],
): { replacements: Map<ASTNode, ASTNode | null>; errors: GraphQLError[] } {
  const replacements = new Map<ASTNode, ASTNode | null>();
  const errors: GraphQLError[] = [];
  for (const head of heads) {
    const before = replacements.size;
    for (const reference of referencesIn(head)) {
      if (!isFaulty(model, reference)) continue;
      const { role, node, part } = reference;
      const isListed = role === 'implements' || role === 'union-member' || role === 'root';
      replacements.set(
        role === 'root' ? part.node : node,
        isListed ? null : { ...node, name: nameNode(STAND_IN) },
      );
    }
    for (const directive of head.block.text.includes('@')
      ? partsIn(head).flatMap(({ directives }) => directives)
      : []) {
      const error = misuseOf(directive);
      if (error) replacements.set(directive, null);
      // A missing argument is the SDL rules' to report.
      if (error && error.nodes?.[0] !== directive) errors.push(error);
    }
    if (replacements.size > before) replacements.set(head.node, head.node);
  }
  return { replacements, errors };
}

/** graphql-js reads the arguments of these two while it builds a schema, and throws if they are wrong. */
export function misuseOf(directive: ConstDirectiveNode): GraphQLError | undefined {
  const builtIn = [GraphQLDeprecatedDirective, GraphQLSpecifiedByDirective].find(
    ({ name }) => name === directive.name.value,
  );
  try {
    if (builtIn) getDirectiveValues(builtIn, { directives: [directive] });
    return undefined;
  } catch (error) {
    if (error instanceof GraphQLError) return error;
    throw error;
  }
}

/** Without a field, each outline would cost an error that nobody reads. */
const STAND_IN_FIELDS = [
  {
    kind: Kind.FIELD_DEFINITION,
    name: nameNode('standIn'),
    type: { kind: Kind.NAMED_TYPE, name: nameNode(STAND_IN) },
  },
];

function outline(model: Model, { base, interfaces }: Definition): DefinitionNode {
  const known = interfaces.filter((name) => kindOf(model, name) === 'interface');
  const node = {
    kind: base.node.kind.replace('Extension', 'Definition'),
    name: nameNode(base.name),
    interfaces: known.map((name) => ({ kind: Kind.NAMED_TYPE, name: nameNode(name) })),
    fields: STAND_IN_FIELDS,
  };
  return node as DefinitionNode;
}

export function nameNode(value: string): NameNode {
  return { kind: Kind.NAME, value };
}
