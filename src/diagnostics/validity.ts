import { type ASTNode, type GraphQLError, Kind, type Source, validateSchema } from 'graphql';
import { locateBlock } from '../model/coordinates';
import { externalTypes, isGenerated } from '../model/external';
import { BUILT_IN_SCALARS } from '../model/kinds';
import { describeUnknownType, legalTypes, whyIllegal } from '../model/legalTypes';
import { blocksOf, type Definition, kindOf, type Model } from '../model/model';
import { type ReferenceRole, referencesIn } from '../model/references';
import { type Block, isBroken, rangeOf } from '../syntax/block';
import type { Range } from '../text/textEdit';
import { buildDespiteFaults, isFaulty, forRules, STAND_IN } from './buildableSchema';
import { findMisfitValues } from './directiveValues';
import { type Problem, problemPlace } from './problem';
import { explainError } from './schemaErrors';
import type { Scope } from './scope';
import type { Steps } from './steps';
import { runSdlRules } from './sdlRules';
import { findUnionInBraces } from './syntaxFixes/definitions';
import { findSyntaxMistakes } from './syntaxFixes/findSyntaxMistakes';
import { asDialectSees, isMerged } from './tolerance';

/** Said of what a definition lacks, and so not to be trusted while part of it does not parse. */
const ABSENCES = new Set([
  'empty-type',
  'missing-interface-field',
  'missing-interface-argument',
  'missing-parent-interface',
]);

/** Old syntax whose meaning is not in doubt, and that some servers still read. */
const STILL_SERVED = new Set(['old-implements', 'late-implements']);

/** Finding a similar name takes a pass over all types, so only this many messages suggest one. A quick fix always does. */
const MOST_SUGGESTIONS = 100;

export function findSyntaxProblems(model: Model, blocks: Iterable<Block>): Problem[] {
  return [...blocks].flatMap((block) =>
    findSyntaxMistakes(model, block)
      .map(({ code, message, ...range }): Problem => ({
        code,
        severity: STILL_SERVED.has(code) ? 'warning' : 'error',
        message,
        places: [problemPlace(model, block, range)],
      }))
      .flatMap((problem) => asDialectSees(model, problem) ?? []),
  );
}

/** What makes the judged definitions invalid, syntax aside. One problem per place. */
export function* findSchemaProblems(model: Model, scope: Scope): Steps<Problem[]> {
  if (model.definitions.size === 0 && !model.schema) return [];
  const definitions = [...scope.whole].flatMap((definition) =>
    definition.heads.map(({ node }) => forRules(model, definition, node)),
  );
  const { schema, errors } = buildDespiteFaults(model, scope.whole, scope.outlined);
  yield;
  const broken = runSdlRules({ kind: Kind.DOCUMENT, definitions });
  yield;
  const all = [...broken, ...errors, ...validateSchema(schema)];
  yield;

  const owners = new Map<Source | undefined, Owner>();
  for (const definition of scope.judged) {
    const isUnreadable = definition.heads.some(({ block }) => isBroken(block));
    for (const { node, block } of definition.heads)
      owners.set(node.loc?.source, { definition, block, isUnreadable });
  }
  return [
    ...findFaultyReferences(model, scope),
    ...findMisfitValues(model, schema, scope.judged),
    ...all.flatMap((error) => toProblem(model, error, owners) ?? []),
  ].flatMap((problem) => asDialectSees(model, problem) ?? []);
}

interface Owner {
  readonly definition: Definition;
  readonly block: Block;
  /** Part of the definition does not parse, in this block or another. */
  readonly isUnreadable: boolean;
}

function findFaultyReferences(model: Model, scope: Scope): Problem[] {
  const describeUnknown = createUnknownDescriber(model);
  const references = [...scope.judged].flatMap(({ heads }) => heads.flatMap(referencesIn));
  return references
    .filter(
      (reference) =>
        isFaulty(model, reference) && (kindOf(model, reference.name) ?? !isGenerated(model, reference.name)),
    )
    .map(({ name, role, node, part }): Problem => {
      const places = [problemPlace(model, part.block, rangeOf(node))];
      if (externalTypes(model).has(name)) {
        return {
          code: 'external-type',
          severity: 'hint',
          message: `\`${name}\` is not in these files, so it is taken to be another module's.`,
          places,
        };
      }
      return kindOf(model, name)
        ? { code: 'misplaced-type', severity: 'error', message: whyIllegal(model, name, role) ?? '', places }
        : { code: 'unknown-type', severity: 'error', message: describeUnknown(name, role), places };
    });
}

/** An unknown name is one cause in every role, so it keeps the message that it got first. */
function createUnknownDescriber(model: Model): (name: string, role: ReferenceRole) => string {
  const messages = new Map<string, string>();
  const candidates = new Map<ReferenceRole, readonly string[]>();
  return (name, role) => {
    const legal = candidates.get(role) ?? legalTypes(model, role);
    const message =
      messages.get(name) ??
      describeUnknownType(name, messages.size < MOST_SUGGESTIONS ? legal : BUILT_IN_SCALARS);
    candidates.set(role, legal);
    messages.set(name, message);
    return message;
  };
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

  if (isMerged(model, explained.code, error, (source) => owners.get(source)?.block)) return undefined;

  const places = nodes.flatMap((node) => {
    const owner = owners.get(node.loc?.source);
    if (!owner || (ABSENCES.has(explained.code) && owner.isUnreadable)) return [];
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

/** A definition or member is marked at its name, not from its description to its closing brace. */
function markedRange(node: ASTNode): Range {
  const range = rangeOf(node);
  if (node.kind === Kind.DIRECTIVE) return { start: range.start, end: rangeOf(node.name).end };
  if ('name' in node && node.name?.loc) return node.name.loc;
  const keyword = node.kind === Kind.SCHEMA_DEFINITION && node.description?.loc?.endToken.next;
  return keyword || (node.kind === Kind.SCHEMA_DEFINITION ? (node.loc?.startToken ?? range) : range);
}
