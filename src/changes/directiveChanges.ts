import { type ConstDirectiveNode, Kind, print } from 'graphql';
import type { Model } from '../model/model';
import { type Part, SCHEMA } from '../model/parts';
import { canonicalFields } from './canonicalValue';
import { type Change, changed } from './change';

/** These have grades of their own. `@link` only declares other directives, whose uses are what counts. */
const GRADED_ELSEWHERE = new Set(['deprecated', 'specifiedBy', 'oneOf', 'link']);

const DOCUMENTARY =
  /^(docs?|documentation|desc|description|summary|examples?|notes?|comment|todo|see|since|author|owner|contact|spectaql)$/i;

function affectsBehaviour({ dialect }: Model, name: string): boolean {
  if (GRADED_ELSEWHERE.has(name) || name === dialect.hidesWith) return false;
  // In Federation a tag decides which contracts have the element. Elsewhere it is a label.
  if (name === 'tag') return dialect.id === 'federation';
  return !DOCUMENTARY.test(name) && name !== dialect.describesWith?.directive;
}

/** A field set is a selection, in which spaces and commas mean nothing. */
function keyOf(model: Model, { name, arguments: given = [] }: ConstDirectiveNode): string {
  const tidied = given.map((argument) => {
    const { value } = argument;
    if (!model.dialect.hasFieldSets || argument.name.value !== 'fields' || value.kind !== Kind.STRING)
      return argument;
    return { ...argument, value: { ...value, value: (value.value.match(/\w+|[^\s,]/g) ?? []).join(' ') } };
  });
  return name.value + canonicalFields(model, tidied, `@${name.value}`);
}

/** The directives on one element, in all its blocks. What each does is up to the server, so any difference is dangerous. */
export function findDirectiveChanges(
  before: Model,
  was: readonly Part[],
  after: Model,
  is: readonly Part[],
  at: string,
): Change[] {
  const appliedTo = (parts: readonly Part[]): ConstDirectiveNode[] =>
    parts
      .flatMap(({ directives }) => directives)
      .filter(({ name }) => affectsBehaviour(before, name.value) && affectsBehaviour(after, name.value));
  const [old, now] = [appliedTo(was), appliedTo(is)];
  // One side's declarations read both, so that a changed declaration is reported once and not at each use.
  const missingFrom = (
    others: readonly ConstDirectiveNode[],
    own: readonly ConstDirectiveNode[],
  ): ConstDirectiveNode[] => {
    const keys = new Set(others.map((node) => keyOf(after, node)));
    return [...new Map(own.map((node) => [keyOf(after, node), node]))].flatMap(([key, node]) =>
      keys.has(key) ? [] : node,
    );
  };
  const [removed, added] = [missingFrom(now, old), missingFrom(old, now)];
  const subject = at === SCHEMA ? 'The schema' : `\`${at}\``;
  return [...new Set([...removed, ...added].map(({ name }) => name.value))].map((name) => {
    const [from, to] = [removed, added].map((nodes) =>
      nodes
        .filter((node) => node.name.value === name)
        .map((node) => `\`${print(node).replace(/\s+/g, ' ').replaceAll('`', "'")}\``)
        .join(' and '),
    );
    const what = !from
      ? `now has ${to ?? ''}`
      : !to
        ? `no longer has ${from}`
        : `has ${to} in place of ${from}`;
    return changed('dangerous', at, `${subject} ${what}. The server may treat it differently.`);
  });
}
