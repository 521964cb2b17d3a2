import { expect, it } from 'vitest';
import { modelOf } from '../testing/models';
import { shortestPaths } from './paths';

const model = modelOf(`
  type Query { shop(where: Filter): Shop, node: Node }
  interface Node { id: ID }
  type Shop { shelf: Shelf, owner: Owner }
  type Shelf implements Node { id: ID, shop: Shop }
  type Owner { shop: Shop }
  input Filter { id: ID }
  type Lost { id: ID }`);

it.each([
  ['Query', 'Owner', ['Query.shop Shop.owner']],
  ['Query', 'Shelf', ['Query.shop Shop.shelf', 'Query.node Shelf']],
  ['Query', 'Filter', ['Query.shop(where:)']],
  ['Owner', 'Shelf', ['Owner.shop Shop.shelf']],
  ['Query', 'Lost', []],
])('finds the ways from %s to %s', (from, to, ways) => {
  expect(shortestPaths(model, [from], to).map((path) => path.map(({ via }) => via).join(' '))).toEqual(ways);
});
