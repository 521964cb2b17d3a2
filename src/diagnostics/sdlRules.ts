import {
  type DefinitionNode,
  type DocumentNode,
  type GraphQLError,
  isTypeDefinitionNode,
  isTypeExtensionNode,
  Kind,
  KnownDirectivesRule,
  LoneSchemaDefinitionRule,
  PossibleTypeExtensionsRule,
  UniqueArgumentDefinitionNamesRule,
  UniqueArgumentNamesRule,
  UniqueDirectiveNamesRule,
  UniqueDirectivesPerLocationRule,
  UniqueEnumValueNamesRule,
  UniqueFieldDefinitionNamesRule,
  UniqueInputFieldNamesRule,
  UniqueOperationTypesRule,
  UniqueTypeNamesRule,
} from 'graphql';
import { KnownArgumentNamesOnDirectivesRule } from 'graphql/validation/rules/KnownArgumentNamesRule';
import { ProvidedRequiredArgumentsOnDirectivesRule } from 'graphql/validation/rules/ProvidedRequiredArgumentsRule';
import { validateSDL } from 'graphql/validation/validate';
import { addTo } from '../lib/addTo';

/** All of graphql-js's SDL rules but those for extensions and for unknown types, which are checked apart. */
const RULES = [
  LoneSchemaDefinitionRule,
  UniqueOperationTypesRule,
  UniqueTypeNamesRule,
  UniqueEnumValueNamesRule,
  UniqueFieldDefinitionNamesRule,
  UniqueArgumentDefinitionNamesRule,
  UniqueDirectiveNamesRule,
  KnownDirectivesRule,
  UniqueDirectivesPerLocationRule,
  KnownArgumentNamesOnDirectivesRule,
  UniqueArgumentNamesRule,
  UniqueInputFieldNamesRule,
  ProvidedRequiredArgumentsOnDirectivesRule,
];

export function runSdlRules(document: DocumentNode): readonly GraphQLError[] {
  return [...validateSDL(document, undefined, RULES), ...checkExtensions(document)];
}

/** One type at a time: given them all, the rule searches every name for a suggestion for each extension without a base. */
function checkExtensions({ definitions }: DocumentNode): GraphQLError[] {
  const extended = new Set(definitions.filter(isTypeExtensionNode).map(({ name }) => name.value));
  const byName = new Map<string, DefinitionNode[]>();
  for (const node of definitions) {
    const isType = isTypeDefinitionNode(node) || isTypeExtensionNode(node);
    if (isType && extended.has(node.name.value)) addTo(byName, node.name.value, node);
  }
  return [...byName.values()].flatMap((own) =>
    validateSDL({ kind: Kind.DOCUMENT, definitions: own }, undefined, [PossibleTypeExtensionsRule]),
  );
}
