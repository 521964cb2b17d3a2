import { it } from 'vitest';
import { expectEdit } from '../testing/expectEdit';
import { setRoot } from './roots';

const types = 'type Query { a: Int }\ntype Writes { a: Int }';

it.each([
  ['only says what the names say', setRoot('query', 'Query'), types, types],
  [
    'has another name',
    setRoot('mutation', 'Writes'),
    types,
    `schema {\n  query: Query\n  mutation: Writes\n}\n\n${types}`,
  ],
  [
    'goes',
    setRoot('mutation', undefined),
    `schema { query: Query, mutation: Writes } ${types}`,
    `schema { query: Query } ${types}`,
  ],
  [
    'changes its role',
    setRoot('subscription', 'Writes'),
    `schema { query: Query mutation: Writes } ${types}`,
    `schema { query: Query subscription: Writes } ${types}`,
  ],
])('declares no more than it must when a root %s', (_, edit, before, after) => {
  expectEdit(edit, { before, after });
});
