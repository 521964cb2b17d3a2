import {
  type ASTNode,
  type ConstDirectiveNode,
  type DefinitionNode,
  type DocumentNode,
  Kind,
  type NameNode,
  print,
  visit,
} from 'graphql';
import { forRules, misuseOf, nameNode } from '../diagnostics/buildableSchema';
import { describeProblem } from '../diagnostics/describeProblem';
import { findFaults } from '../diagnostics/findProblems';
import { findSyntaxProblems } from '../diagnostics/validity';
import { BUILT_IN } from '../model/builtIn';
import {
  allowedLocations,
  declarationNode,
  findDeclaration,
  locationOf,
  stringArgument,
} from '../model/directives';
import { foldDefinition } from '../model/fold';
import { INTROSPECTION_TYPE } from '../model/kinds';
import { blocksOf, type Definition, kindOf, type Model } from '../model/model';
import { partsIn } from '../model/parts';
import { referencesIn } from '../model/references';
import { isBroken } from '../syntax/block';
import { writeDescription } from '../syntax/strings';
import { countOf, listNames } from '../text/wording';
import { FormatError } from '../design/FormatError';

/** With one of these, as with a syntax error, the result would silently describe another schema than the text does. */
const BLOCKING = new Set(['unknown-type', 'misplaced-type', 'extension-of-other-kind']);

export interface Standardised {
  readonly document: DocumentNode;
  /** What is still wrong, and what had to be changed. */
  readonly notes: readonly string[];
}

/**
 * A design as one document of standard GraphQL: extensions folded in, inherited fields written out,
 * and what it uses of its dialect declared. Throws a `FormatError` if no schema can be built.
 */
export function toStandardDocument(model: Model): Standardised {
  const faults = refuseUnbuildable(model);
  const own = [...(model.schema ? [model.schema] : []), ...model.definitions.values()];
  const definitions = [...own, ...suppliedFor(model, own)];
  const dropped = new Set<string>();
  const replacements = findDirectiveFollowUps(model, definitions, dropped);
  const absent = new Set<string>();

  const nodes = definitions.map((definition) =>
    visit(forRules(model, definition, foldDefinition(model, definition)), {
      enter: (node) => replacements.get(node),
      leave(node, key, parent, path) {
        if (node.kind !== Kind.NAMED_TYPE) return tidy(model, node);
        if (kindOf(model, node.name.value) ?? INTROSPECTION_TYPE.test(node.name.value)) return undefined;
        absent.add(node.name.value);
        // A scalar can stand in for a member's type, but not in a list of interfaces or of a union's members.
        return Array.isArray(parent) && typeof key === 'number' && path.length === 2 ? null : undefined;
      },
    }),
  );
  const standIns = [...absent].map((name): DefinitionNode => ({
    kind: Kind.SCALAR_TYPE_DEFINITION,
    name: nameNode(name),
  }));
  const notes = [
    ...faults,
    ...(dropped.size > 0
      ? [`Uses of ${listNames([...dropped])} that standard GraphQL does not allow were left out.`]
      : []),
    ...(absent.size > 0
      ? [`Scalars stand in for ${listNames([...absent])}, which these files do not define.`]
      : []),
    ...(model.roots.has('query') || faults.some((fault) => fault.includes('query root'))
      ? []
      : ['These files have no query root, and none was added.']),
  ];
  return {
    document: { kind: Kind.DOCUMENT, definitions: [...withSchemaDefinition(model, nodes), ...standIns] },
    notes,
  };
}

/** Returns the faults that do not stand in the way. */
function refuseUnbuildable(model: Model): string[] {
  if (model.definitions.size === 0 && !model.schema)
    throw new FormatError('The design has no types to export.');
  const faults = findFaults(model).filter(({ severity }) => severity !== 'hint');
  const [first, ...more] = [
    ...findSyntaxProblems(model, blocksOf(model).filter(isBroken)),
    ...faults.filter(({ code, severity }) => BLOCKING.has(code) && severity === 'error'),
  ];
  if (!first) return faults.map((fault) => describeProblem(model, fault));
  const count = more.length > 0 ? ` (and ${countOf(more.length, 'more error')} like it)` : '';
  throw new FormatError(
    `No schema can be built until this is fixed${count}. ${describeProblem(model, first)}`,
  );
}

