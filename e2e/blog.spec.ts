import { buildSchema, validateSchema } from 'graphql';
import { type App, expect, test } from './app';

const BLOG = `interface Node {
  id: ID!
}

type User implements Node {
  id: ID!
  name: String!
  posts: [Post!]!
}

type Post implements Node {
  id: ID!
  title: String!
  author: User!
  status: Status!
  tags: [String!]!
  "From one to five."
  rating: Int
  comments: [Comment!]!
}

enum Status {
  DRAFT
  PUBLISHED
}

type Comment implements Node {
  id: ID!
  text: String!
  author: User!
}

union SearchResult = Post | User

type Query {
  posts(status: Status = PUBLISHED): [Post!]!
  search(text: String!): [SearchResult!]!
}

type Mutation {
  createPost(input: CreatePostInput!): Post!
}

input CreatePostInput {
  title: String!
  tags: [String!]
}
`;

async function expectBlog(app: App) {
  const text = await app.sdl();
  expect(text).toBe(BLOG);
  expect(validateSchema(buildSchema(text))).toEqual([]);
  await app.settled();
  await expect(app.status).toContainText('0 errors');
}

test('a blog is designed with the mouse', async ({ app, page }) => {
  const { details } = app;
  const toggle = (name: string) => details.getByRole('button', { name, exact: true }).click();
  const fit = () => app.button('Fit').click();
  const add = async (kind: string, name: string, ...members: string[]) => {
    await app.button(kind).click();
    for (const text of [name, ...members]) await app.enter(text);
    await app.press('Escape');
  };
  const implementNode = async () => {
    await toggle('+ Add interface');
    await page.getByRole('dialog').getByRole('option', { name: 'Node' }).click();
  };
  const create = async (card: string, member: string, choice: string) => {
    await app.header(card).click();
    await app.button('+ Add field').click();
    await app.enter(member);
    await page.getByRole('option', { name: choice }).click();
    await app.press('Escape');
    await fit();
  };

  await app.choose('Open', 'New empty design');
  await expect(app.status).toContainText(/^0 types/);
  await add('Interface', 'Node', 'id: ID!');
  await add('Type', 'User');
  await app.connect('User', 'Node');
  await page.getByRole('menuitem', { name: 'Implement Node' }).click();
  await app.addMembers('User', 'name: String');
  await toggle('Non-null');

  await app.connect('User', await app.emptySpot());
  await page.getByRole('menuitem', { name: 'Create an object type' }).click();
  await app.enter('Post');
  await app.press('Escape');
  await implementNode();
  await app.rename('User.post', 'posts');
  await toggle('List');
  await toggle('Non-null');

  await app.addMembers('Post', 'title: String!');
  await fit();
  await app.connect('Post', 'User');
  await app.enter('author');
  await toggle('Non-null');
  await create('Post', 'status: Status!', 'Create enum Status');
  await app.addMembers('Status', 'DRAFT', 'PUBLISHED');
  await fit();
  await app.addMembers('Post', 'tags: [String!]!', 'rating: Int');
  await details.getByRole('textbox', { name: 'Description' }).fill('From one to five.');
  await create('Post', 'comments: [Comment!]!', 'Create type Comment');
  await app.header('Comment').click();
  await implementNode();
  await app.addMembers('Comment', 'text: String!', 'author: User!');

  await add('Union', 'SearchResult');
  await fit();
  await app.connect('SearchResult', 'Post');
  await app.connect('SearchResult', 'User');
  await add('Type', 'Query', 'posts: [Post!]!', 'search(text: String!): [SearchResult!]!');
  await fit();
  await app.connect('Query.posts', 'Status');
  await app.press('Enter');
  await details.getByRole('combobox', { name: 'Default' }).selectOption('PUBLISHED');
  await add('Type', 'Mutation', 'createPost(title: String!, tags: [String!]): Post!');
  await toggle('Gather the arguments into an input');
  await app.press('Enter');
  await expectBlog(app);
});

test('a blog is designed with keys alone', async ({ app, page }) => {
  const members = async (...texts: string[]) => {
    for (const text of texts) await app.enter(text);
  };
  const implementNode = async () => {
    await app.press('m');
    await app.enter('Node');
  };

  await app.palette('New empty design');
  await expect(app.status).toContainText(/^0 types/);
  await app.press('i');
  await members('Node', 'id: ID!', '');
  await app.press('t');
  await members('User', '');
  await implementNode();
  await app.press('Enter');
  await members('name: String!', 'posts: [Post!]!');
  await app.press('Tab', 'Escape', 'ArrowRight');
  await expect(app.at('Post')).toHaveAttribute('aria-current', 'true');

  await implementNode();
  await app.press('Enter');
  await members('author: User!', 'title: String!', '');
  await app.press('Alt+ArrowUp', 'Enter');
  await members('status: Status!');
  await app.press('ArrowDown', 'ArrowDown', 'Enter');
  await members('tags: String', '');
  await app.press('[', '!', 'Enter');
  await members('rating: Int', 'comments: [Comment!]!');
  await app.press('Tab', 'Escape', 'ArrowUp', '"');
  await expect(app.details.getByRole('textbox', { name: 'Description' })).toBeFocused();
  await page.keyboard.type('From one to five.');
  await app.press('ControlOrMeta+Enter', 'ArrowUp', 'ArrowUp', 'ArrowRight', 'Enter');
  await members('DRAFT', 'PUBLISHED', '');

  await app.palette('Comment');
  await implementNode();
  await app.press('Enter');
  await members('text: String!', 'author: User!', '');
  await app.press('u');
  await members('SearchResult', 'Post', '');
  await app.press('ArrowUp', 'c');
  await members('User');
  await app.press('t');
  await members('Query', 'posts: [Post!]!', '');
  await app.press('a');
  await members('status: Status = PUBLISHED', '');
  await app.press('Enter');
  await members('search(text: String!): [SearchResult!]!', '');
  await app.press('t');
  await members('Mutation', 'createPost(input: CreatePostInput!): Post!');
  await app.press('Tab', 'Escape');
  await app.palette('CreatePostInput');
  await app.press('Enter');
  await members('title: String!', 'tags: [String!]', '');
  await expectBlog(app);
});
