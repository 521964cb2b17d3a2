import { expect, it } from 'vitest';
import { findRespelling } from './similarNames';

it.each([
  ['string', 'String'],
  ['number', 'Float'],
  ['card', 'Card'],
  ['Cart', undefined],
  ['Point', undefined],
])('%s is another spelling of %s', (name, meant) => {
  expect(findRespelling(name, ['Int', 'Float', 'String', 'Card'])).toBe(meant);
});
