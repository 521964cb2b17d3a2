import { GraphQLSchema, introspectionFromSchema, specifiedDirectives } from 'graphql';
import { buildDespiteFaults } from '../../diagnostics/buildableSchema';
import { describeProblem } from '../../diagnostics/describeProblem';
import { findProblems } from '../../diagnostics/findProblems';
import { wholeScope } from '../../diagnostics/scope';
import { findSyntaxProblems } from '../../diagnostics/validity';
import { blocksOf, type Model } from '../../model/model';
import { partsIn, printType } from '../../model/parts';
import { headsOf } from '../../model/references';
import { isBroken } from '../../syntax/block';
import { countOf, listNames } from '../../text/wording';
import { FormatError } from '../FormatError';

/** With one of these, as with a syntax error, the result would silently describe another schema than the text does. */
const BLOCKING = new Set(['unknown-type', 'misplaced-type', 'missing-query-root', 'extension-of-other-kind']);

const MAX_TYPE_DEPTH = 100;

/** What a server with this schema would answer. Throws a `FormatError` if no schema can be built. */
export function modelToIntrospection(model: Model): { text: string; notes: string[] } {
  if (model.definitions.size === 0) throw new FormatError('The design has no types to export.');
  const errors = findProblems(model).filter(({ severity }) => severity === 'error');
  const blocking = [
    ...findSyntaxProblems(model, blocksOf(model).filter(isBroken)),
    ...errors.filter(({ code }) => BLOCKING.has(code)),
  ];
  if (blocking[0]) {
    const more = blocking.length > 1 ? ` (${countOf(blocking.length - 1, 'more error')} like it)` : '';
    throw new FormatError(
      `No schema can be built until this is mended${more}. ${describeProblem(model, blocking[0])}`,
    );
  }
  const typeDepth = deepestWrapping(model);
  if (typeDepth > MAX_TYPE_DEPTH)
    throw new FormatError(
      `A type has over ${MAX_TYPE_DEPTH} levels of list and non-null, which introspection cannot describe.`,
    );
  const { schema } = buildDespiteFaults(model, wholeScope(model).whole);
  const data = introspectionFromSchema(new GraphQLSchema({ ...schema.toConfig(), assumeValid: true }), {
    typeDepth,
  });
  const notes = [
    ...errors.map((problem) => describeProblem(model, problem)),
    ...noteAppliedDirectives(model),
  ];
  return { text: `${JSON.stringify({ data }, null, 2)}\n`, notes };
}

/** The usual query cuts a type off after nine levels of list and non-null. */
function deepestWrapping(model: Model): number {
  const types = headsOf(model)
    .flatMap(partsIn)
    .flatMap((part) => (part.role !== 'head' && part.type) || []);
  return types.reduce((deepest, type) => Math.max(deepest, printType(type).replace(/[^[!]/g, '').length), 9);
}

function noteAppliedDirectives(model: Model): string[] {
  const applied = headsOf(model)
    .flatMap(partsIn)
    .flatMap(({ directives }) => directives.map(({ name }) => name.value));
  const custom = [...new Set(applied)].filter(
    (name) => !specifiedDirectives.some((own) => own.name === name),
  );
  if (custom.length === 0) return [];
  return [
    `Introspection cannot carry applied directives, so the uses of ${listNames(custom.map((name) => `@${name}`))} are left out.`,
  ];
}
