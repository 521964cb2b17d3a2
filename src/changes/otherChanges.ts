import { descriptionOf } from '../model/descriptions';
import { stringArgument } from '../model/directives';
import { inheritedFields } from '../model/inheritance';
import { OPERATIONS } from '../model/kinds';
import { type Definition, type Model, suppliedIn } from '../model/model';
import { findDirective, type Member, type Part } from '../model/parts';
import { headsOf, referencesIn } from '../model/references';
import { isBroken } from '../syntax/block';
import { type Change, changed } from './change';
import { findDefaultChange } from './defaultChanges';
import { findDirectiveChanges } from './directiveChanges';

// What graphql-js does not report, grades too mildly, or could see only in the whole schema.

export function findRootChanges(before: Model, after: Model): Change[] {
  return OPERATIONS.flatMap((operation) => {
    const [old, now] = [before.roots.get(operation), after.roots.get(operation)];
    if (old === undefined)
      return now === undefined
        ? []
        : changed('safe', now, `\`${now}\` is now the ${operation} root. There was none.`);
    if (now === undefined)
      return changed(
        'breaking',
        old,
        `\`${old}\` is no longer the ${operation} root. Every ${operation} fails.`,
      );
    return old === now
      ? []
      : changed(
          'breaking',
          now,
          `The ${operation} root changed from \`${old}\` to \`${now}\`. Clients rely on its fields and its name.`,
        );
  });
}

/** Introspection itself uses `String` and `Boolean`, so those are in every schema. */
export function findUnusedScalars(before: Model, after: Model): Change[] {
  const uses = (model: Model, name: string): boolean =>
    [...headsOf(model), ...(model === after ? suppliedIn(model).map(({ base }) => base) : [])].some(
      (head) =>
        (isBroken(head.block) && model === after) ||
        referencesIn(head).some((reference) => reference.name === name),
    );
  return ['Int', 'Float', 'ID']
    .filter((name) => uses(before, name) && !uses(after, name))
    .map((name) =>
      changed(
        'breaking',
        name,
        `Standard scalar \`${name}\` was removed because it is not referenced anymore. Variables of that type fail.`,
      ),
    );
}

/** Its members and their arguments by coordinate, inherited ones too. */
export function membersOf(model: Model, definition: Definition): Map<string, Member> {
  const members = [...inheritedFields(model, definition), ...definition.members].flatMap((member) => [
    member,
    ...member.members,
  ]);
  return new Map(
    members.map((member) => [member.coordinate.replace(/^@?\w+/, definition.coordinate), member]),
  );
}

export function findOtherChanges(
  before: Model,
  old: Definition,
  after: Model,
  now: Definition,
  comparesDirectives: boolean,
): Change[] {
  const { coordinate } = now;
  const onType = ({ heads }: Definition, name: string): ReturnType<typeof findDirective> =>
    heads.map((head) => findDirective(head, name)).find(Boolean);
  const describes = (was: Part, is: Part, at: string): Change[] =>
    (descriptionOf(before, was) ?? '') === (descriptionOf(after, is) ?? '')
      ? []
      : [changed('safe', at, `The description of \`${at}\` changed.`)];
  const changes = describes(old.base, now.base, coordinate);
  if (old.kind !== now.kind) return changes;
  changes.push(...findHiding(after, old.heads, now.heads, coordinate));
  if (comparesDirectives)
    changes.push(...findDirectiveChanges(before, old.heads, after, now.heads, coordinate));
  if (!onType(old, 'oneOf') && onType(now, 'oneOf'))
    changes.push(
      changed(
        'breaking',
        coordinate,
        `\`${coordinate}\` is now \`@oneOf\`. Operations that give several of its fields, or none, fail.`,
      ),
    );
  if (onType(old, 'oneOf') && !onType(now, 'oneOf'))
    changes.push(
      changed(
        'safe',
        coordinate,
        `\`${coordinate}\` is no longer \`@oneOf\`. Every existing value is still valid.`,
      ),
    );
  const [oldUrl, url] = [old, now].map((type) => stringArgument(onType(type, 'specifiedBy'), 'url'));
  if (oldUrl !== url)
    changes.push(
      oldUrl === undefined
        ? changed('safe', coordinate, `\`${coordinate}\` now names its specification.`)
        : changed(
            'dangerous',
            coordinate,
            `The specification of \`${coordinate}\` changed. Its values may have another form.`,
          ),
    );
  const olds = membersOf(before, old);
  for (const [at, member] of membersOf(after, now)) {
    const was = olds.get(at);
    if (!was) continue;
    changes.push(
      ...describes(was, member, at),
      ...findDeprecation(was, member, at),
      ...findHiding(after, [was], [member], at),
      ...findDefaultChange(before, was, after, member, at),
      ...(comparesDirectives ? findDirectiveChanges(before, [was], after, [member], at) : []),
    );
  }
  return changes;
}

function findDeprecation(was: Member, is: Member, at: string): Change[] {
  const [old, now] = [was, is].map((member) => findDirective(member, 'deprecated'));
  if (!old !== !now)
    return [
      changed(
        'safe',
        at,
        now ? `\`${at}\` was deprecated. It still works.` : `\`${at}\` is no longer deprecated.`,
      ),
    ];
  return stringArgument(old, 'reason') === stringArgument(now, 'reason')
    ? []
    : [changed('safe', at, `The reason for deprecating \`${at}\` changed.`)];
}

function findHiding({ dialect }: Model, was: readonly Part[], is: readonly Part[], at: string): Change[] {
  const { hidesWith = '' } = dialect;
  const [old, now] = [was, is].map((parts) => parts.some((part) => findDirective(part, hidesWith)));
  if (old === now) return [];
  return now
    ? [changed('breaking', at, `\`${at}\` is now \`@${hidesWith}\`. Operations that use it fail.`)]
    : [changed('safe', at, `\`${at}\` is no longer \`@${hidesWith}\`. No existing operation uses it.`)];
}
