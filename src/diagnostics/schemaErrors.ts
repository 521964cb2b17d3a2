import type { ASTNode, GraphQLError } from 'graphql';
import type { Severity } from './problem';

interface Reading {
  readonly code: string;
  readonly pattern: RegExp;
  /** `$1` and so on stand for the pattern's groups. */
  readonly message: string;
  /** Which of the error's nodes are at fault. The default is the last, as for a duplicate. */
  readonly blame?: 'first' | 'second' | 'all';
  readonly severity?: Severity;
}

function reading(
  code: string,
  pattern: RegExp,
  message: string,
  more?: Pick<Reading, 'blame' | 'severity'>,
): Reading {
  return { code, pattern, message, ...more };
}

/**
 * graphql-js's errors are known by their prose alone. This table gives each a code and our wording;
 * its test fails if an upgrade changes that prose.
 */
const READINGS: readonly Reading[] = [
  reading(
    'duplicate-schema',
    /^Must provide only one schema/,
    'There is already a `schema` definition. Remove this one, or write `extend schema`.',
  ),
  reading(
    'duplicate-root',
    /^There can be only one (\w+) type in schema/,
    'The $1 root is declared twice. Remove one.',
  ),
  reading(
    'duplicate-type',
    /^There can be only one type named "(.+)"/,
    '`$1` is defined more than once. Remove or rename this one, or make it an extension.',
  ),
  reading(
    'duplicate-directive',
    /^There can be only one directive named "(.+)"/,
    '`$1` is defined more than once. Remove or rename this one.',
  ),
  reading(
    'duplicate-member',
    /^(?:Field|Enum value|Argument) "(.+)" can only be defined once/,
    '`$1` is defined more than once. Remove or rename this one.',
  ),
  reading(
    'duplicate-member',
    /^Union type (\w+) can only include type (\w+) once/,
    '`$1` lists `$2` more than once. Remove this one.',
  ),
  reading(
    'duplicate-interface',
    /^Type (\w+) can only implement (\w+) once/,
    '`$1` lists the interface `$2` more than once. Remove this one.',
  ),
  reading(
    'duplicate-value',
    /^There can be only one (argument|input field) named "(.+)"/,
    'The $1 `$2` is given more than once. Remove one.',
  ),
  reading(
    'unknown-directive',
    /^Unknown directive "(.+)"/,
    'There is no directive named `$1`. Declare it, or remove it.',
  ),
  reading(
    'misplaced-directive',
    /^Directive "(.+)" may not be used on (\w+)/,
    '`$1` is not declared for `$2`. Add that location to it, or remove it here.',
  ),
  reading(
    'repeated-directive',
    /^The directive "(.+)" can only be used once/,
    '`$1` is used more than once here. Remove one, or declare it `repeatable`.',
  ),
  reading(
    'unknown-argument',
    /^Unknown argument "(\w+)" on directive "(@\w+)"/,
    '`$2` has no argument named `$1`. Correct or remove it.',
  ),
  reading(
    'missing-argument',
    /^Argument "(@\w+)\((\w+):\)" of type "(.+)" is required/,
    '`$1` needs its argument `$2: $3`. Give it a value.',
  ),
  reading(
    'extension-without-base',
    /^Cannot extend type "(\w+)" because/,
    '`$1` is extended but never defined. Define it, or remove `extend`.',
  ),
  reading(
    'extension-of-other-kind',
    /^Cannot extend non-(.+) type "(\w+)"/,
    '`$2` is no $1 type, so this cannot extend it. Use the keyword of its definition.',
  ),
  reading(
    'missing-query-root',
    /^Query root type must be provided/,
    'The schema has no query root. Add a type named `Query`.',
  ),
  reading(
    'misplaced-type',
    /^(\w+) root type must be Object type.* cannot be (\w+)/,
    '`$2` is a root by its name, so it must be an object type. Change its kind, or rename it.',
  ),
  reading(
    'shared-root',
    /^All root types must be different, "(\w+)" type is used as (.+) root/,
    '`$1` is the $2 root. Give each root its own type.',
  ),
  reading(
    'reserved-name',
    /^Name "(\w+)" must not begin/,
    '`$1` starts with `__`, which GraphQL keeps for itself. Rename it.',
  ),
  reading(
    'empty-type',
    /^(?:\w+ )*?(?:Type|type) (\w+) must define one or more (fields|values|member)/,
    '`$1` is unfinished: it needs at least one member.',
    { blame: 'first' },
  ),
  reading(
    'missing-interface-field',
    /^Interface field (\w+)\.(\w+) expected but (\w+)/,
    '`$3` lacks `$2`, which the interface `$1` requires. Add the field.',
    { blame: 'second' },
  ),
  reading(
    'missing-interface-argument',
    /^Interface field argument (\S+) expected but (\S+)/,
    '`$2` lacks the argument that `$1` requires. Add it.',
  ),
  reading(
    'interface-type-mismatch',
    /^Interface field (?:argument )?(\S+) expects type (\S+) but (\S+) is type (\S+)\./,
    '`$3` is `$4`, which does not fit `$1`. Make it `$2`.',
  ),
  reading(
    'extra-required-argument',
    /^Argument "(\S+)" must not be required .* Interface field "(\S+)"/,
    '`$1` is required, but `$2` has no such argument. Make it optional, or add it to the interface.',
    { blame: 'first' },
  ),
  reading(
    'missing-parent-interface',
    /^Type (\w+) must implement (\w+) because it is implemented by (\w+)/,
    '`$1` implements `$3`, so it must also implement `$2`. Add it to the list.',
  ),
  reading(
    'circular-interface',
    /^Type (\w+) cannot implement (\w+) because it would create a circular/,
    '`$1` ends up implementing itself. Take this interface off its list.',
  ),
  reading(
    'deprecated-required',
    /^Required (?:argument|input field) (\S+) cannot be deprecated/,
    '`$1` is required, so it cannot be deprecated. Make it optional or give it a default.',
    { blame: 'first' },
  ),
  // Only the September 2025 spec forbids this, and servers in use accept it.
  reading(
    'deprecated-implementation',
    /^Interface field (\S+) is not deprecated, so implementation field (\S+) must/,
    '`$2` is deprecated, but `$1` is not. Deprecate both or neither.',
    { blame: 'first', severity: 'warning' },
  ),
  reading(
    'invalid-default',
    /^(\S+) has invalid default value([^:]*): ([^]*)/,
    'The default of `$1`$2 does not fit its type. $3',
    { blame: 'first' },
  ),
  reading(
    'invalid-argument',
    /^Argument "(\S+)" has invalid value([^:]*): ([^]*)/,
    'The value of `$1`$2 does not fit its type. $3',
    { blame: 'first' },
  ),
  reading(
    'one-of-required',
    /^OneOf input field (\S+) must be nullable/,
    '`$1` is in a `@oneOf` input, so it cannot be non-null. Remove its `!`.',
  ),
  reading(
    'one-of-default',
    /^OneOf input field (\S+) cannot have a default/,
    '`$1` is in a `@oneOf` input, so it cannot have a default. Remove it.',
  ),
  reading(
    'circular-input',
    /^Input Object (\w+) cannot be provided a finite value .*: (.+)\./,
    '`$1` requires itself through `$2`, so no value of it can be written. Make one of them nullable.',
    { blame: 'all' },
  ),
  reading(
    'circular-default',
    /^Invalid circular reference\. The default value of Input Object field (\S+)/,
    'The default of `$1` depends on itself. Remove or complete it.',
    { blame: 'all' },
  ),
];

export interface ExplainedError {
  readonly code: string;
  readonly severity: Severity;
  readonly message: string;
  readonly nodes: readonly ASTNode[];
}

export function explainError(error: GraphQLError): ExplainedError {
  const all = error.nodes ?? [];
  for (const { code, pattern, message, blame, severity = 'error' } of READINGS) {
    const match = pattern.exec(error.message);
    if (!match) continue;
    const nodes =
      blame === 'all' ? all : blame === 'first' ? all.slice(0, 1) : blame ? all.slice(1, 2) : all.slice(-1);
    return {
      code,
      severity,
      nodes,
      message: message.replace(/\$(\d)/g, (_, group: string) => match[Number(group)] ?? ''),
    };
  }
  return { code: 'invalid-schema', severity: 'error', message: error.message, nodes: all };
}
