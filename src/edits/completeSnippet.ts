import { legalTypes } from '../model/legalTypes';
import type { Model } from '../model/model';
import type { ReferenceRole } from '../model/references';
import { bestMatches } from '../model/search';
import type { Range } from '../text/textEdit';

/** What a box takes: a whole member such as `name: Type`, or a type alone. */
export interface Expectation {
  readonly shape: 'member' | 'type';
  readonly role: ReferenceRole;
}

export interface Completion extends Range {
  readonly names: readonly string[];
}

const MOST_NAMES = 12;

/** The types that may stand at the caret of a half-typed member or type. */
export function completeSnippet(
  model: Model,
  { shape, role }: Expectation,
  text: string,
  caret: number,
): Completion | undefined {
  const before = text.slice(0, caret);
  const word = (shape === 'type' ? /^[\s[]*(\w*)$/ : /:[\s[]*(\w*)$/).exec(before)?.[1];
  if (word === undefined || before.includes('@')) return undefined;
  const isInArguments = before.lastIndexOf('(') > before.lastIndexOf(')');
  const end = caret + (/^\w*/.exec(text.slice(caret))?.[0].length ?? 0);
  const names = bestMatches(word, legalTypes(model, isInArguments ? 'argument' : role), String, MOST_NAMES);
  return { start: caret - word.length, end, names: names.length === 1 && names[0] === word ? [] : names };
}
