import { expect, it } from 'vitest';
import { modelOf } from '../testing/models';
import { completeSnippet } from './completeSnippet';

const model = modelOf('type Album { a: Int } input AlbumInput { a: Int }');

it.each([
  ['Al', undefined],
  ['best: [Alb', ['Album']],
  ['best(like: Alb', ['AlbumInput']],
  ['best(like: Int): Alb', ['Album']],
  ['best: Album', []],
  ['best: ', ['String', 'Int', 'Float', 'Boolean', 'ID', 'Album']],
])('completes the field %j', (text, names) => {
  expect(completeSnippet(model, { shape: 'member', role: 'field' }, text, text.length)?.names).toEqual(names);
});
