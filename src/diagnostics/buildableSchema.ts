import {
  type ASTNode,
  buildASTSchema,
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
  whole: Iterable<Definition>,
  outlined: Iterable<Definition> = [],
): BuiltSchema {
  const errors: GraphQLError[] = [];
  const definitions: DefinitionNode[] = [];
  const mending = { model, errors, hasStandIn: false };
  for (const { heads, base, kind } of whole) {
    for (const head of heads) {
      if (head.kind !== kind || (kind === 'directive' && head !== base && !head.isExtension)) continue;
      // A second definition merges like an extension, and a lone extension serves as the definition.
      const isExtension = head !== base || (head.isExtension && (kind === 'schema' || kind === 'directive'));
      definitions.push(asExtension(mend(head, mending), isExtension));
    }
  }
  for (const definition of outlined) definitions.push(outline(model, definition));
  if (mending.hasStandIn) definitions.push({ kind: Kind.SCALAR_TYPE_DEFINITION, name: nameNode(STAND_IN) });
  return { schema: buildASTSchema({ kind: Kind.DOCUMENT, definitions }, { assumeValidSDL: true }), errors };
}

export function isFaulty(model: Model, { name, role }: Reference): boolean {
  const kind = kindOf(model, name);
  return kind ? !LEGAL_KINDS[role].includes(kind) : !INTROSPECTION_TYPE.test(name);
}

/** A half-typed directive definition is taken to allow everything, so that its uses are left in peace. */
export function nodeForRules(head: Head): DefinitionNode {
  if (head.node.kind !== Kind.DIRECTIVE_DEFINITION || !isBroken(head.block)) return head.node;
  return { ...head.node, repeatable: true, locations: Object.values(DirectiveLocation).map(nameNode) };
}

function mend(
  head: Head,
  mending: { model: Model; errors: GraphQLError[]; hasStandIn: boolean },
): DefinitionNode {
  const replacements = new Map<ASTNode, ASTNode | null>();
  for (const reference of referencesIn(head)) {
    if (!isFaulty(mending.model, reference)) continue;
    const { role, node, part } = reference;
    const isListed = role === 'implements' || role === 'union-member' || role === 'root';
    replacements.set(
      role === 'root' ? part.node : node,
      isListed ? null : { ...node, name: nameNode(STAND_IN) },
    );
    mending.hasStandIn ||= !isListed;
  }
  for (const directive of partsIn(head).flatMap(({ directives }) => directives)) {
    const builtIn = [GraphQLDeprecatedDirective, GraphQLSpecifiedByDirective].find(
      ({ name }) => name === directive.name.value,
    );
    try {
      if (builtIn) getDirectiveValues(builtIn, { directives: [directive] });
    } catch (error) {
      if (!(error instanceof GraphQLError)) throw error;
      // A missing argument is the SDL rules' to report.
      if (error.nodes?.[0] !== directive) mending.errors.push(error);
      replacements.set(directive, null);
    }
  }
  const node = nodeForRules(head);
  return replacements.size === 0 ? node : visit(node, { enter: (inner) => replacements.get(inner) });
}

function outline(model: Model, { base, interfaces }: Definition): DefinitionNode {
  const known = interfaces.filter((name) => kindOf(model, name) === 'interface');
  const node = {
    kind: base.node.kind,
    name: nameNode(base.name),
    interfaces: known.map((name) => ({ kind: Kind.NAMED_TYPE, name: nameNode(name) })),
  };
  return asExtension(node as DefinitionNode, false);
}

function asExtension(node: DefinitionNode, isExtension: boolean): DefinitionNode {
  const kind = node.kind.replace(/Definition$|Extension$/, isExtension ? 'Extension' : 'Definition');
  return kind === node.kind ? node : ({ ...node, kind } as DefinitionNode);
}

function nameNode(value: string): NameNode {
  return { kind: Kind.NAME, value };
}
