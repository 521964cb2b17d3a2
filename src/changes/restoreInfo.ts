import { asWritten, withComments } from '../edits/writing/members';
import { cardOf, findPart } from '../model/coordinates';
import { descriptionOf } from '../model/descriptions';
import { isGenerated } from '../model/external';
import { kindOf, lookUp, type Model } from '../model/model';
import { isRequired, type Member, namedTypeOf, printType } from '../model/parts';
import type { Change } from './change';
import { membersOf } from './otherChanges';

/** Adds to the removal of a member what it takes to keep that as a deprecated one. */
export function withRestoreInfo(before: Model, after: Model, change: Change): Change {
  const type = change.effect === 'removed' ? lookUp(before, cardOf(change.coordinate)) : undefined;
  const member = type && membersOf(before, type).get(change.coordinate);
  const isOwn = member?.coordinate === change.coordinate;
  if (!isOwn || !canStay(after, member)) return change;
  const [old, now] = [siblingsIn(before, member), siblingsIn(after, member)];
  const heir = findSuccessor(member, old, now);
  // A rename passes the description and comments on.
  const successor =
    isDocumented(before, member) && !(heir && isDocumented(after, heir)) ? undefined : heir?.coordinate;
  const source = successor === undefined ? withComments(before, member) : asWritten(before, member);
  return { ...change, restoreInfo: { source, successor, above: listAbove(member, old, now) } };
}

function listAbove(member: Member, old: readonly Member[], now: readonly Member[]): string[] {
  const left = new Set(now.map(({ coordinate }) => coordinate));
  const above = old
    .slice(0, old.indexOf(member))
    .map(({ coordinate }) => coordinate)
    .reverse();
  const nearest = above.findIndex((coordinate) => left.has(coordinate));
  return nearest === -1 ? above : above.slice(0, nearest + 1);
}

/** What must be given cannot be deprecated, and neither can a union's member. Nor can one stay whose type has gone. */
function canStay(after: Model, member: Member): boolean {
  if (member.role === 'union-member' || (member.role !== 'field' && isRequired(member))) return false;
  return [member, ...member.members].every(({ type }) => {
    const name = type && namedTypeOf(type).name.value;
    return name === undefined || (kindOf(after, name) ?? after.dialect.isModular ?? isGenerated(after, name));
  });
}

function isDocumented(model: Model, member: Member): boolean {
  return descriptionOf(model, member) !== undefined || withComments(model, member).startsWith('#');
}

function siblingsIn(model: Model, { parent }: Member): readonly Member[] {
  return parent.role === 'head'
    ? (lookUp(model, parent.coordinate)?.members ?? [])
    : (findPart(model, parent.coordinate)?.members ?? []);
}

/** The new member that stands where it stood, or of several the one with its type. */
function findSuccessor(member: Member, old: readonly Member[], now: readonly Member[]): Member | undefined {
  const [gone, come] = [onlyIn(old, now), onlyIn(now, old)];
  const inPlace = (among: ReadonlyMap<Member, string>): Member[] =>
    [...among].flatMap(([other, above]) => (above === gone.get(member) ? other : []));
  const [went, came] = [inPlace(gone), inPlace(come)];
  const typeOf = ({ type }: Member): string | undefined => type && printType(type);
  const isAlike = (other: Member): boolean => typeOf(other) === typeOf(member);
  if (went.length === came.length) return came[went.indexOf(member)];
  return came.filter(isAlike)[went.filter(isAlike).indexOf(member)];
}

/** The members that the other list lacks, each with the name of the nearest above it that both have. */
function onlyIn(members: readonly Member[], others: readonly Member[]): Map<Member, string> {
  const shared = new Set(others.map(({ name }) => name));
  const found = new Map<Member, string>();
  let above = '';
  for (const member of members) {
    if (shared.has(member.name)) above = member.name;
    else found.set(member, above);
  }
  return found;
}
