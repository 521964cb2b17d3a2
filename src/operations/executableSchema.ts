import { buildASTSchema, type GraphQLSchema, Kind } from 'graphql';
import { toStandardDocument } from '../exporting/standardDocument';
import type { Model } from '../model/model';

const schemas = new WeakMap<Model, GraphQLSchema>();

/** Throws a `FormatError` if no schema can be built. */
export function executableSchema(model: Model): GraphQLSchema {
  let schema = schemas.get(model);
  if (!schema) {
    // graphql-js executes nothing against a schema that declares its experimental directives.
    const definitions = toStandardDocument(model).document.definitions.filter(
      (node) => node.kind !== Kind.DIRECTIVE_DEFINITION || !['defer', 'stream'].includes(node.name.value),
    );
    schemas.set(
      model,
      (schema = buildASTSchema({ kind: Kind.DOCUMENT, definitions }, { assumeValid: true })),
    );
  }
  return schema;
}
