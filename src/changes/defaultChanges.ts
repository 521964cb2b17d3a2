import { print } from 'graphql';
import type { Model } from '../model/model';
import { isRequired, type Member } from '../model/parts';
import { canonicalValue } from './canonicalValue';
import { type Change, changed } from './change';

/** Of an argument or input field. graphql-js compares a default's spelling, and takes a new one for safe. */
export function findDefaultChange(
  before: Model,
  was: Member,
  after: Model,
  is: Member,
  at: string,
): Change[] {
  const [old, now] = [was, is].map(
    ({ defaultValue }) => defaultValue && print(defaultValue).replace(/\s*\n\s*/g, ' '),
  );
  if (!was.defaultValue) {
    if (now === undefined) return [];
    return isRequired(was)
      ? [changed('safe', at, `\`${at}\` now has the default ${now}. Every existing operation passes it.`)]
      : [
          changed(
            'dangerous',
            at,
            `\`${at}\` now has a default. Operations that leave it out now get ${now}.`,
          ),
        ];
  }
  if (!is.defaultValue) {
    return isRequired(is)
      ? [
          changed(
            'breaking',
            at,
            `\`${at}\` has lost its default and is required. Operations that do not give it fail.`,
          ),
        ]
      : [
          changed(
            'dangerous',
            at,
            `\`${at}\` has lost its default. Operations that leave it out no longer get ${old ?? ''}.`,
          ),
        ];
  }
  // What a change to an input type does to an untouched literal is reported at that type.
  if (old === now) return [];
  if (canonicalValue(before, was.defaultValue, was.type) === canonicalValue(after, is.defaultValue, is.type))
    return [];
  return [
    changed(
      'dangerous',
      at,
      `\`${at}\` has changed default from ${old ?? ''} to ${now ?? ''}. Operations that leave it out may get another result.`,
    ),
  ];
}
