import { describe, expect, it } from 'vitest';
import { overviewOf } from '../../testing/diagrams';
import { modelOf } from '../../testing/models';
import { describeEntryPoints } from '../card';
import { countFolded } from '../diagram';
import { openingLevel } from './openingLevel';

const BOOK = 'type Book { id: ID, title: String }';
const drawn = (sdl: string) =>
  [...overviewOf(`${BOOK} ${sdl}`).shown.keys()].filter((id) => id !== 'Book').join(' ');

describe('the Overview', () => {
  it.each([
    [
      'a Relay connection',
      `type Query { books: BookConnection } type BookConnection { edges: [BookEdge], pageInfo: PageInfo! }
      type BookEdge { node: Book, cursor: String! } type PageInfo { hasNextPage: Boolean! }`,
      '[Book]⋯',
    ],
    [
      'a connection without edges',
      'type Query { books: ModelBookConnection } type ModelBookConnection { items: [Book], nextToken: String }',
      '[Book]⋯',
    ],
    [
      'a page',
      `type Query { books: BookPaginator } type BookPaginator { data: [Book], paginatorInfo: PaginatorInfo }
      type PaginatorInfo { currentPage: Int }`,
      '[Book]⋯',
    ],
    [
      'a list with a count',
      'type Query { books: Books } type Books { books: [Book], totalCount: Int }',
      '[Book]⋯',
    ],
    [
      'an envelope',
      'type Query { books: BookResponse } type BookResponse { data: Book, success: Boolean }',
      'Book⋯',
    ],
    [
      'a payload and its errors',
      `type Query { books: LendPayload } type LendPayload { book: Book, errors: [UserError] }
      type UserError { field: String, message: String }`,
      'Book⋯',
    ],
    [
      'a union of results',
      'type Query { books: BookResult } union BookResult = Book | NotFoundError type NotFoundError { message: String }',
      'Book⋯',
    ],
    [
      "Hasura's aggregates",
      `type Query { books: Book_aggregate } type Book_aggregate { aggregate: Book_aggregate_fields, nodes: [Book] }
      type Book_aggregate_fields { max: Book_max_fields } type Book_max_fields { id: ID }`,
      'Book_aggregate',
    ],
    [
      'an enum, an input, a scalar and a directive',
      'type Query { books(by: By): Kind } enum Kind { A } input By { day: Day } scalar Day directive @a on FIELD',
      'Kind',
    ],
  ])('folds %s', (_, sdl, type) => {
    expect(drawn(sdl)).toBe('Query');
    expect(overviewOf(`${BOOK} ${sdl}`).shown.get('Query')!.rows[0]!.type).toBe(type);
  });

  it.each([
    [
      'a type with a list and a total',
      'type Query { cart: Cart } type Cart { items: [Book], total: Float }',
      'Cart',
    ],
    [
      'a list with an id',
      'type Query { list: ReadingList } type ReadingList { id: ID, items: [Book] }',
      'ReadingList',
    ],
    [
      'a connection that is no list',
      'type Query { wifi: NetworkConnection } type NetworkConnection { speed: Int }',
      'NetworkConnection',
    ],
    [
      'a result that a subject holds',
      'type Exam { result: ExamResult } type ExamResult { grade: Int }',
      'ExamResult',
    ],
    [
      'what a mutation returns with data of its own',
      'type Mutation { lend: Loan } type Loan { book: Book, from: String, until: String, fee: Int }',
      'Loan',
    ],
    ['a union of subjects', 'type Query { find: Hit } union Hit = Book | Film type Film { id: ID }', 'Hit'],
  ])('keeps %s', (_, sdl, subject) => {
    expect(drawn(sdl).split(' ')).toContain(subject);
  });

  it('counts what it folds, less what is brought out', () => {
    const diagram = overviewOf(`${BOOK} enum A { X } enum B { X } input C { a: A }`, {
      revealed: new Set(['B']),
    });
    expect(Object.fromEntries(countFolded(diagram))).toEqual({ enum: 1, input: 1 });
  });

  it('keeps the relations and the first fields of a long card, and counts the rest', () => {
    const { rows, foldedRows } = overviewOf(
      `${BOOK} type Shop { a: ID, b: ID, c: ID, d: ID, e: ID, f: ID, g: ID, book: Book }`,
    ).shown.get('Shop')!;
    expect([rows.map(({ name }) => name).join(' '), foldedRows]).toEqual(['a b c d book', 3]);
  });

  it('says on a subject which root fields lead to it, also through a payload', () => {
    const { entryPoints } =
      overviewOf(`${BOOK} type Query { book: Book, bestsellers: [Book], recommendations: [Book] }
      type Mutation { lend: LendPayload } type LendPayload { book: Book }`).shown.get('Book')!;
    expect(entryPoints.map((entry) => `${entry.operation} ${describeEntryPoints(entry, 200)}`)).toEqual([
      'query book, bestsellers +1',
      'mutation lend',
    ]);
  });
});

it.each([
  ['15 types', 15, (name) => `type ${name} { id: ID }`, 'everything'],
  ['16 types', 16, (name) => `type ${name} { id: ID }`, 'overview'],
  [
    'few types with many fields',
    7,
    (name) => `type ${name} { ${[...'abcdefghijklmnopqrst'].map((field) => `${field}: ID`)} }`,
    'overview',
  ],
  ['inputs alone', 30, (name) => `input ${name} { id: ID }`, 'everything'],
])('a schema of %s opens at its level', (_, count, write, level) => {
  expect(
    openingLevel(modelOf(Array.from({ length: count }, (_, index) => write(`T${index}`)).join('\n'))),
  ).toBe(level);
});
