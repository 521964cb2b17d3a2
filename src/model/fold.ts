import type { DefinitionNode, Kind } from 'graphql';
import { inheritedFields } from './inheritance';
import type { Definition, Model } from './model';
import type { MemberRole, Part } from './parts';

const LISTS: Readonly<Record<MemberRole, string>> = {
  field: 'fields',
  'input-field': 'fields',
  argument: 'arguments',
  'enum-value': 'values',
  'union-member': 'types',
  root: 'operationTypes',
};

/** One node for all the blocks of a definition, with the fields that it inherits. Blocks of another kind are left out. */
export function foldDefinition(model: Model, definition: Definition): DefinitionNode {
  const { base, kind } = definition;
  const inherited = inheritedFields(model, definition);
  if (definition.heads.length === 1 && !base.isExtension && inherited.length === 0) return base.node;

  const heads = [
    base,
    ...definition.heads.filter(
      (head) => head !== base && head.kind === kind && (kind !== 'directive' || head.isExtension),
    ),
  ];
  const folded = new Set<Part>(heads);
  const members = [...inherited, ...definition.members.filter(({ parent }) => folded.has(parent))];
  const listed = heads.flatMap((head) => head.interfaces);
  const [first] = members;
  // Without a definition, `extend schema` leaves the default roots in force, and `extend directive` declares nothing.
  const staysExtension = base.isExtension && (kind === 'schema' || kind === 'directive');
  return {
    ...base.node,
    kind: staysExtension ? base.node.kind : (base.node.kind.replace('Extension', 'Definition') as Kind),
    description: heads.find(({ description }) => description)?.description,
    directives: heads.flatMap(({ directives }) => directives),
    ...(listed.length > 0 && {
      interfaces: model.dialect.merges
        ? [...new Map(listed.map((node) => [node.name.value, node])).values()]
        : listed,
    }),
    ...(first && { [LISTS[first.role]]: members.map(({ node }) => node) }),
  } as DefinitionNode;
}
