import type { Dialect } from './dialect';

const FIELD = 'FIELD_DEFINITION';
const INPUT = 'ARGUMENT_DEFINITION | INPUT_FIELD_DEFINITION';
const EITHER = `${FIELD} | ${INPUT}`;
const MODEL = 'model: String, scopes: [String!]';
const RELATION = 'relation: String, scopes: [String!]';
const PAGES = 'type: _Pagination, defaultCount: Int, maxCount: Int';
const COLUMNS = 'columns: [String!], columnsEnum: String';
const GUARDS = 'guard: String, guards: [String!]';
const POLICY = 'ability: String!, injectArgs: Boolean, args: _Literal';
const DENIAL = `${POLICY}, action: _CanAction, returnValue: _Literal`;
const PAGE =
  'count: Int! currentPage: Int! firstItem: Int lastItem: Int perPage: Int! hasMorePages: Boolean!';
const CONDITION = 'column: String operator: SQLOperator = EQ value: Mixed';

/** Declares several directives that have one signature. */
function alike(names: string, signature: string): string {
  return names
    .split(' ')
    .map((name) => `directive @${name}${signature}`)
    .join('\n');
}

const declarations = `
scalar _
scalar _Literal
scalar Mixed
type PaginatorInfo { ${PAGE} lastPage: Int! total: Int! }
type SimplePaginatorInfo { ${PAGE} }
type PageInfo { hasNextPage: Boolean! hasPreviousPage: Boolean! startCursor: String endCursor: String total: Int! count: Int! currentPage: Int! lastPage: Int! }
interface Node { id: ID! }
enum SortOrder { ASC DESC }
input OrderByClause { column: String! order: SortOrder! }
enum OrderByRelationAggregateFunction { COUNT }
enum OrderByRelationWithColumnAggregateFunction { AVG MIN MAX SUM COUNT }
enum Trashed { ONLY WITH WITHOUT }
enum SQLOperator { EQ NEQ GT GTE LT LTE LIKE NOT_LIKE IN NOT_IN BETWEEN NOT_BETWEEN IS_NULL IS_NOT_NULL }
input WhereConditions { ${CONDITION} AND: [WhereConditions!] OR: [WhereConditions!] HAS: WhereConditionsRelation }
input WhereConditionsRelation { relation: String! operator: SQLOperator = GTE amount: Int = 1 condition: WhereConditions }
"PAGINATOR, SIMPLE or CONNECTION, with or without quotes."
scalar _Pagination
enum _Aggregate { AVG SUM MIN MAX }
enum _Direction { ASC DESC }
enum _CanAction { EXCEPTION_PASS EXCEPTION_NOT_AUTHORIZED RETURN_VALUE }
enum _GlobalIdPart { ARRAY TYPE ID }
enum _FeatureState { ACTIVE INACTIVE }
enum _CacheScope { PUBLIC PRIVATE }
"Names the PHP method that resolves the field."
directive @field(resolver: String!, args: _Literal) on ${FIELD}
"Returns the list in pages."
directive @paginate(${PAGES}, ${MODEL}, builder: String, resolver: String, complexityResolver: String) on ${FIELD}
directive @all(${MODEL}, builder: String) on ${FIELD}
${alike('find first', `(${MODEL}) on ${FIELD}`)}
directive @count(${MODEL}, relation: String, columns: [String!], distinct: Boolean) on ${FIELD}
directive @aggregate(column: String!, function: _Aggregate!, ${MODEL}, relation: String, builder: String) on ${FIELD}
directive @method(name: String, passOrdered: Boolean) on ${FIELD}
${alike('belongsTo hasOne hasOneThrough morphOne', `(${RELATION}) on ${FIELD}`)}
directive @morphTo(relation: String, scopes: [_Literal!]) on ${FIELD}
${alike('hasMany hasManyThrough belongsToMany morphMany morphToMany', `(${RELATION}, ${PAGES}, edgeType: String) on ${FIELD}`)}
${alike('with withCount', `(${RELATION}) repeatable on ${FIELD}`)}
directive @lazyLoad(relations: [String!]!) repeatable on ${FIELD}
${alike('create createMany updateMany upsertMany', `(model: String, relation: String) on ${EITHER}`)}
${alike('update upsert', `(model: String, relation: String, globalId: Boolean) on ${EITHER}`)}
directive @delete(${MODEL}, relation: String, globalId: Boolean) on ${EITHER}
${alike('forceDelete restore', `(${MODEL}, globalId: Boolean) on ${FIELD}`)}
directive @eq(key: String, value: _Literal) repeatable on ${EITHER}
${alike('neq in notIn whereBetween whereNotBetween whereJsonContains', `(key: String) repeatable on ${INPUT}`)}
${alike('whereNull whereNotNull', `(key: String, value: Boolean) repeatable on ${EITHER}`)}
directive @where(key: String, operator: String, clause: String, value: _Literal, ignoreNull: Boolean) repeatable on ${EITHER}
directive @whereKey(value: _Literal) repeatable on ${EITHER}
directive @like(key: String, template: String, value: String) repeatable on ${EITHER}
directive @whereAuth(relation: String!, ${GUARDS}) on ${FIELD}
directive @whereConditions(${COLUMNS}, handler: String) on ARGUMENT_DEFINITION
directive @whereHasConditions(relation: String, ${COLUMNS}, handler: String) on ARGUMENT_DEFINITION
directive @orderBy(${COLUMNS}, relations: [_Literal!], column: String, direction: _Direction) repeatable on ${EITHER}
directive @limit(builder: Boolean) on ${EITHER}
directive @builder(method: String!, value: _Literal) repeatable on ${EITHER}
directive @scope(name: String) repeatable on ${INPUT}
directive @withoutGlobalScopes(names: [String!]!) on ${INPUT}
directive @search(within: String) on ${INPUT}
directive @auth(${GUARDS}) on ${FIELD}
"Requires a user who is signed in."
directive @guard(with: [String!]) repeatable on ${FIELD} | OBJECT
directive @can(${POLICY}, ${MODEL}, find: String, findOrFail: Boolean, query: Boolean, resolved: Boolean, root: Boolean) repeatable on ${FIELD}
directive @canFind(${DENIAL}, find: String!, findOrFail: Boolean, ${MODEL}) repeatable on ${FIELD}
directive @canModel(${DENIAL}, model: String) repeatable on ${FIELD}
directive @canQuery(${DENIAL}, scopes: [String!]) repeatable on ${FIELD}
${alike('canResolved canRoot', `(${DENIAL}) repeatable on ${FIELD}`)}
directive @throttle(name: String, maxAttempts: Int, decayMinutes: Float, prefix: String) on ${FIELD}
${alike('rules rulesForArray', `(apply: [String!]!, attribute: String, messages: _Literal) repeatable on ${INPUT}`)}
directive @validator(class: String) repeatable on ${EITHER} | INPUT_OBJECT
"Gives the name that PHP knows it by."
directive @rename(attribute: String!) on ${EITHER}
${alike('spread nest drop hash trashed', ` on ${INPUT}`)}
${alike('trim convertEmptyStringsToNull cacheKey', ` on ${EITHER}`)}
${alike('softDeletes namespaced validate sanitize transformArgs renameArgs dropArgs', ` on ${FIELD}`)}
directive @inject(context: String!, name: String!) repeatable on ${FIELD}
directive @bind(class: String!, column: String, with: [String!], required: Boolean) on ${INPUT}
directive @upload(disk: String, path: String, public: Boolean) on ${INPUT}
directive @globalId(decode: _GlobalIdPart) on ${EITHER}
directive @cache(maxAge: Int, private: Boolean) on ${FIELD}
directive @clearCache(type: String!, idSource: _Literal, field: String) repeatable on ${FIELD}
directive @cacheControl(maxAge: Int, scope: _CacheScope, inheritMaxAge: Boolean) on ${FIELD} | OBJECT | INTERFACE | UNION
directive @complexity(resolver: String) on ${FIELD}
directive @async(queue: String) on ${FIELD}
directive @event(dispatch: String!) repeatable on ${FIELD}
directive @broadcast(subscription: String!, shouldQueue: Boolean) repeatable on ${FIELD}
directive @subscription(class: String!) on ${FIELD}
directive @mock(key: String) on ${FIELD}
${alike('show hide', `(env: [String!]!) repeatable on ${EITHER} | OBJECT`)}
directive @feature(name: String!, when: _FeatureState) repeatable on ${EITHER} | OBJECT
directive @namespace(field: String, builder: String, paginate: String, complexity: String) repeatable on ${FIELD} | OBJECT
directive @model(class: String!) on OBJECT
directive @node(resolver: String, model: String) on OBJECT
directive @scalar(class: String!) on SCALAR
directive @enum(value: _Literal) on ENUM_VALUE
directive @interface(resolveType: String!) on INTERFACE
directive @union(resolveType: String!) on UNION
directive @key(fields: String!, resolvable: Boolean) repeatable on OBJECT | INTERFACE
directive @extends on OBJECT | INTERFACE
directive @external on ${FIELD} | OBJECT
${alike('requires provides', `(fields: String!) on ${FIELD}`)}
`;

