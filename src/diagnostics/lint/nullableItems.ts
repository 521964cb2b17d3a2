import { retype } from '../../edits/retype';
import type { Part } from '../../model/parts';
import { printWrapping, toWrapping, type Wrapping } from '../../model/wrapping';
import { type LintRule, allParts } from './lintRule';

function listOf(part: Part): Wrapping | undefined {
  const wrapping = part.role !== 'head' && part.type ? toWrapping(part.type) : undefined;
  return wrapping && wrapping.required.length > 1 ? wrapping : undefined;
}

export const nullableItems: LintRule = {
  code: 'nullable-items',
  title: 'The items of a list are non-null',
  // Relay's own lists are nullable, so that one failed node does not take the page with it.
  concerns: (model) =>
    allParts(model).filter(
      (part) => listOf(part) && !/Connection\.(edges|nodes)$|\.nodes$/.test(part.coordinate),
    ),
  isBrokenBy: (part) => listOf(part)?.required.at(-1) === false,
  yieldsToConvention: true,
  explain: ({ coordinate }) =>
    `The list \`${coordinate}\` may hold nulls, which is seldom meant. Consider making its items non-null with \`!\`.`,
  summary: 'lists may hold nulls.',
  fix(_, { part }) {
    const list = part && listOf(part);
    const type = list && printWrapping({ ...list, required: list.required.with(-1, true) });
    return type ? [{ label: `Change to \`${type}\``, edit: retype(part.coordinate, type) }] : [];
  },
};
