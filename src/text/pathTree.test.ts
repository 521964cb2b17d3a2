import { expect, it } from 'vitest';
import { listTree } from './pathTree';

const PATHS = ['z.graphql', 'api/v1/b.graphql', 'api/v1/a.graphql', 'Cart/etc/schema.graphqls'];
const lines = (closed: string[]) =>
  listTree(PATHS, new Set(closed)).map(({ depth, label }) => ' '.repeat(depth) + label);

it('lists folders first, and joins those with one entry', () => {
  expect(lines([])).toEqual(['api/v1', ' a.graphql', ' b.graphql', 'Cart/etc/schema.graphqls', 'z.graphql']);
  expect(lines(['api/v1/'])).toEqual(['api/v1', 'Cart/etc/schema.graphqls', 'z.graphql']);
});
