import { deepStrictEqual } from 'node:assert';
import {
  buildClientSchema,
  buildSchema,
  type GraphQLSchema,
  lexicographicSortSchema,
  printSchema,
} from 'graphql';

function readSchema(text: string): GraphQLSchema {
  if (!text.trimStart().startsWith('{')) return buildSchema(text, { assumeValid: true });
  // graphql-js goes by the reason alone, and some servers give an empty one for what is not deprecated.
  const json = JSON.parse(text, (_, value) =>
    value?.isDeprecated === false ? { ...value, deprecationReason: null } : value,
  );
  const data = json.data ?? json;
  // graphql-js cannot read the directives of 2015, which had no locations.
  data.__schema.directives = (data.__schema.directives ?? []).filter((directive) => directive.locations);
  return buildClientSchema(data);
}

/** Compares exported introspection JSON with the SDL or JSON that went in, through graphql-js alone. */
export function expectSameSchema(exported: string, input: string) {
  const [actual, expected] = [buildClientSchema(JSON.parse(exported).data), readSchema(input)];
  deepStrictEqual(
    printSchema(lexicographicSortSchema(actual)),
    printSchema(lexicographicSortSchema(expected)),
  );
}
