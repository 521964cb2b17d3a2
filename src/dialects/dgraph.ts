import type { Dialect } from './dialect';

// `_SearchIndex` is a scalar, because older versions take enum values and newer ones take strings too.
const declarations = `
scalar Int64
scalar DateTime
scalar _SearchIndex
type Point { longitude: Float! latitude: Float! }
type PointList { points: [Point!]! }
type Polygon { coordinates: [PointList!]! }
type MultiPolygon { polygons: [Polygon!]! }
"Makes the field a unique key."
directive @id(interface: Boolean) on FIELD_DEFINITION
"Indexes the field, so that queries can filter by it."
directive @search(by: [_SearchIndex!]) on FIELD_DEFINITION
"Keeps this field and its opposite in step."
directive @hasInverse(field: _FieldName!) on FIELD_DEFINITION
scalar _FieldName
directive @dgraph(type: String, pred: String) on OBJECT | INTERFACE | FIELD_DEFINITION
directive @embedding on FIELD_DEFINITION
directive @default(add: _DefaultValue, update: _DefaultValue) on FIELD_DEFINITION
input _DefaultValue { value: String }
directive @withSubscription on OBJECT | INTERFACE | FIELD_DEFINITION
directive @secret(field: String!, pred: String) on OBJECT | INTERFACE
directive @auth(query: _AuthRule, add: _AuthRule, update: _AuthRule, delete: _AuthRule, password: _AuthRule) on OBJECT | INTERFACE
input _AuthRule { rule: String and: [_AuthRule] or: [_AuthRule] not: _AuthRule }
directive @custom(http: _HttpCall, dql: String) on FIELD_DEFINITION
input _HttpCall {
  url: String! method: _HttpWord! mode: _HttpWord body: String graphql: String skipIntrospection: Boolean
  forwardHeaders: [String!] secretHeaders: [String!] introspectionHeaders: [String!]
}
scalar _HttpWord
directive @remote on OBJECT | INTERFACE | UNION | INPUT_OBJECT | ENUM
directive @remoteResponse(name: String) on FIELD_DEFINITION
directive @lambda on FIELD_DEFINITION
directive @lambdaOnMutate(add: Boolean, update: Boolean, delete: Boolean) on OBJECT | INTERFACE
directive @generate(query: _GeneratedQueries, mutation: _GeneratedMutations, subscription: Boolean) on OBJECT | INTERFACE
input _GeneratedQueries { get: Boolean query: Boolean password: Boolean aggregate: Boolean }
input _GeneratedMutations { add: Boolean update: Boolean delete: Boolean }
directive @cascade(fields: [String]) on FIELD
directive @cacheControl(maxAge: Int!) on QUERY
directive @key(fields: String!) on OBJECT | INTERFACE
directive @extends on OBJECT | INTERFACE
directive @external on FIELD_DEFINITION
directive @requires(fields: String!) on FIELD_DEFINITION
directive @provides(fields: String!) on FIELD_DEFINITION
`;

const BUILT_IN_INPUT =
  /^((Int|Int64|Float|DateTime|String)Range|(Point|PointList|Polygon|MultiPolygon)Ref|(Int|Int64|Float|DateTime|String(Term|RegExp|FullText|Exact|Hash)|(Point|Polygon)Geo|Near|Within|Contains|Intersects)Filter)$/;

export const dgraph: Dialect = {
  id: 'dgraph',
  label: 'Dgraph',
  declarations,
  detectionMarkers:
    `@hasInverse @search(by:) @dgraph @withSubscription @secret(field:) @id(interface:) @custom(http:)
    @custom(dql:) @lambdaOnMutate @remoteResponse @auth(query:) @auth(add:) @generate(query:)
    @generate(mutation:)`.split(/\s+/),
  inheritsFields: true,
  generates: (name) => BUILT_IN_INPUT.test(name),
  tolerates: {
    'missing-query-root': 'silently',
    // Only a federated schema may extend a type that it does not define.
    'extension-without-base': 'with a warning',
  },
};
