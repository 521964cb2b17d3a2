import type { Dialect } from './dialect';

// `AuthRule` keeps Amplify's name, because schemas refer to it in `input AMPLIFY`.
const declarations = `
scalar AWSDate
scalar AWSTime
scalar AWSDateTime
scalar AWSTimestamp
scalar AWSEmail
scalar AWSJSON
scalar AWSURL
scalar AWSPhone
scalar AWSIPAddress
scalar _Literal
directive @aws_api_key on OBJECT | FIELD_DEFINITION | INPUT_OBJECT
directive @aws_iam on OBJECT | FIELD_DEFINITION | INPUT_OBJECT
directive @aws_oidc on OBJECT | FIELD_DEFINITION | INPUT_OBJECT
directive @aws_lambda on OBJECT | FIELD_DEFINITION | INPUT_OBJECT
directive @aws_cognito_user_pools(cognito_groups: [String]) on OBJECT | FIELD_DEFINITION | INPUT_OBJECT
directive @aws_auth(cognito_groups: [String]) on OBJECT | FIELD_DEFINITION
"Fires when one of these mutations runs."
directive @aws_subscribe(mutations: [String]) on FIELD_DEFINITION
directive @aws_publish(subscriptions: [String]) on FIELD_DEFINITION
directive @canonical on OBJECT | FIELD_DEFINITION | INTERFACE | UNION | ENUM | INPUT_OBJECT
directive @hidden on OBJECT | FIELD_DEFINITION | INTERFACE | UNION | ENUM | INPUT_OBJECT
directive @renamed(to: String) on OBJECT | FIELD_DEFINITION | INTERFACE | UNION | ENUM | INPUT_OBJECT
"Gives the type a table and its operations."
directive @model(queries: _ModelQueries, mutations: _ModelMutations, subscriptions: _ModelSubscriptions, timestamps: _ModelTimestamps) on OBJECT
input _ModelQueries { get: String list: String }
input _ModelMutations { create: String update: String delete: String }
input _ModelSubscriptions { onCreate: [String] onUpdate: [String] onDelete: [String] level: _SubscriptionLevel }
input _ModelTimestamps { createdAt: String updatedAt: String }
enum _SubscriptionLevel { off public on }
"Says who may do what."
directive @auth(rules: [AuthRule!]!) on OBJECT | FIELD_DEFINITION
input AuthRule {
  allow: _AuthStrategy! provider: _AuthProvider operations: [_AuthOperation]
  ownerField: String identityClaim: String identityField: String
  groups: [String] groupsField: String groupClaim: String
  queries: [_AuthOperation] mutations: [_AuthOperation]
}
enum _AuthStrategy { owner groups private public custom }
enum _AuthProvider { apiKey iam identityPool oidc userPools function }
enum _AuthOperation { create update delete read get list sync listen search }
directive @primaryKey(sortKeyFields: [String]) on FIELD_DEFINITION
directive @index(name: String, sortKeyFields: [String], queryField: String, projection: _Literal) repeatable on FIELD_DEFINITION
directive @key(name: String, fields: [String!]!, queryField: String) repeatable on OBJECT
directive @hasOne(fields: [String!], references: [String!]) on FIELD_DEFINITION
directive @hasMany(indexName: String, fields: [String!], references: [String!], limit: Int) on FIELD_DEFINITION
directive @belongsTo(fields: [String!], references: [String!], overrideIndexName: String) on FIELD_DEFINITION
directive @manyToMany(relationName: String!, limit: Int) on FIELD_DEFINITION
directive @connection(name: String, keyName: String, fields: [String!], keyField: String, sortField: String, limit: Int) on FIELD_DEFINITION
directive @default(value: String) on FIELD_DEFINITION
directive @validate(type: _Validation!, value: String!, errorMessage: String) repeatable on FIELD_DEFINITION
enum _Validation { gt gte lt lte minLength maxLength startsWith endsWith matches }
directive @function(name: String!, region: String, accountId: String, invocationType: _Invocation) repeatable on FIELD_DEFINITION
enum _Invocation { RequestResponse Event }
directive @http(url: String!, method: _HttpMethod, headers: [_HttpHeader]) on FIELD_DEFINITION
enum _HttpMethod { GET POST PUT PATCH DELETE }
input _HttpHeader { key: String value: String }
directive @sql(statement: String, reference: String) on FIELD_DEFINITION
directive @predictions(actions: [_Prediction!]!) on FIELD_DEFINITION
enum _Prediction { identifyText identifyLabels convertTextToSpeech translateText }
directive @searchable(queries: _Literal) on OBJECT
directive @versioned(versionField: String, versionInput: String) on OBJECT
directive @mapsTo(name: String!) on OBJECT
directive @refersTo(name: String!) on OBJECT | FIELD_DEFINITION
directive @generation(aiModel: String!, systemPrompt: String!, inferenceConfiguration: _Literal) on FIELD_DEFINITION
directive @conversation(aiModel: String!, systemPrompt: String!, auth: _Literal, functionName: String, handler: _Literal, tools: [_Literal], inferenceConfiguration: _Literal) on FIELD_DEFINITION
`;

const SHARED =
  /^Model(SortDirection|AttributeTypes|SizeInput|(Subscription)?(String|ID|Int|Float|Boolean)(Filter|KeyCondition)?Input)$/;

/** Each captures the name of the model or enum that the type is made for. */
const DERIVED = [
  /^(?:Create|Update|Delete)(\w+)Input$/,
  /^(?:Model|Searchable)(\w+)(?:Connection|FilterInput|ConditionInput|SortInput|ListInput)$/,
  /^ModelSubscription(\w+)FilterInput$/,
  /^Model(\w+)Input$/,
];

export const appsync: Dialect = {
  id: 'appsync',
  label: 'AppSync and Amplify',
  declarations,
  // `@key(fields:)` is also a detection marker of Federation, which wins the tie unless `@model` or the like is there too.
  detectionMarkers: `AWSDate AWSTime AWSDateTime AWSTimestamp AWSEmail AWSJSON AWSURL AWSPhone AWSIPAddress
    @aws_api_key @aws_iam @aws_oidc @aws_lambda @aws_cognito_user_pools @aws_auth @aws_subscribe @aws_publish
    @model @auth(rules:) @key(name:) @key(queryField:) @connection(name:) @connection(keyName:) @connection(fields:)
    @hasMany(indexName:) @hasMany(fields:) @hasMany(references:) @hasOne(fields:) @belongsTo(fields:)
    @belongsTo(references:) @manyToMany(relationName:) @primaryKey(sortKeyFields:) @index(sortKeyFields:)
    @index(queryField:) @key(fields:)`.split(/\s+/),
  generates: (name, isDefined) =>
    SHARED.test(name) ||
    DERIVED.some((pattern) => {
      const source = pattern.exec(name)?.[1];
      return source !== undefined && isDefined(source);
    }),
  fileName: 'schema.graphql',
  tolerates: { 'missing-query-root': 'silently' },
};
