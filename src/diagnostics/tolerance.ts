import type { GraphQLError, Source } from 'graphql';
import { blockAt, findDefinition, locateBlock } from '../model/coordinates';
import { findMisreadings } from '../model/misreadings';
import { fileNamed, type Model } from '../model/model';
import { headOf } from '../model/parts';
import { type Block, isOldSyntax, rangeOf } from '../syntax/block';
import { type Problem, problemPlace } from './problem';

// What a dialect makes of the problems of standard GraphQL.

/** `undefined` if the platform does not mind it. */
export function asDialectSees(model: Model, problem: Problem): Problem | undefined {
  const { dialect } = model;
  const { code, places } = problem;
  const isMeantEmpty =
    (code === 'empty-type' || code === 'empty-braces') &&
    dialect.emptyTypes?.includes(places[0]?.coordinate ?? '');
  const tolerance = dialect.tolerates?.[code];
  const isRead = dialect.hasOldSyntax && isOldSyntax(code) && !lacksSeparator(model, problem);
  if (tolerance === 'silently' || isMeantEmpty || isRead) return undefined;
  return tolerance ? { ...problem, severity: 'warning' } : problem;
}

/** A platform that reads `implements A, B` needs the comma. */
function lacksSeparator(model: Model, { code, places: [place] }: Problem): boolean {
  const placed = code === 'old-implements' && place && blockAt(fileNamed(model, place.file), place.start);
  if (!placed) return false;
  const start = place.start - placed.start;
  const previous = headOf(placed.block)?.interfaces.findLast((node) => rangeOf(node).end <= start);
  return !placed.block.text.slice(previous && rangeOf(previous).end, start).includes(',');
}

/** Whether something given twice is no problem of its own: the dialect merges its two blocks, or the whole type is the duplicate. */
export function isMerged(
  model: Model,
  code: string,
  error: GraphQLError,
  blockOf: (source: Source | undefined) => Block | undefined,
): boolean {
  const [first, second] = (error.nodes ?? []).map((node) => blockOf(node.loc?.source));
  if (!first || !second || first === second) return false;
  const { merges } = model.dialect;
  if (merges === 'blocks') return code.startsWith('duplicate-');
  const isApart = merges === 'files' && locateBlock(model, first).file !== locateBlock(model, second).file;
  if (isApart) return code.startsWith('duplicate-') || code === 'repeated-directive';
  return (
    code === 'duplicate-member' && [first, second].every((block) => headOf(block)?.isExtension === false)
  );
}

export function findUnsupported(model: Model): Problem[] {
  const root = model.dialect.lacksSubscriptions
    ? findDefinition(model, model.roots.get('subscription') ?? '')?.base
    : undefined;
  if (!root?.nameNode) return [];
  const message = `${model.dialect.label} has no subscriptions, so nothing will serve \`${root.name}\`. Use queries instead.`;
  return [
    {
      code: 'unsupported-subscription',
      severity: 'warning',
      message,
      places: [problemPlace(model, root.block, rangeOf(root.nameNode))],
    },
  ];
}

/** A type that is cut short stops Magento's whole API. The others lose a part of it. */
export function findMisreadProblems(model: Model): Problem[] {
  const misreadings = model.dialect.isCutByPatterns ? model.files.flatMap(findMisreadings) : [];
  return misreadings.map(({ code, message, head, ...range }) => ({
    code,
    severity: code === 'magento-early-brace' ? 'error' : 'warning',
    message,
    places: [problemPlace(model, head.block, range)],
  }));
}
