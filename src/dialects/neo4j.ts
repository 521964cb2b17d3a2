import type { Dialect } from './dialect';

// `@relation` takes a literal, because neo4j-graphql-js accepts its direction with or without quotes.
const declarations = `
scalar BigInt
scalar Date
scalar Time
scalar LocalTime
scalar DateTime
scalar LocalDateTime
scalar Duration
scalar _Literal
type Point { longitude: Float! latitude: Float! height: Float crs: String! srid: Int! }
input PointInput { longitude: Float! latitude: Float! height: Float }
input PointDistance { point: PointInput! distance: Float! }
type CartesianPoint { x: Float! y: Float! z: Float crs: String! srid: Int! }
input CartesianPointInput { x: Float! y: Float! z: Float }
input CartesianPointDistance { point: CartesianPointInput! distance: Float! }
enum SortDirection { ASC DESC }
enum _Direction { IN OUT }
enum _QueryDirection { DIRECTED UNDIRECTED DEFAULT_DIRECTED DEFAULT_UNDIRECTED DIRECTED_ONLY UNDIRECTED_ONLY }
enum _NestedOperation { CREATE UPDATE DELETE CONNECT DISCONNECT CONNECT_OR_CREATE }
enum _Write { CREATE UPDATE }
enum _Operation { CREATE READ AGGREGATE UPDATE DELETE CREATE_RELATIONSHIP DELETE_RELATIONSHIP SUBSCRIBE }
"Follows a relationship in the graph."
directive @relationship(type: String!, direction: _Direction!, properties: String, queryDirection: _QueryDirection, nestedOperations: [_NestedOperation!], aggregate: Boolean) on FIELD_DEFINITION
directive @declareRelationship(nestedOperations: [_NestedOperation!], aggregate: Boolean) on FIELD_DEFINITION
directive @relationshipProperties on OBJECT | INTERFACE
"Resolves the field with a Cypher statement."
directive @cypher(statement: String, columnName: String) on FIELD_DEFINITION | INPUT_FIELD_DEFINITION
"Stores the type as nodes."
directive @node(labels: [String!], label: String, additionalLabels: [String!], plural: String) on OBJECT
directive @id(autogenerate: Boolean, unique: Boolean, global: Boolean) on FIELD_DEFINITION
directive @relayId on FIELD_DEFINITION
directive @unique(constraintName: String) on FIELD_DEFINITION
directive @alias(property: String!) on FIELD_DEFINITION
directive @plural(value: String!) on OBJECT | INTERFACE | UNION
directive @default(value: _Literal!) on FIELD_DEFINITION
directive @coalesce(value: _Literal!) on FIELD_DEFINITION
directive @timestamp(operations: [_Write!]) on FIELD_DEFINITION
directive @populatedBy(callback: String!, operations: [_Write!]) on FIELD_DEFINITION
directive @callback(name: String!, operations: [_Write!]) on FIELD_DEFINITION
directive @customResolver(requires: _Literal) on FIELD_DEFINITION
directive @computed(from: [String!]) on FIELD_DEFINITION
directive @ignore(dependsOn: [String!]) on FIELD_DEFINITION
directive @private on FIELD_DEFINITION
directive @readonly on FIELD_DEFINITION
directive @writeonly on FIELD_DEFINITION
directive @selectable(onRead: Boolean, onAggregate: Boolean) on FIELD_DEFINITION
directive @settable(onCreate: Boolean, onUpdate: Boolean) on FIELD_DEFINITION
directive @filterable(byValue: Boolean, byAggregate: Boolean) on FIELD_DEFINITION
directive @sortable(byValue: Boolean) on FIELD_DEFINITION
directive @groupBy on FIELD_DEFINITION
directive @exclude(operations: [_Operation!]) on OBJECT | INTERFACE
directive @query(read: Boolean, aggregate: Boolean, connection: Boolean) on OBJECT | INTERFACE | UNION | SCHEMA
directive @mutation(operations: [_Operation]) on OBJECT | SCHEMA
directive @subscription(events: [_Literal], operations: [_Literal]) on OBJECT | SCHEMA
directive @limit(default: Int, max: Int) on OBJECT | INTERFACE
directive @queryOptions(limit: _Literal) on OBJECT
directive @fulltext(indexes: [_Literal]!) on OBJECT
directive @vector(indexes: [_Literal]!) on OBJECT
directive @auth(rules: [_Literal]) on OBJECT | INTERFACE | FIELD_DEFINITION
directive @authentication(operations: [_Operation], jwt: _Literal) on OBJECT | FIELD_DEFINITION | SCHEMA
directive @authorization(filter: [_Literal], validate: [_Literal]) on OBJECT | FIELD_DEFINITION
directive @subscriptionsAuthorization(filter: [_Literal]) on OBJECT | FIELD_DEFINITION
directive @jwt on OBJECT
directive @jwtClaim(path: String!) on FIELD_DEFINITION
directive @relation(name: String, direction: _Literal, from: String, to: String) on OBJECT | FIELD_DEFINITION
directive @MutationMeta(relationship: String, from: String, to: String) on FIELD_DEFINITION
directive @additionalLabels(labels: [String]) on OBJECT
directive @neo4j_ignore on FIELD_DEFINITION
directive @index on FIELD_DEFINITION
directive @search(index: String) on FIELD_DEFINITION
directive @isAuthenticated on OBJECT | FIELD_DEFINITION
directive @hasRole(roles: [_Literal]) on OBJECT | FIELD_DEFINITION
directive @hasScope(scopes: [String]) on OBJECT | FIELD_DEFINITION
`;

const SHARED = /^(_Neo4j\w+|_RelationDirections|PageInfo|(Create|Update|Delete)Info)$/;

/** Each captures the name of the type that the generated one is made for. */
const DERIVED = [
  /^(\w+?)(?:Where|UniqueWhere|ConnectWhere|Sort|Options|Edge|AggregateSelection)$/,
  /^(\w+)(?:Create|Update|Delete|Connect|Disconnect|Relation)Input$/,
  /^_(\w+)(?:Filter|Ordering|Input)$/,
];

export const neo4j: Dialect = {
  id: 'neo4j',
  label: 'Neo4j',
  declarations,
  detectionMarkers:
    `@cypher @relationship(type:) @relationship(direction:) @relationshipProperties @declareRelationship
    @node(labels:) @node(label:) @id(autogenerate:) @relayId @populatedBy @timestamp(operations:)
    @exclude(operations:) @alias(property:) @fulltext(indexes:) @authorization(validate:) @authorization(filter:)
    @jwtClaim @relation(direction:) @relation(from:) @neo4j_ignore @additionalLabels @MutationMeta`.split(
      /\s+/,
    ),
  generates: (name, isDefined) =>
    SHARED.test(name) ||
    DERIVED.some((pattern) => {
      const source = pattern.exec(name)?.[1];
      return source !== undefined && isDefined(source);
    }),
  tolerates: { 'missing-query-root': 'silently' },
};
