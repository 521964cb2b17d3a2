import { expect, it } from 'vitest';
import { modelOf } from '../testing/models';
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
