import { expect, it } from 'vitest';
import { respellMember } from './respellMember';

it.each([
  ['tags: String![]', 'tags: [String!]'],
  ['tags: List<String>', 'tags: [String]'],
  ['clear(): Cart', 'clear: Cart'],
  ['checkout(id: ID!)', 'checkout(id: ID!): String'],
  ['remove(id): Cart', 'remove(id: ID): Cart'],
  ['is in-stock: Boolean', 'isInStock: Boolean'],
  ['size: !Int', 'size: Int!'],
  ['a: ID @by(class: "A\\B\\\\C")', 'a: ID @by(class: "A\\\\B\\\\C")'],
  ['size?: Int', 'size: Int'],
  ['size [Int!]!', 'size: [Int!]!'],
])('takes %s to mean %s', (typed, meant) => {
  expect(respellMember(typed)).toBe(meant);
});
