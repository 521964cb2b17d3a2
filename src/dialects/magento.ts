import type { Dialect } from './dialect';

const TYPES = 'OBJECT | INTERFACE | UNION | ENUM | INPUT_OBJECT | SCALAR';
const MEMBERS = 'FIELD_DEFINITION | ARGUMENT_DEFINITION | INPUT_FIELD_DEFINITION | ENUM_VALUE';

/** Magento cuts each module's file into types with patterns, merges them by name, and builds them without validation. */
export const magento: Dialect = {
  id: 'magento',
  label: 'Magento 2',
  declarations: `
    directive @doc(description: String = "") on ${TYPES} | ${MEMBERS}
    "The PHP class that resolves this field."
    directive @resolver(class: String!) on FIELD_DEFINITION | INPUT_FIELD_DEFINITION
    "The PHP class that tells which type a value has."
    directive @typeResolver(class: String!) on INTERFACE | UNION | OBJECT
    "How the full-page cache treats this field."
    directive @cache(cacheIdentity: String, cacheable: Boolean = true) on FIELD_DEFINITION | QUERY
    directive @deprecated(reason: String! = "No longer supported") on ${TYPES} | ${MEMBERS}`,
  detectionMarkers: [
    '@doc(description:)',
    '@resolver(class:)',
    '@typeResolver(class:)',
    '@cache(cacheIdentity:)',
    '@cache(cacheable:)',
  ],
  isOftenDeclared: true,
  merges: 'blocks',
  inheritsFields: true,
  hasOldSyntax: true,
  isCutByPatterns: true,
  describesWith: { directive: 'doc', argument: 'description' },
  isModular: true,
  hasSnakeCaseFields: true,
  namesPhpClasses: true,
  resolvesWith: 'resolver',
  lacksSubscriptions: true,
  fileName: 'schema.graphqls',
  tolerates: {
    'empty-type': 'silently',
    'missing-query-root': 'silently',
    'extension-without-base': 'silently',
    'deprecated-required': 'silently',
    'deprecated-implementation': 'silently',
    'duplicate-member': 'with a warning',
    'unknown-directive': 'with a warning',
    'unknown-argument': 'with a warning',
    'missing-argument': 'with a warning',
    'repeated-directive': 'with a warning',
    'misplaced-directive': 'with a warning',
  },
};
