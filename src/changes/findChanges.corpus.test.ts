import { BreakingChangeType, buildSchema, findSchemaChanges } from 'graphql';
import { expect, it } from 'vitest';
import { readEntry } from '../testing/corpus';
import { modelOf } from '../testing/models';
import { findChanges } from './findChanges';

const [OLD, NEW] = ['benchmark', '2026'].map((name) =>
  readEntry(`large/github-${name}.graphql`)[0]!.content.toString(),
);

it.each([
  ['forwards', OLD!, NEW!],
  ['backwards', NEW!, OLD!],
])('GitHub’s schemas, %s, have every breaking change that graphql-js finds', (_, before, after) => {
  const build = (text: string) => buildSchema(text, { assumeValid: true });
  const theirs = findSchemaChanges(build(before), build(after)).filter(
    ({ type }) => type in BreakingChangeType,
  );
  const ours = findChanges(modelOf(before), modelOf(after))
    .changes.filter(({ level }) => level === 'breaking')
    .map(({ message }) => message.replaceAll('`', ''));
  expect(theirs).not.toEqual([]);
  expect(
    theirs.filter(
      ({ description }) =>
        !ours.some((message) => message.startsWith(description.replace(/^Directive /, ''))),
    ),
  ).toEqual([]);
});
