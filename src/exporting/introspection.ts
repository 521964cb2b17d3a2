import {
  buildASTSchema,
  type DocumentNode,
  GraphQLObjectType,
  GraphQLSchema,
  introspectionFromSchema,
  type IntrospectionQuery,
  visit,
} from 'graphql';
import { STAND_IN } from '../diagnostics/buildableSchema';
import { BUILT_IN } from '../model/builtIn';
import type { Model } from '../model/model';
import { printType } from '../model/parts';
import { listNames } from '../text/wording';
import { FormatError } from '../design/FormatError';
import type { TextExport } from './mergedSdl';
import { toStandardDocument } from './standardDocument';
import { MAX_TYPE_DEPTH, USUAL_TYPE_DEPTH } from '../importing/introspection/query';

/** What a server with this schema would answer. Throws a `FormatError` if no schema can be built. */
export function modelToIntrospection(model: Model): TextExport {
  const { document, notes } = toStandardDocument(model);
  const { typeDepth, applied } = survey(document);
  if (typeDepth > MAX_TYPE_DEPTH) {
    throw new FormatError(
      `A type has over ${MAX_TYPE_DEPTH} levels of list and non-null, which introspection cannot describe.`,
    );
  }
  const data = introspect(buildASTSchema(document, { assumeValid: true }), typeDepth);
  const lost =
    applied.length > 0
      ? [`Introspection cannot carry applied directives, so the uses of ${listNames(applied)} are left out.`]
      : [];
  return { text: `${JSON.stringify({ data }, null, 2)}\n`, notes: [...notes, ...lost] };
}

function survey(document: DocumentNode): { typeDepth: number; applied: string[] } {
  let typeDepth = USUAL_TYPE_DEPTH;
  const applied = new Set<string>();
  visit(document, {
    Directive: ({ name }) => void applied.add(`@${name.value}`),
    ListType(type) {
      // One more for the `!` that may follow it.
      typeDepth = Math.max(typeDepth, printType(type).replace(/[^[!]/g, '').length + 1);
    },
  });
  return { typeDepth, applied: [...applied].filter((name) => !BUILT_IN.has(name)) };
}

/** Introspection is itself a query, so a schema without a query root borrows one for as long as it takes. */
function introspect(schema: GraphQLSchema, typeDepth: number): IntrospectionQuery | { __schema: object } {
  if (schema.getQueryType()) return introspectionFromSchema(schema, { typeDepth });
  const query = new GraphQLObjectType({ name: STAND_IN, fields: {} });
  const { __schema } = introspectionFromSchema(
    new GraphQLSchema({ ...schema.toConfig(), query, assumeValid: true }),
    { typeDepth },
  );
  return {
    __schema: { ...__schema, queryType: null, types: __schema.types.filter(({ name }) => name !== STAND_IN) },
  };
}
