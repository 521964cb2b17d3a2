import { print, stripIgnoredCharacters, visit } from 'graphql';
import { cardOf, findPart } from '../model/coordinates';
import { lookUp, type Model } from '../model/model';
import { isRequired, type Member, printType } from '../model/parts';
import type { Change } from './change';
import { membersOf } from './otherChanges';

/** Adds to the removal of a member what it takes to keep that as a deprecated one. */
export function withWayBack(before: Model, after: Model, change: Change): Change {
  const type = change.effect === 'removed' ? lookUp(before, cardOf(change.coordinate)) : undefined;
  const member = type && membersOf(before, type).get(change.coordinate);
  const isOwn = member?.coordinate === change.coordinate;
  // What must be given cannot be deprecated, and neither can a union's member.
  if (!isOwn || member.role === 'union-member' || (member.role !== 'field' && isRequired(member)))
    return change;
  const successor = findSuccessor(member, siblingsIn(before, member), siblingsIn(after, member));
  return { ...change, source: onOneLine(member), successor: successor?.coordinate };
}

function siblingsIn(model: Model, { parent }: Member): readonly Member[] {
  return parent.role === 'head'
    ? (lookUp(model, parent.coordinate)?.members ?? [])
    : (findPart(model, parent.coordinate)?.members ?? []);
}

/** The new member of its type that stands where it stood. Failing that, the one that came where it alone went. */
function findSuccessor(member: Member, old: readonly Member[], now: readonly Member[]): Member | undefined {
  const [gone, come] = [onlyIn(old, now), onlyIn(now, old)];
  const typeOf = ({ type }: Member): string | undefined => type && printType(type);
  const alike = (among: ReadonlyMap<Member, string>): Member[] =>
    [...among].flatMap(([other, above]) =>
      above === gone.get(member) && typeOf(other) === typeOf(member) ? other : [],
    );
  const [only] = gone.size === 1 && come.size === 1 ? come.keys() : [];
  return alike(come)[alike(gone).indexOf(member)] ?? only;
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

/** Without its descriptions. */
function onOneLine({ node }: Member): string {
  const printed = print(visit(node, { StringValue: (_, key) => (key === 'description' ? null : undefined) }));
  return printed.includes('"""')
    ? stripIgnoredCharacters(printed)
    : printed
        .replace(/\(\n\s*/g, '(')
        .replace(/\n\s*\)/g, ')')
        .replace(/\n\s*/g, ', ');
}
