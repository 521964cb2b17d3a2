import { type ASTNode, type GraphQLError, Kind, type Source, validateSchema } from 'graphql';
import { locateBlock } from '../model/coordinates';
import { whyIllegal } from '../model/legalTypes';
import { blocksOf, type Definition, kindOf, type Model } from '../model/model';
import { referencesIn } from '../model/references';
import { type Block, isBroken, rangeOf } from '../syntax/block';
import type { Range } from '../text/textEdit';
import { buildDespiteFaults, isFaulty, nodeForRules, STAND_IN } from './buildableSchema';
import { findMisfitValues } from './directiveValues';
import { type Problem, problemPlace } from './problem';
import { explainError } from './schemaErrors';
import type { Scope } from './scope';
import { runSdlRules } from './sdlRules';
import { findUnionInBraces } from './slips/definitions';
import { findSlips } from './slips/findSlips';

/** Said of what a definition lacks, and so not to be trusted while part of it does not parse. */
const ABSENCES = new Set([
  'empty-type',
  'missing-interface-field',
  'missing-interface-argument',
  'missing-parent-interface',
]);

export function findSyntaxProblems(model: Model, blocks: Iterable<Block>): Problem[] {
  return [...blocks].flatMap((block) =>
    findSlips(model, block).map(({ code, message, ...range }): Problem => ({
      code,
      severity: 'error',
      message,
      places: [problemPlace(model, block, range)],
    })),
  );
}

/** What makes the judged definitions invalid, syntax aside. One problem per place. */
export function findSchemaProblems(model: Model, scope: Scope): Problem[] {
  if (model.definitions.size === 0 && !model.schema) return [];
  const heads = [...scope.whole].flatMap((definition) => definition.heads);
  const { schema, errors } = buildDespiteFaults(model, scope.whole, scope.outlined);
  const all = [
    ...runSdlRules({ kind: Kind.DOCUMENT, definitions: heads.map(nodeForRules) }),
    ...errors,
    ...validateSchema(schema),
  ];

  const owners = new Map<Source | undefined, Owner>();
  for (const definition of scope.judged) {
    for (const { node, block } of definition.heads) owners.set(node.loc?.source, { definition, block });
  }
  return [
    ...findFaultyReferences(model, scope),
    ...findMisfitValues(model, schema, scope.judged),
    ...all.flatMap((error) => toProblem(model, error, owners) ?? []),
  ];
}

interface Owner {
  readonly definition: Definition;
  readonly block: Block;
}

function findFaultyReferences(model: Model, scope: Scope): Problem[] {
  const messages = new Map<string, string>();
  const references = [...scope.judged].flatMap(({ heads }) => heads.flatMap(referencesIn));
  return references
    .filter((reference) => isFaulty(model, reference))
    .map(({ name, role, node, part }): Problem => {
      // An unknown name is one cause in every role, and looking for a similar name is slow.
      const isKnown = kindOf(model, name) !== undefined;
      const key = isKnown ? `${name} ${role}` : name;
      const message = messages.get(key) ?? whyIllegal(model, name, role) ?? '';
      messages.set(key, message);
      const places = [problemPlace(model, part.block, rangeOf(node))];
      return { code: isKnown ? 'misplaced-type' : 'unknown-type', severity: 'error', message, places };
    });
}

function toProblem(
  model: Model,
  error: GraphQLError,
  owners: ReadonlyMap<Source | undefined, Owner>,
): Problem | undefined {
  if (error.message.includes(STAND_IN)) return undefined;
  const { nodes, ...explained } = explainError(error);
  if (explained.code === 'missing-query-root' && (model.roots.has('query') || mayHideRoot(model)))
    return undefined;

  const places = nodes.flatMap((node) => {
    const owner = owners.get(node.loc?.source);
    if (!owner || (ABSENCES.has(explained.code) && isUnreadable(owner.definition))) return [];
    // Members may have been left out as faulty, and empty braces have their own problem.
    const isSaid =
      owner.definition.members.length > 0 ||
      owner.block.problems.length > 0 ||
      isBeforeBraces(model, owner.block);
    return explained.code === 'empty-type' && isSaid
      ? []
      : [problemPlace(model, owner.block, markedRange(node))];
  });
  return places.length > 0 || nodes.length === 0 ? { ...explained, places } : undefined;
}

function isBeforeBraces(model: Model, block: Block): boolean {
  const { file, index } = locateBlock(model, block);
  const next = file.blocks[index + 1];
  return next !== undefined && findUnionInBraces(model, next.block) !== undefined;
}

function mayHideRoot(model: Model): boolean {
  return blocksOf(model).some((block) => isBroken(block) && /query/i.test(block.text));
}

function isUnreadable(definition: Definition | undefined): boolean {
  return definition?.heads.some(({ block }) => isBroken(block)) ?? false;
}

/** A definition or member is marked at its name, not from its description to its closing brace. */
function markedRange(node: ASTNode): Range {
  const range = rangeOf(node);
  if (node.kind === Kind.DIRECTIVE) return { start: range.start, end: rangeOf(node.name).end };
  if ('name' in node && node.name?.loc) return node.name.loc;
  const keyword = node.kind === Kind.SCHEMA_DEFINITION && node.description?.loc?.endToken.next;
  return keyword || (node.kind === Kind.SCHEMA_DEFINITION ? (node.loc?.startToken ?? range) : range);
}
