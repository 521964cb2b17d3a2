import { BreakingChangeType, buildSchema, findSchemaChanges } from 'graphql';
import { expect, it } from 'vitest';
import { findFaults } from '../diagnostics/findProblems';
import { importFiles } from '../importing/importFiles';
import { modelToIntrospection } from '../exporting/introspection';
import { toMergedSdl } from '../exporting/mergedSdl';
import { buildModel } from '../model/model';
import { corpusEntries, readEntry } from '../testing/corpus';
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

it.for(corpusEntries())('$entry is safe against its own exports', ({ entry }, { skip }) => {
  const model = buildModel(importFiles(readEntry(entry)).files);
  const faults = findFaults(model).filter(({ severity }) => severity === 'error');
  if (faults.length > 0) skip();
  for (const { text } of [toMergedSdl(model), modelToIntrospection(model)]) {
    const { files, isIntrospected } = importFiles([{ name: 'export', content: text }]);
    expect(
      findChanges(buildModel(files), model, { isIntrospected }).changes.filter(
        ({ level }) => level !== 'safe',
      ),
    ).toEqual([]);
  }
});
