import { Kind } from 'graphql';
import { findPart } from '../model/coordinates';
import { declarationsOf } from '../model/inheritance';
import { legalTypes } from '../model/legalTypes';
import type { Mention } from '../model/mention';
import type { Model } from '../model/model';
import { findDirective, headAbove, isRequired, type Member } from '../model/parts';
import { type Use, usesOf, usesOutside } from '../model/uses';
import type { FileEdit } from '../text/changes';
import { deprecate, eraseDirective } from './applyDirective';
import { type Edit, planOf, selecting, sequence } from './edit';
import { implement, unlistInterface } from './implement';
import { erase, remove } from './remove';
import { retype } from './retype';
import { removeDefault } from './setDefault';
import { BlockWriter } from './writing/BlockWriter';
import { removeBracketed } from './writing/bracketedList';
import { removeItem } from './writing/removal';

// The three ways to be rid of something that is in use.

/** Deletes the members that have a deleted type, and the values that name a deleted member. */
export function removeWithUses(...coordinates: readonly string[]): Edit {
  return (model) =>
    sequence(
      ...usesOutside(model, coordinates).flatMap(removeReference),
      removeMentions(coordinates),
      remove(...coordinates),
    )(model);
}

/** Points the uses of a type or enum value at another, and deletes it. */
export function removeAndRedirect(coordinate: string, to: string): Edit {
  return (model) => {
    const uses = usesOutside(model, [coordinate]);
    const name = to.split('.').at(-1) ?? to;
    const isListed = (use: Use): boolean =>
      'role' in use && (use.role === 'implements' || use.role === 'union-member');
    const renames = uses
      .filter((use) => !isListed(use))
      .flatMap((use) =>
        new BlockWriter(model, use.part.block).replace('node' in use ? use.node : use.range, name),
      );
    const relists = uses.filter(isListed).map(({ part }) => relist(headAbove(part).name, coordinate, to));
    return selecting(
      to,
      sequence(() => planOf(renames), ...relists, remove(coordinate)),
    )(model);
  };
}

/** What the uses of a type or enum value could all be pointed at. */
export function redirectTargets(model: Model, coordinate: string): string[] {
  const part = findPart(model, coordinate);
  if (part?.role === 'enum-value') {
    return (model.definitions.get(part.parent.name)?.members ?? [])
      .map((value) => value.coordinate)
      .filter((other) => other !== coordinate);
  }
  const roles = new Set(usesOutside(model, [coordinate]).flatMap((use) => ('role' in use ? [use.role] : [])));
  const [first = [], ...rest] = [...roles].map((role) => legalTypes(model, role));
  return first.filter((name) => name !== coordinate && rest.every((names) => names.includes(name)));
}

/** The members to deprecate in place of deleting: a member itself, or those that have a type. */
export function deprecationTargets(model: Model, coordinates: readonly string[]): Member[] {
  const members = coordinates.flatMap((coordinate) => {
    const part = findPart(model, coordinate);
    return part && part.role !== 'head'
      ? [part]
      : usesOutside(model, [coordinate]).flatMap((use) =>
          'role' in use && use.part.role !== 'head' ? [use.part] : [],
        );
  });
  return members.filter((member) => {
    if (member.role === 'union-member' || member.role === 'root' || findDirective(member, 'deprecated'))
      return false;
    if (member.role !== 'field') return !isRequired(member);
    return declarationsOf(model, member).every(
      (declared) => members.includes(declared) || findDirective(declared, 'deprecated'),
    );
  });
}

export function deprecateInstead(coordinates: readonly string[], reason: string): Edit {
  return (model) =>
    sequence(
      ...deprecationTargets(model, coordinates).map(({ coordinate }) => deprecate(coordinate, reason)),
    )(model);
}

function removeReference(use: Use): Edit[] {
  if (!('role' in use)) return [];
  const { coordinate } = use.part;
  return use.role === 'implements'
    ? [unlistInterface(coordinate, use.name)]
    : [removeMentions([coordinate]), erase(coordinate)];
}

/** One mention per block at a time, since the next may lie in what goes with this one. */
function removeMentions(coordinates: readonly string[]): Edit {
  return (model) => {
    const mentions = coordinates
      .flatMap((coordinate) => usesOf(model, coordinate))
      .filter((use) => 'holder' in use);
    const firsts = [...new Map(mentions.map((mention) => [mention.part.block, mention])).values()];
    if (firsts.length === 0) return planOf([]);
    return sequence(
      () => planOf(firsts.flatMap((mention) => removeHolder(model, mention))),
      removeMentions(coordinates),
    )(model);
  };
}

function removeHolder(model: Model, { part, holder }: Mention): FileEdit[] {
  if (part.role !== 'head' && holder === part.defaultValue) return removeDefault(model, part);
  const writer = new BlockWriter(model, part.block);
  for (const directive of part.directives) {
    if (directive === holder) return eraseDirective(model, part, directive);
    const given = directive.arguments ?? [];
    if (holder.kind === Kind.ARGUMENT && given.some((argument) => argument === holder))
      return writer.write(removeBracketed(writer, given, holder));
  }
  return writer.write([removeItem(writer.text, writer.item(holder))]);
}

/** A list names a type once, so where the new one is there already the old one just goes. */
function relist(owner: string, old: string, to: string): Edit {
  return (model) => {
    const definition = model.definitions.get(owner);
    if (definition?.kind === 'union')
      return (findPart(model, `${owner}.${to}`) ? erase(`${owner}.${old}`) : retype(`${owner}.${old}`, to))(
        model,
      );
    const isThere = owner === to || definition?.interfaces.includes(to);
    return sequence(...(isThere ? [] : [implement(owner, to)]), unlistInterface(owner, old))(model);
  };
}
