import type { Dialect } from '../dialects/dialect';
import { cutBlocks } from '../syntax/cutBlocks';
import { standard } from '../dialects/standard';
import type { DefinitionKind } from './kinds';
import { type Head, headOf, type Member } from './parts';

/** All the blocks of one name, merged. It keeps its identity until one of them changes. */
export interface Definition {
  readonly coordinate: string;
  readonly name: string;
  readonly kind: DefinitionKind;
  /** The block that defines it, or its first extension if none does. New members go here unless a file is named. */
  readonly base: Head;
  /** In the order of the files. */
  readonly heads: readonly Head[];
  /** The base's first. */
  readonly members: readonly Member[];
  readonly interfaces: readonly string[];
}

type Heads = [Head, ...Head[]];

export function groupHeads(heads: Iterable<Head>): Map<string, Heads> {
  const groups = new Map<string, Heads>();
  for (const head of heads) {
    const group = groups.get(head.coordinate);
    if (group) group.push(head);
    else groups.set(head.coordinate, [head]);
  }
  return groups;
}

export function mergeHeads(heads: Heads, dialect: Dialect): Definition {
  const defining = heads.filter((head) => !head.isExtension);
  // Where many modules define a type, its home is the one that says most of it.
  const [base = heads[0]] = dialect.merges
    ? defining.toSorted((a, b) => b.members.length - a.members.length)
    : defining;
  const ordered = [base, ...heads.filter((head) => head !== base)];
  const members = heads.length === 1 ? base.members : ordered.flatMap((head) => head.members);
  return {
    coordinate: base.coordinate,
    name: base.name,
    kind: base.kind,
    base,
    heads,
    members: dialect.merges && heads.length > 1 ? withoutOverridden(members, heads) : members,
    interfaces: [...new Set(ordered.flatMap((head) => head.interfaces.map(({ name }) => name.value)))],
  };
}

/** Of members that share a name, the one in the latest block wins, at the place of the first. */
function withoutOverridden(members: readonly Member[], heads: readonly Head[]): Member[] {
  const latest = new Map(heads.flatMap((head) => head.members).map((member) => [member.name, member]));
  return [...new Set(members.flatMap(({ name }) => latest.get(name) ?? []))];
}

const declared = new Map<string, ReadonlyMap<string, Definition>>();

/** Reads SDL that is ours and not the user's, so that the same forms and checks serve both. */
export function readDeclarations(text: string): ReadonlyMap<string, Definition> {
  let definitions = declared.get(text);
  if (!definitions) {
    const groups = groupHeads(cutBlocks(text).flatMap(({ block }) => headOf(block) ?? []));
    declared.set(
      text,
      (definitions = new Map(
        [...groups].map(([coordinate, heads]) => [coordinate, mergeHeads(heads, standard)]),
      )),
    );
  }
  return definitions;
}
