import { declarationsOf, implementationsOf, withImplementations, withOverridden } from '../model/inheritance';
import { DEFAULT_ROOTS } from '../model/kinds';
import { type Definition, type Model, rootOperationOf } from '../model/model';
import { placesOutsideParts } from '../model/namesOutsideParts';
import { headAbove, type Member, type Part } from '../model/parts';
import { referencesTo } from '../model/references';
import { mentionsOf } from '../model/values';
import type { FileEdit } from '../text/changes';
import { checkNewDefinition, checkNewMember } from './checks';
import { type Edit, type Plan, planOf, Refusal, requireDefinition, requirePart, sequence } from './edit';
import { declareRoots } from './roots';
import { BlockWriter } from './writing/BlockWriter';

/** Renames a type, directive, field, argument or enum value, and every use of it. */
export function rename(coordinate: string, typed: string): Edit {
  return (model) => {
    const part = requirePart(model, coordinate);
    const name = coordinate.startsWith('@') ? typed.trim().replace(/^@/, '') : typed.trim();
    if (name === part.name) return planOf([], coordinate);
    if (part.role === 'head') return renameDefinition(model, requireDefinition(model, coordinate), name);
    return renameMember(model, part, name);
  };
}

function renameDefinition(model: Model, definition: Definition, name: string): Plan {
  const { kind, coordinate, heads } = definition;
  if (kind === 'schema') throw new Refusal('The schema has no name.');
  const renamed = checkNewDefinition(model, kind, name);
  const uses =
    kind === 'directive'
      ? renameMentions(model, definition.base, name)
      : referencesTo(model, coordinate).flatMap(({ part, node }) =>
          new BlockWriter(model, part.block).replace(node, name),
        );
  const plan = planOf(
    [...renameParts(model, heads, name), ...uses, ...renameOutsideParts(model, definition.base, name)],
    renamed,
  );
  const operation = rootOperationOf(model, coordinate);
  if (!operation) return { ...plan, isSound: kind !== 'directive' && meansNothingYet(model, name) };
  // A root may have been one by its name alone.
  return sequence(() => plan, declareRoots(new Map([...model.roots, [operation, name]])))(model);
}

/** A type may take such a name without any effect but the name. */
function meansNothingYet(model: Model, name: string): boolean {
  return (
    model.dialect.id === 'standard' &&
    !Object.values(DEFAULT_ROOTS).includes(name) &&
    referencesTo(model, name).length === 0
  );
}

function renameMember(model: Model, member: Member, name: string): Plan {
  if (member.role === 'union-member' || member.role === 'root') {
    throw new Refusal(
      `\`${member.name}\` is named on its own card. Rename it there, or point this at another type.`,
    );
  }
  refuseIfInherited(model, member, 'Rename');
  const family = [member, ...implementationsOf(model, member)].flatMap((part) => withOverridden(model, part));
  const [renamed] = family.map(({ parent, role }) => checkNewMember(model, parent.coordinate, role, name));
  const uses =
    member.role !== 'field' || model.dialect.hasFieldSets
      ? [...new Map(family.map((part) => [part.coordinate, part])).values()].flatMap((part) =>
          renameMentions(model, part, name),
        )
      : [];
  return planOf(
    [...renameParts(model, family, name), ...uses, ...renameOutsideParts(model, member, name)],
    renamed,
  );
}

export function refuseIfInherited(model: Model, member: Member, verb: string): void {
  const [declaration] = declarationsOf(model, member);
  if (!declaration) return;
  const { name } = headAbove(declaration);
  throw new Refusal(`\`${member.coordinate}\` is required by the interface \`${name}\`. ${verb} it there.`);
}

function renameParts(model: Model, parts: readonly Part[], name: string): FileEdit[] {
  return parts.flatMap(({ block, nameNode }) =>
    nameNode ? new BlockWriter(model, block).replace(nameNode, name) : [],
  );
}

function renameMentions(model: Model, target: Part, name: string): FileEdit[] {
  return mentionsOf(model, target.coordinate, target.name).flatMap(({ part, range }) =>
    new BlockWriter(model, part.block).replace(range, name),
  );
}

function renameOutsideParts(model: Model, target: Part, name: string): FileEdit[] {
  return placesOutsideParts(model, withImplementations(model, target)).map((place) => ({
    ...place,
    text: name,
  }));
}
