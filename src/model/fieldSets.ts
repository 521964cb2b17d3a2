import { type ConstDirectiveNode, Kind } from 'graphql';
import { rangeOf } from '../syntax/block';
import { findPart } from './coordinates';
import type { Mention } from './mention';
import type { Model } from './model';
import { headAbove, namedTypeOf, type Part, sourceOf } from './parts';

/** An escape, arguments, a cast, a name or a brace. */
const TOKEN = /\\.|\([^)]*\)|\.\.\.\s*on\s+(\w+)|(\w+)|[{}]/g;

/** It goes by the dialect's declaration, and so holds under whatever name a directive is imported. */
export function hasFieldSet({ dialect, supplied }: Model, { name }: ConstDirectiveNode): boolean {
  return (
    dialect.hasFieldSets === true &&
    (supplied.get(`@${name.value}`)?.members.some((argument) => argument.name === 'fields') ?? false)
  );
}

/** The fields that a federation directive names in its `fields` string, as in `@key(fields: "id owner { id }")`. */
export function mentionsInFieldSet(model: Model, part: Part, directive: ConstDirectiveNode): Mention[] {
  const value = directive.arguments?.find(({ name }) => name.value === 'fields')?.value;
  if (value?.kind !== Kind.STRING) return [];
  const typeOf = (of: Part | undefined): string =>
    of && of.role !== 'head' && of.type ? namedTypeOf(of.type).name.value : '';
  const types = [directive.name.value.endsWith('provides') ? typeOf(part) : headAbove(part).name];
  const mentions: Mention[] = [];
  let inner = '';
  for (const { 0: token, 1: cast, 2: name, index } of sourceOf(part, value).matchAll(TOKEN)) {
    if (token === '{') types.push(inner);
    if (token === '}') types.pop();
    if (cast !== undefined) inner = cast;
    if (name === undefined) continue;
    const [coordinate, start] = [`${types.at(-1) ?? ''}.${name}`, rangeOf(value).start + index];
    mentions.push({ coordinate, range: { start, end: start + name.length }, part, holder: directive });
    inner = typeOf(findPart(model, coordinate));
  }
  return mentions;
}
