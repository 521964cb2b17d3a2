import {
  BreakingChangeType,
  buildASTSchema,
  DangerousChangeType,
  type DefinitionNode,
  findSchemaChanges,
  type GraphQLSchema,
  Kind,
  visit,
} from 'graphql';
import { forRules, nameNode } from '../diagnostics/buildableSchema';
import { foldDefinition } from '../model/fold';
import { BUILT_IN_SCALARS } from '../model/kinds';
import type { Definition, Model } from '../model/model';
import type { Change } from './change';

type Found = ReturnType<typeof findSchemaChanges>[number];

const FAILS = 'Operations that use it fail.';
const MUST_GIVE = 'Operations that do not give it fail.';
const UNKNOWN_CASE = 'A client may not be ready for the new case.';
const OTHER_RESULT = 'Operations that leave it out may get another result.';

const REASONS: Readonly<Record<Found['type'], string>> = {
  TYPE_REMOVED: FAILS,
  TYPE_CHANGED_KIND: FAILS,
  TYPE_REMOVED_FROM_UNION: 'Fragments on it there fail.',
  VALUE_REMOVED_FROM_ENUM: FAILS,
  REQUIRED_INPUT_FIELD_ADDED: MUST_GIVE,
  IMPLEMENTED_INTERFACE_REMOVED: 'Fragments that join the two fail.',
  FIELD_REMOVED: FAILS,
  FIELD_CHANGED_KIND: 'Clients rely on the old type.',
  REQUIRED_ARG_ADDED: MUST_GIVE,
  ARG_REMOVED: FAILS,
  ARG_CHANGED_KIND: 'Values of the old type may be refused.',
  DIRECTIVE_REMOVED: FAILS,
  DIRECTIVE_ARG_REMOVED: FAILS,
  REQUIRED_DIRECTIVE_ARG_ADDED: MUST_GIVE,
  DIRECTIVE_REPEATABLE_REMOVED: 'Operations that repeat it fail.',
  DIRECTIVE_LOCATION_REMOVED: 'Operations that use it there fail.',
  VALUE_ADDED_TO_ENUM: UNKNOWN_CASE,
  TYPE_ADDED_TO_UNION: UNKNOWN_CASE,
  IMPLEMENTED_INTERFACE_ADDED: UNKNOWN_CASE,
  OPTIONAL_INPUT_FIELD_ADDED: OTHER_RESULT,
  OPTIONAL_ARG_ADDED: OTHER_RESULT,
  ARG_DEFAULT_VALUE_CHANGE: '',
  INPUT_FIELD_DEFAULT_VALUE_CHANGE: '',
  DESCRIPTION_CHANGED: '',
  TYPE_ADDED: '',
  DIRECTIVE_ADDED: '',
  FIELD_ADDED: 'No existing operation selects it.',
  DIRECTIVE_REPEATABLE_ADDED: 'Every existing use still works.',
  DIRECTIVE_LOCATION_ADDED: 'Every existing use still works.',
  OPTIONAL_DIRECTIVE_ARG_ADDED: 'Every existing use still works.',
  FIELD_CHANGED_KIND_SAFE: 'Clients can handle the new type as the old.',
  ARG_CHANGED_KIND_SAFE: 'Every existing value is still valid.',
  ARG_DEFAULT_VALUE_ADDED: '',
  INPUT_FIELD_DEFAULT_VALUE_ADDED: '',
};

/** One of the two schemas, and its version of each definition that differs. */
export interface Side {
  readonly model: Model;
  readonly definitions: readonly Definition[];
}

/** graphql-js's grades. It is shown only the definitions that differ, with scalars for all they name, which keeps it quick. */
export function findGradedChanges(before: Side, after: Side): Change[] {
  const [old, now] = [toNodes(before), toNodes(after)];
  const names = new Set<string>();
  for (const node of [...old, ...now]) visit(node, { NamedType: ({ name }) => void names.add(name.value) });
  for (const name of [...before.definitions.map(({ coordinate }) => coordinate), ...BUILT_IN_SCALARS])
    names.delete(name);
  const stubs = [...names].map((name): DefinitionNode => ({
    kind: Kind.SCALAR_TYPE_DEFINITION,
    name: nameNode(name),
  }));
  const build = (nodes: readonly DefinitionNode[]): GraphQLSchema =>
    buildASTSchema({ kind: Kind.DOCUMENT, definitions: [...nodes, ...stubs] }, { assumeValid: true });
  // A built-in scalar "comes" and "goes" with its uses, and descriptions are compared as the dialect has them.
  return findSchemaChanges(build(old), build(now))
    .filter(
      ({ type }) =>
        !['TYPE_ADDED', 'TYPE_REMOVED', 'DESCRIPTION_CHANGED'].includes(type) && !type.includes('DEFAULT'),
    )
    .map(toChange);
}

function toNodes({ model, definitions }: Side): DefinitionNode[] {
  return definitions.map((definition) =>
    visit(forRules(model, definition, foldDefinition(model, definition)), {
      Directive: () => null,
      // Defaults are compared by value elsewhere. Here they only say whether an input must be given.
      InputValueDefinition: {
        leave: (node) => ({ ...node, defaultValue: node.defaultValue && { kind: Kind.NULL } }),
      },
    }),
  );
}

const COORDINATE = /(?:@\w+|\w+\.\w+)(?:\(\w+:\))?/;

/** graphql-js gives the place only inside a sentence. Its version is pinned, and a test has each kind. */
function toChange({ type, description }: Found): Change {
  const words = description.replace(/\.$/, '').split(' ');
  const [first = '', last = ''] = [words[0], words.at(-1)];
  const named = COORDINATE.exec(description)?.[0];
  const coordinate =
    named ??
    (type.endsWith('_UNION') ? `${last}.${first}` : type === 'IMPLEMENTED_INTERFACE_ADDED' ? last : first);
  const sentence = named
    ? description.replace(COORDINATE, '`$&`').replace(/(type from) (\S+) to (\S+)\.$/, '$1 `$2` to `$3`.')
    : description.replace(/^\w+/, '`$&`').replace(type === 'TYPE_CHANGED_KIND' ? /$^/ : /(\w+)\.$/, '`$1`.');
  const isOfMember = !/INTERFACE|REPEATABLE|LOCATION/.test(type);
  return {
    level: type in BreakingChangeType ? 'breaking' : type in DangerousChangeType ? 'dangerous' : 'safe',
    coordinate,
    message: `${sentence} ${REASONS[type]}`,
    effect:
      isOfMember && type.includes('ADDED')
        ? 'added'
        : isOfMember && type.includes('REMOVED')
          ? 'removed'
          : 'changed',
  };
}
