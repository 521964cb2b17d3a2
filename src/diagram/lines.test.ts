import { expect, it } from 'vitest';
import { overviewOf } from '../testing/diagrams';
import { modelOf } from '../testing/models';
import { redirectEdge } from './edgeEdits';
import { headsOf } from './linePath';
import { linesAmong } from './lines';
import { linesAt } from './litLines';

function linesOf(sdl: string, level = 'everything') {
  const { shown, viewState } = overviewOf(sdl, { level });
  return linesAmong(shown, viewState);
}

const drawn = (sdl: string, level?: string) =>
  linesOf(sdl, level)
    .filter(({ isOnDemand }) => !isOnDemand)
    .map(
      (line) =>
        `${line.edge.coordinate} ${headsOf(line).filter(Boolean).join('-')} ${line.inverse?.coordinate ?? line.edge.target}`,
    );

it('gives two fields that point at each other one line, with a head for each', () => {
  expect(drawn('type Shelf { books: [Book!]! } type Book { shelf: Shelf }')).toEqual([
    'Shelf.books one-many Book.shelf',
  ]);
});

it('pairs, among several fields, only the one that is named after its type', () => {
  expect(drawn('type User { likes: [Post], posts: [Post] } type Post { author: User }')).toEqual([
    'User.likes many Post',
    'User.posts one-many Post.author',
  ]);
});

it.each([
  ['sent: [Mail] @derivedFrom(field: "from"), got: [Mail] @derivedFrom(field: "to")', 'to: User, from: User'],
  [
    'sent: [Mail] @relation(name: "S"), got: [Mail] @relation(name: "G")',
    'to: User @relation(name: "G"), from: User @relation(name: "S")',
  ],
])('pairs fields as their directives say: %s', (user, mail) => {
  expect(drawn(`type User { ${user} } type Mail { ${mail} }`)).toEqual([
    'User.sent one-many Mail.from',
    'User.got one-many Mail.to',
  ]);
});

it('has a mark and no line for an inherited field, a self-reference, a scalar and `implements Node`', () => {
  const sdl = `interface Node { id: ID } interface Kept { keeper: Keeper } type Keeper { name: String } scalar Day
    type Pen implements Node & Kept { id: ID, keeper: Keeper, next: Pen, built: Day }`;
  expect(drawn(sdl)).toEqual(['Pen implements Kept', 'Kept.keeper one Keeper']);
  const { rows, label } = overviewOf(sdl).shown.get('Pen')!;
  expect([label, ...rows.map(({ mark }) => mark)]).toEqual([
    'type · Node, Kept',
    undefined,
    'inherited',
    'self',
    undefined,
  ]);
});

it("draws a root's lines in Everything, and in the Overview only on demand", () => {
  const sdl = 'type Query { book: Book, film: Film } type Book { id: ID } type Film { id: ID }';
  expect([drawn(sdl).length, drawn(sdl, 'overview').length]).toEqual([2, 0]);
  const at = (coordinate: string) =>
    linesAt(linesOf(sdl, 'overview'), coordinate).map(({ edge }) => edge.coordinate);
  expect([at('Query'), at('Query.film'), at('Book')]).toEqual([
    ['Query.book', 'Query.film'],
    ['Query.film'],
    ['Query.book'],
  ]);
});

it('leads through a folded connection, and refuses to point such a line elsewhere', () => {
  const sdl = `type Shelf { books: BookConnection } type BookConnection { nodes: [Book] } type Book { id: ID }`;
  expect(drawn(sdl, 'overview')).toEqual(['Shelf.books many Book']);
  expect(() => redirectEdge(linesOf(sdl, 'overview')[0]!.edge, 'Shelf')(modelOf(sdl))).toThrow(
    '`Shelf.books` leads to `Book` through `BookConnection`.',
  );
});