const PAGINATED = /^(\w+?)(?:SimplePaginator|Paginator|Connection|Edge)$/;

/** Named after a parent, a field and an argument, as in `QueryPostsWhereWhereConditions`. */
const CLAUSE = /^\w+(?:WhereConditions|WhereHasConditions|OrderByClause)$|^Query\w+Column$/;

export const lighthouse: Dialect = {
  id: 'lighthouse',
  label: 'Lighthouse',
  declarations,
  namesPhpClasses: true,
  detectionMarkers:
    `@field(resolver:) @scalar(class:) @model(class:) @rename(attribute:) @rules(apply:) @guard(with:)
    @can(ability:) @canFind @canModel @canQuery @canResolved @canRoot @paginate @eq @spread @softDeletes
    @all @find(model:) @create(model:) @update(model:) @builder(method:) @inject(context:) @enum(value:)
    @hasMany(relation:) @hasMany(type:) @hasOne(relation:) @belongsTo(relation:) @belongsToMany
    @morphTo @morphOne @morphMany @morphToMany @whereConditions @whereHasConditions PaginatorInfo`.split(
      /\s+/,
    ),
  generates: (name, isDefined) => {
    const item = PAGINATED.exec(name)?.[1];
    return CLAUSE.test(name) || (item !== undefined && isDefined(item));
  },
  fileName: 'schema.graphql',
  tolerates: {
    // A root type may be written as extensions alone.
    'extension-without-base': 'silently',
    // A directive is a PHP class, which needs no declaration and reads only the arguments it wants.
    'unknown-directive': 'with a warning',
    'unknown-argument': 'with a warning',
    'invalid-argument': 'with a warning',
    'misplaced-directive': 'with a warning',
    'repeated-directive': 'with a warning',
  },
};
