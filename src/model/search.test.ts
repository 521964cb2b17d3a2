import { expect, it } from 'vitest';
import { bestMatches } from './search';

const NAMES = [
  'PersonFilmsEdge',
  'FilmsConnection',
  'film',
  'Planet',
  'Film',
  'FirstItemLimit',
  'Export introspection JSON',
];

it.each([
  ['Film', ['Film', 'film', 'FilmsConnection', 'PersonFilmsEdge', 'FirstItemLimit']],
  ['json export', ['Export introspection JSON']],
  ['zebra', []],
])('ranks the matches for %j', (query, expected) => {
  expect(bestMatches(query, NAMES, String, 9)).toEqual(expected);
});
