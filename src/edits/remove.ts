import { findDefinition, findPart } from '../model/coordinates';
import { implementationsOf, withOverridden } from '../model/inheritance';
import { usesOutside } from '../model/uses';
import { listNames } from '../text/wording';
import { type Edit, planOf, Refusal, requirePart, selecting, sequence } from './edit';
import { refuseIfInherited } from './rename';
import { removeMember } from './writing/members';
import { removeItem } from './writing/removal';
import { BlockWriter } from './writing/BlockWriter';

/** Deletes types, directives or members that nothing else uses, each with its description and attached comments. */
export function remove(...coordinates: readonly string[]): Edit {
  return (model) => {
    const parts = coordinates.map((coordinate) => requirePart(model, coordinate));
    for (const part of parts)
      if (part.role !== 'head' && !(model.dialect.inheritsFields && part.role === 'field'))
        refuseIfInherited(model, part, 'Delete');
    const users = [...new Set(usesOutside(model, coordinates).map(({ part }) => part.coordinate))];
    if (users.length > 0) {
      const verb = coordinates.length === 1 ? 'is' : 'are';
      throw new Refusal(
        `${listNames(coordinates)} ${verb} used by ${listNames(users)}. Change or delete those first.`,
      );
    }
    const [first] = parts;
    const parent = first?.role === 'head' ? undefined : first?.parent.coordinate;
    // An implementer may keep a field that its interface drops, but not a required argument.
    const followers = parts.flatMap((part) =>
      part.role === 'argument' ? implementationsOf(model, part) : [],
    );
    const all = [...coordinates, ...followers.map(({ coordinate }) => coordinate)];
    return selecting(parent, sequence(...all.map(erase)))(model);
  };
}

/** Takes a member or all the blocks of a definition out of the text, whatever uses them. */
export function erase(coordinate: string): Edit {
  return (model) => {
    const part = findPart(model, coordinate);
    if (!part) return planOf([]);
    if (part.role !== 'head')
      return planOf(withOverridden(model, part).flatMap((member) => removeMember(model, member)));
    const writer = new BlockWriter(model, part.block);
    const plan = planOf(writer.write([removeItem(writer.text, writer.whole)]));
    // One block at a time, since neighbours would both claim the blank line between them.
    const hasMore = (findDefinition(model, coordinate)?.heads.length ?? 0) > 1;
    return hasMore ? sequence(() => plan, erase(coordinate))(model) : plan;
  };
}