/** What the definitions use of the dialect's declarations, however indirectly. */
function suppliedFor(model: Model, own: readonly Definition[]): Definition[] {
  const needed = new Set(own);
  for (const { heads } of needed) {
    const directives = heads
      .flatMap(partsIn)
      .flatMap((part) => part.directives.map(({ name }) => `@${name.value}`));
    for (const coordinate of [...heads.flatMap(referencesIn).map(({ name }) => name), ...directives]) {
      const isDescription = coordinate === `@${model.dialect.describesWith?.directive ?? ''}`;
      const supplied =
        model.definitions.has(coordinate) || BUILT_IN.has(coordinate) || isDescription
          ? undefined
          : model.supplied.get(coordinate);
      if (supplied) needed.add(supplied);
    }
  }
  return [...needed].slice(own.length);
}

/** Applied directives that the dialect overlooks and graphql-js would not, each with what is left of it. */
function findDirectiveFollowUps(
  model: Model,
  definitions: readonly Definition[],
  dropped: Set<string>,
): Map<ASTNode, ASTNode | null> {
  const replacements = new Map<ASTNode, ASTNode | null>();
  const isLenient = model.dialect.tolerates?.['misplaced-directive'] !== undefined;
  for (const part of definitions.flatMap(({ heads }) => heads.flatMap(partsIn))) {
    for (const directive of part.directives) {
      const name = directive.name.value;
      const declaration = BUILT_IN.get(`@${name}`) ?? findDeclaration(model, name);
      const isMisplaced =
        declaration &&
        !(
          BUILT_IN.has(`@${name}`)
            ? (declarationNode(declaration)?.locations.map(({ value }) => value) ?? [])
            : allowedLocations(model, declaration)
        ).includes(locationOf(part) ?? '');
      const given = directive.arguments?.filter((argument) =>
        declaration?.members.some((member) => member.name === argument.name.value),
      );
      if (misuseOf(directive) ?? (isLenient && (!declaration || isMisplaced)))
        replacements.set(directive, null);
      else if (isLenient && given?.length !== directive.arguments?.length)
        replacements.set(directive, { ...directive, arguments: given });
      if (replacements.has(directive)) dropped.add(`@${name}`);
    }
  }
  return replacements;
}

/** Leaves one of each member and of each directive that may not repeat, and makes a describing directive a description. */
function tidy(model: Model, node: ASTNode): ASTNode | undefined {
  if (!('directives' in node)) return undefined;
  const { describesWith } = model.dialect;
  const applied = (node.directives ?? []) as readonly ConstDirectiveNode[];
  const isDescription = ({ name }: ConstDirectiveNode): boolean => name.value === describesWith?.directive;
  const text = applied
    .filter(isDescription)
    .map((directive) => stringArgument(directive, describesWith?.argument ?? ''))
    .find((value) => value);
  const keyOf = (directive: ConstDirectiveNode): string => {
    const declaration = findDeclaration(model, directive.name.value);
    const mayRepeat = !declaration || declarationNode(declaration)?.repeatable;
    return mayRepeat
      ? `${print(directive)}${model.dialect.merges ? '' : applied.indexOf(directive)}`
      : directive.name.value;
  };
  const description =
    text === undefined
      ? undefined
      : { kind: Kind.STRING, value: text, block: writeDescription(text, 'block').startsWith('"""') };
  return {
    ...node,
    ...(description && !('description' in node && node.description) && { description }),
    ...('fields' in node && {
      fields: lastOfEach<{ name: NameNode }>(node.fields ?? [], ({ name }) => name.value),
    }),
    ...('values' in node && { values: lastOfEach(node.values ?? [], ({ name }) => name.value) }),
    directives: lastOfEach(
      applied.filter((directive) => !isDescription(directive)).toReversed(),
      keyOf,
    ).toReversed(),
  } as ASTNode;
}

function lastOfEach<T>(items: readonly T[], keyOf: (item: T) => string): T[] {
  return [...new Map(items.map((item) => [keyOf(item), item])).values()];
}

/** `extend schema` alone becomes a definition, which must then name every root. */
function withSchemaDefinition(model: Model, nodes: readonly DefinitionNode[]): DefinitionNode[] {
  return nodes.map((node) => {
    if (
      (node.kind !== Kind.SCHEMA_EXTENSION && node.kind !== Kind.SCHEMA_DEFINITION) ||
      model.roots.size === 0
    )
      return node;
    const operationTypes = [...model.roots].map(([operation, name]) => ({
      kind: Kind.OPERATION_TYPE_DEFINITION,
      operation,
      type: { kind: Kind.NAMED_TYPE, name: nameNode(name) },
    }));
    return { ...node, kind: Kind.SCHEMA_DEFINITION, operationTypes } as DefinitionNode;
  });
}
