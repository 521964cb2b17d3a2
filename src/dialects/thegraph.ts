import type { Dialect } from './dialect';

const declarations = `
scalar BigInt
scalar BigDecimal
scalar Bytes
scalar Int8
scalar Timestamp
scalar _Literal
"Stores the type and makes it queryable."
directive @entity(immutable: Boolean, timeseries: Boolean, skipDuplicates: Boolean) on OBJECT | INTERFACE
"Looks the value up through a field of the other entity, and stores nothing."
directive @derivedFrom(field: String!) on FIELD_DEFINITION
directive @aggregation(intervals: [String!]!, source: String!) on OBJECT
directive @aggregate(fn: String!, arg: String, cumulative: Boolean) on FIELD_DEFINITION
directive @fulltext(name: String!, language: _Language!, algorithm: _Ranking!, include: [_SearchedEntity!]!) repeatable on OBJECT
enum _Language { simple da de en es fi fr hu it nl no pt ro ru sv tr }
enum _Ranking { rank proximityRank }
input _SearchedEntity { entity: String! fields: [_SearchedField!]! }
input _SearchedField { name: String! }
directive @import(types: [_Literal!]!, from: _Literal!) repeatable on OBJECT
directive @subgraphId(id: String!) on OBJECT
`;

export const thegraph: Dialect = {
  id: 'thegraph',
  label: 'The Graph',
  declarations,
  detectionMarkers: ['@entity', '@derivedFrom', '@aggregation(intervals:)', '@fulltext(algorithm:)'],
  fileName: 'schema.graphql',
  tolerates: {
    'missing-query-root': 'silently',
    // The indexer looks for the directives that it knows, and skips the rest.
    'unknown-directive': 'with a warning',
    'unknown-argument': 'with a warning',
    'misplaced-directive': 'with a warning',
  },
  emptyTypes: ['_Schema_'],
};
