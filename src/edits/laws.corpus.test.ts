import fc from 'fast-check';
import { expect, it } from 'vitest';
import { importFiles } from '../importing/importFiles';
import { readEntry } from '../testing/corpus';
import { expectLawfulRun } from '../testing/randomEdits';
import { choices, seeded } from '../testing/schemas';

it.each([
  ['handwritten/realworld.graphqls', 120],
  ['handwritten/swapi.graphql', 60],
  ['handwritten/sourcegraph-2019.graphql', 40],
  ['introspection-wrapped/appsync-chat.json', 60],
  ['multifile/skywalking', 60],
  ['supergraph/fed1.graphql', 120],
  ['large/github-benchmark.graphql', 16],
  ['large/hasura-carnet-de-bord.graphql', 10],
])('edits of %s keep the laws', (entry, count) => {
  const { files } = importFiles(readEntry(entry));
  fc.assert(
    fc.property(
      choices,
      (next) => void expect(expectLawfulRun(files, count, next).length).toBeGreaterThan(count / 5),
    ),
    seeded(1),
  );
});
