import { buildClientSchema, getIntrospectionQuery, printSchema } from 'graphql';
import { describe, expect, it } from 'vitest';
import { modelOf } from '../testing/models';
import { completeOperation, validateOperation } from './assist';
import { executableSchema } from './executableSchema';
import { queryFor } from './queryFor';
import { runOperation } from './runOperation';

const schema = executableSchema(
  modelOf(`
    type Query { user(id: ID!): User!, search(first: Int): [Hit!]!, node: Node }
    type Mutation { post(input: PostInput!): PostPayload! }
    type Subscription { posted: Post! }
    interface Node { id: ID! }
    union Hit = User | Post
    type User implements Node { id: ID!, name: String!, email: String, joined: Date!, friends: [User!]!, tags: [String]! }
    type Post implements Node { id: ID!, title: String!, state: State!, reply(to: Pick!): Post }
    type PostPayload { post: Post! }
    input PostInput { title: String!, state: State = DRAFT }
    input Pick @oneOf { again: Pick, id: ID }
    enum State { LIVE DRAFT }
    type Lost { id: ID }
    scalar Date`),
);

const run = async (text: string, variables = '', options = {}) =>
  JSON.parse((await runOperation(schema, { text, variables }, options)).text);

it('gives plausible values, the same each time and under any alias', async () => {
  const query = '{ user(id: "7") { id name email joined again: email } }';
  const { user } = (await run(query)).data;
  expect(user).toEqual({
    id: '7',
    name: expect.stringMatching(/^[A-Z]\w+ [A-Z]\w+$/),
    email: expect.stringMatching(/^\w+@example\.com$/),
    joined: expect.stringMatching(/^\d{4}-\d\d-\d\d$/),
    again: user.email,
  });
  expect((await run(query)).data.user).toEqual(user);
});

it('resolves unions and interfaces, and pages', async () => {
  const { data } = await run(
    '{ search(first: 4) { __typename } node { ...P } } fragment P on Post { state }',
  );
  expect(data.search.map(({ __typename }) => __typename)).toEqual(['User', 'Post', 'User', 'Post']);
  expect(['LIVE', 'DRAFT']).toContain(data.node.state);
});

it('answers a mutation with its input and defaults', async () => {
  const { data } = await run(
    'mutation ($in: PostInput!) { post(input: $in) { post { title state } } }',
    '{"in": {"title": "Mine"}}',
  );
  expect(data.post.post).toEqual({ title: 'Mine', state: 'DRAFT' });
});

it('gives a subscription’s first events', async () => {
  const events = await run('subscription { posted { id } }');
  expect(new Set(events.map(({ data }) => data.posted.id)).size).toBe(3);
});

it('makes all that may be null null', async () => {
  const { data } = await run('{ node { id } user(id: 1) { id email tags } }', '', { prefersNull: true });
  expect([data.node, data.user.id, data.user.email, new Set(data.user.tags)]).toEqual([
    null,
    '1',
    null,
    new Set([null]),
  ]);
});

it('gives the real introspection', async () => {
  expect(printSchema(buildClientSchema((await run(getIntrospectionQuery({ oneOf: true }))).data))).toBe(
    printSchema(schema),
  );
});

it('runs the operation at the caret', async () => {
  expect((await run('query A { a: __typename } query B { b: __typename }', '', { caret: 30 })).data).toEqual({
    b: 'Query',
  });
});

it('ends a response that would grow without lists', async () => {
  const levels = Array.from(
    { length: 40 },
    (_, at) => `fragment F${at} on Query { a: self { ...F${at + 1} } b: self { ...F${at + 1} } }`,
  );
  const text = `{ ...F0 } ${levels.join(' ')} fragment F40 on Query { __typename }`;
  const response = await runOperation(executableSchema(modelOf('type Query { self: Query! }')), {
    text,
    variables: '',
  });
  expect(response.text).toContain('The response is too large');
});

it('caps a response', async () => {
  const text = `{ user(id: 1) ${'{ friends '.repeat(25)}{ id }${'}'.repeat(25)} }`;
  const response = await runOperation(schema, { text, variables: '' });
  expect(response.notes[0]).toContain('lists were left empty');
  expect(response.text.length).toBeLessThanOrEqual(1_000_000);
});

it.each([
  ['{ nope }', '', 'Cannot query field "nope"'],
  ['{', '', 'Syntax Error'],
  ['{ __typename }', '{a', 'variables are not JSON'],
  ['query ($id: ID!) { user(id: $id) { id } }', '', '$id'],
])('says what is wrong with %j and %j', async (text, variables, cause) => {
  expect((await run(text, variables)).errors[0].message).toContain(cause);
});

it('completes and validates', () => {
  expect(completeOperation(schema, '{ node { i', 1, 11).map(({ label }) => label)).toContain('id');
  expect(validateOperation(schema, '{\n  nope }')).toMatchObject([{ isError: true, from: [2, 3] }]);
});

describe('a query for a field', () => {
  it.each([
    ['User.email', 'query UserEmail($id: ID!) { user(id: $id) { email } }'],
    [
      'Mutation.post',
      'mutation Post($input: PostInput!) { post(input: $input) { post { id title state } } }',
    ],
    [
      'Post.reply',
      'query PostReply($first: Int, $to: Pick!) { search(first: $first) { ... on Post { reply(to: $to) { id title state } } } }',
    ],
  ])('reaches %s', async (coordinate, expected) => {
    const { text, variables } = queryFor(schema, coordinate);
    expect(text.replace(/\s+/g, ' ').trim()).toBe(expected);
    expect(await run(text, variables)).toEqual({ data: expect.any(Object) });
  });

  it('is refused where no root leads', () => {
    expect(() => queryFor(schema, 'Lost.id')).toThrow('No root leads to `Lost`');
  });
});

describe('in a schema with loose ends', () => {
  const loose = executableSchema(
    modelOf(`
      type Query {
        users(role: Role, name: String): [User!]! @resolver(class: "Users")
        add(email: String): User!
        lonely: Lonely!
        cart: Cart
        day: Day
      }
      type User { role: Role!, name: String!, email: String }
      interface Lonely { id: ID }
      scalar Day
      enum Role { ADMIN GUEST OWNER }`),
  );
  const ask = (text) => runOperation(loose, { text, variables: '' });

  it('a list matches its enum filter, and a null that was sent comes back', async () => {
    const { data } = JSON.parse(
      (await ask('{ users(role: OWNER, name: "Al") { role name } add(email: null) { email } }')).text,
    );
    expect(new Set(data.users.map(({ role }) => role))).toEqual(new Set(['OWNER']));
    expect(data.users.map(({ name }) => name)).not.toContain('Al');
    expect(data.add).toEqual({ email: null });
  });

  it('names an interface that nothing implements', async () => {
    expect((await ask('{ lonely { id } }')).text).toContain('No type implements Lonely');
  });

  it('says where a scalar stands in for another module’s type', async () => {
    expect((await ask('{ cart }')).notes).toEqual([expect.stringContaining('stand in for `Cart`,')]);
    expect((await ask('{ day }')).notes).toEqual([]);
  });
});
