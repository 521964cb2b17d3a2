import fc from 'fast-check';
import { expect, it } from 'vitest';
import { modelOf } from '../testing/models';
import { seeded } from '../testing/schemas';
import { searchOf } from './searchSchema';

const model = modelOf(`
  type Query { pullRequest: PullRequest, openPullRequest: PullRequest }
  type PullRequestOpenedEvent { title: String }
  type PullRequest { "Whether it can be merged (or not)." mergeable: Boolean, title: String }
  type PullRequestReview { title: String }`);

it.each([
  ['PullRequest', 'PullRequest'],
  ['prrev', 'PullRequestReview'],
  ['Review.ti', 'PullRequestReview.title'],
  ['mergeable', 'PullRequest.mergeable'],
  ['merged (or', 'PullRequest.mergeable'],
  ['open pull request', 'Query.openPullRequest'],
  ['zebra', undefined],
])('the best match for %j is %s', (query, coordinate) => {
  expect(searchOf(model)(query, 5)[0]?.coordinate).toBe(coordinate);
});

it('finds the same after any earlier keys as a new search does', () => {
  const lettered = modelOf(`
    "A cab that is bad" type Cab { "a dab" ab: Int, bad: Cab }
    "b.c a" type Dab { cad: Int, "abc dd" a: Int }`);
  let found = 0;
  const keys = fc.array(fc.constantFrom(...'abcd. ', 'Backspace'), { maxLength: 8 });
  const property = fc.property(keys, (pressed) => {
    const search = searchOf(lettered);
    let query = '';
    for (const key of pressed) {
      query = key === 'Backspace' ? query.slice(0, -1) : query + key;
      const matches = search(query.trim(), 3);
      expect(matches).toEqual(searchOf(lettered)(query.trim(), 3));
      if (query.length > 2) found += matches.length;
    }
  });
  fc.assert(property, seeded(1000));
  expect(found).toBeGreaterThan(100);
});
