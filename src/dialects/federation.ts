import { type ConstDirectiveNode, valueFromASTUntyped } from 'graphql';
import type { Dialect } from './dialect';

/**
 * What a spec defines, by the name that imports it. A directive has its signature, in which `$Name` is a type
 * of the same spec. A type has its fields, or nothing if it is a scalar.
 */
type Elements = Readonly<Record<string, string>>;

/** A declaration's name, with `@` for a directive, and its SDL. */
type Declaration = readonly [name: string, sdl: string];

const GUARDED = 'FIELD_DEFINITION | OBJECT | INTERFACE | SCALAR | ENUM';
const ANYWHERE = `${GUARDED} | UNION | ARGUMENT_DEFINITION | ENUM_VALUE | INPUT_OBJECT | INPUT_FIELD_DEFINITION`;

const FEDERATION_1: Elements = {
  '@key': '(fields: $FieldSet!, resolvable: Boolean = true) repeatable on OBJECT | INTERFACE',
  '@extends': ' on OBJECT | INTERFACE',
  '@external': '(reason: String) on OBJECT | FIELD_DEFINITION',
  '@requires': '(fields: $FieldSet!) on FIELD_DEFINITION',
  '@provides': '(fields: $FieldSet!) on FIELD_DEFINITION',
  '@tag': `(name: String!) repeatable on ${ANYWHERE} | SCHEMA`,
  FieldSet: '',
};

const FEDERATION_2: Elements = {
  ...FEDERATION_1,
  '@shareable': ' repeatable on OBJECT | FIELD_DEFINITION',
  '@inaccessible': ` on ${ANYWHERE}`,
  '@override': '(from: String!, label: String) on FIELD_DEFINITION',
  '@composeDirective': '(name: String) repeatable on SCHEMA',
  '@interfaceObject': ' on OBJECT',
  '@authenticated': ` on ${GUARDED}`,
  '@requiresScopes': `(scopes: [[$Scope!]!]!) on ${GUARDED}`,
  '@policy': `(policies: [[$Policy!]!]!) on ${GUARDED}`,
  '@context': '(name: String!) repeatable on OBJECT | INTERFACE | UNION',
  '@fromContext': '(field: $ContextFieldValue) on ARGUMENT_DEFINITION',
  '@cost':
    '(weight: Int!) on FIELD_DEFINITION | OBJECT | SCALAR | ENUM | ARGUMENT_DEFINITION | INPUT_FIELD_DEFINITION',
  '@listSize':
    '(assumedSize: Int, slicingArguments: [String!], sizedFields: [String!], requireOneSlicingArgument: Boolean = true) on FIELD_DEFINITION',
  '@cacheTag': '(format: String!) repeatable on OBJECT | FIELD_DEFINITION',
  Scope: '',
  Policy: '',
  ContextFieldValue: '',
};

const REQUEST = 'headers: [$HTTPHeaderMapping!] path: $JSONSelection queryParams: $JSONSelection';
const OUTCOME = 'errors: $ConnectorErrors, isSuccess: $JSONSelection';

const CONNECTORS: Elements = {
  '@connect': `(source: String, id: String, http: $ConnectHTTP, selection: $JSONSelection!, entity: Boolean = false, batch: $ConnectBatch, ${OUTCOME}) repeatable on FIELD_DEFINITION | OBJECT`,
  '@source': `(name: String!, http: $SourceHTTP, ${OUTCOME}) repeatable on SCHEMA`,
  ConnectHTTP: `GET: String POST: String PUT: String PATCH: String DELETE: String body: $JSONSelection ${REQUEST}`,
  SourceHTTP: `baseURL: String! ${REQUEST}`,
  HTTPHeaderMapping: 'name: String! from: String value: String',
  ConnectBatch: 'maxSize: Int',
  ConnectorErrors: 'message: $JSONSelection extensions: $JSONSelection',
  JSONSelection: '',
};

const ALWAYS: Elements = {
  '@link': '(url: String!, as: String, import: [link__Import], for: link__Purpose) repeatable on SCHEMA',
  link__Import: '',
  _Any: '',
};

