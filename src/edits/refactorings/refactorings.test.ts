import { it } from 'vitest';
import { expectEdit, expectRefusal } from '../../testing/expectEdit';
import { deriveInput } from './deriveInput';
import { duplicate } from './duplicate';
import { extractInterface } from './extractInterface';
import { gatherArguments } from './gatherArguments';
import { toConnection } from './toConnection';

it('puts the copy of a member behind it', () => {
  expectEdit(duplicate('A.a'), {
    before: 'type A {\n  a: Int # first\n  b: Int\n}',
    after: 'type A {\n  a: Int # first\n  aCopy: Int\n  b: Int\n}',
    select: 'A.aCopy',
  });
});

it('duplicates a type as it is written', () => {
  const type = (name: string) => `"Doc"\r\ntype ${name} {\r\n\ta : Int # why\r\n}`;
  expectEdit(duplicate('A'), {
    before: type('A'),
    after: `${type('A')}\r\n\r\n${type('ACopy')}`,
    select: 'ACopy',
  });
});

it('derives an input, with inputs or ids in place of objects', () => {
  const others = '\n\ntype Tag { id: ID! }\ntype Place { x: Int }\ninput PlaceInput { x: Int }';
  const post =
    'type Post {\n  "Doc"\n  title: String!\n  tags: [Tag!]!\n  place: Place\n  teaser(words: Int): String\n}';
  expectEdit(deriveInput('Post'), {
    before: post + others,
    after: `${post}\n\ninput PostInput {\n  "Doc"\n  title: String!\n  tagIds: [ID!]!\n  place: PlaceInput\n}${others}`,
  });
});

it('gathers arguments with their descriptions, defaults and comments', () => {
  expectEdit(gatherArguments('Query.find'), {
    before: `
      type Query {
        find(
          # free text
          """
          What to find
          """
          text: String!
          first: Int = 10 # at most 50
        ): String
      }`,
    after: `
      type Query {
        find(input: FindInput!): String
      }

      input FindInput {
        # free text
        """
        What to find
        """
        text: String!
        # at most 50
        first: Int = 10
      }`,
  });
});

it('extracts the fields that types share', () => {
  expectEdit(extractInterface(['A', 'B'], 'Named'), {
    before: 'type A { name: String, n: Int }\ntype B { n: ID, name: String }',
    after:
      'interface Named {\n  name: String\n}\n\ntype A implements Named { name: String, n: Int }\ntype B implements Named { n: ID, name: String }',
  });
  expectRefusal(
    extractInterface(['A', 'B'], 'I'),
    'type A { a: Int } type B { b: Int }',
    '`A` and `B` have no field of the same name and type to share.',
  );
});

it('turns a list into a connection, and reuses PageInfo', () => {
  const rest = '\n\ntype Song { a: Int }\ntype PageInfo { hasNextPage: Boolean! }';
  expectEdit(toConnection('Query.songs'), {
    before: `type Query {\n  songs(first: Int = 5): [Song!]!\n}${rest}`,
    after:
      'type Query {\n  songs(first: Int = 5, after: String, last: Int, before: String): SongConnection!\n}\n\n' +
      `type SongConnection {\n  edges: [SongEdge!]!\n  pageInfo: PageInfo!\n}\n\ntype SongEdge {\n  node: Song!\n  cursor: String!\n}${rest}`,
  });
});