const ALWAYS_SDL: readonly Declaration[] = [
  ['link__Purpose', 'enum link__Purpose { SECURITY EXECUTION }'],
  ['_Service', 'type _Service { sdl: String }'],
];

const SPEC_URL = /^https?:\/\/specs\.apollo\.dev\/(federation|connect)\/v/;

function declare(elements: Elements, nameOf: (element: string) => string): Declaration[] {
  return Object.entries(elements).map(([element, template]) => {
    const name = nameOf(element);
    const body = template.replace(/\$(\w+)/g, (_, type: string) => nameOf(type));
    if (name.startsWith('@')) return [name, `directive ${name}${body}`];
    return [name, body === '' ? `scalar ${name}` : `input ${name} { ${body} }`];
  });
}

function argumentOf(directive: ConstDirectiveNode, name: string): unknown {
  const argument = directive.arguments?.find((candidate) => candidate.name.value === name);
  return argument && valueFromASTUntyped(argument.value);
}

/** A name may be half typed, and the declarations must parse all the same. */
function isName(value: unknown, prefix = ''): value is string {
  return (
    typeof value === 'string' &&
    value.startsWith(prefix) &&
    /^(?!__)[A-Z_]\w*$/i.test(value.slice(prefix.length))
  );
}

/** The local name of each import. */
function importsOf(link: ConstDirectiveNode): Map<string, string> {
  const imports = new Map<string, string>();
  for (const entry of [argumentOf(link, 'import')].flat()) {
    if (typeof entry === 'string') imports.set(entry, entry);
    else if (typeof entry === 'object' && entry !== null) {
      const { name, as } = entry as Record<string, unknown>;
      if (typeof name === 'string')
        imports.set(name, isName(as, name.startsWith('@') ? '@' : '') ? as : name);
    }
  }
  return imports;
}

function specOf(directive: ConstDirectiveNode): string | undefined {
  const url = directive.name.value === 'link' ? argumentOf(directive, 'url') : undefined;
  return typeof url === 'string' ? SPEC_URL.exec(url)?.[1] : undefined;
}

function declareLinked(link: ConstDirectiveNode): Declaration[] {
  const spec = specOf(link);
  if (spec === undefined) return [];
  const alias = argumentOf(link, 'as');
  const namespace = isName(alias) ? alias : spec;
  const imports = importsOf(link);
  // A directive that is named after its spec takes the bare namespace.
  const qualify = (element: string): string =>
    element === `@${spec}` ? `@${namespace}` : element.replace(/^@?/, `$&${namespace}__`);
  return declare(
    spec === 'connect' ? CONNECTORS : FEDERATION_2,
    (element) => imports.get(element) ?? qualify(element),
  );
}

function declareForFile(directives: readonly ConstDirectiveNode[]): Declaration[] {
  const linked = directives.flatMap(declareLinked);
  if (directives.some((directive) => specOf(directive) === 'federation')) return linked;
  return [...linked, ...declare(FEDERATION_1, (element) => (element === 'FieldSet' ? '_FieldSet' : element))];
}

function declarations(schemaDirectives: readonly (readonly ConstDirectiveNode[])[]): string {
  const files = schemaDirectives.length > 0 ? schemaDirectives : [[]];
  const byName = new Map([
    ...files.flatMap(declareForFile),
    ...declare(ALWAYS, (element) => element),
    ...ALWAYS_SDL,
  ]);
  return [...byName.values()].join('\n');
}

export const federation: Dialect = {
  id: 'federation',
  label: 'Apollo Federation',
  declarations,
  detectionMarkers: [
    '@link(url:)',
    '@key(fields:)',
    '@extends',
    '@external',
    '@requires(fields:)',
    '@provides(fields:)',
  ],
  merges: 'files',
  generates: (name) => name === '_Entity',
  hasFieldSets: true,
  hidesWith: 'inaccessible',
  tolerates: { 'extension-without-base': 'silently', 'missing-query-root': 'silently' },
};
