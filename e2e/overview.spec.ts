import { expect, test } from './app';
import { findViolations } from './axe';

const SUBJECTS = ['Author', 'Book', 'Shelf', 'Loan'];
const LIBRARY = `type Query {
  books(filter: BookFilter): BookConnection!
  authors: AuthorConnection!
}

type Mutation {
  lend(input: LendInput!): LendPayload
}

input LendInput {
  book: ID!
}

input BookFilter {
  title: String
}

type LendPayload {
  loan: Loan
}

enum Binding {
  CLOTH
}

type Author {
  id: ID!
  books: BookConnection!
}

type Book {
  id: ID!
  binding: Binding
  author: Author!
  shelf: Shelf
}

type Shelf {
  id: ID!
}

type Loan {
  id: ID!
  book: Book!
}

type PageInfo {
  hasNextPage: Boolean!
}
${SUBJECTS.map(
  (name) => `
type ${name}Connection {
  edges: [${name}Edge!]!
  pageInfo: PageInfo!
}

type ${name}Edge {
  cursor: String!
  node: ${name}!
}
`,
).join('')}`;

const drawn = async (app) => Object.keys(await app.places()).sort();

test.beforeEach(({ app }) => app.open(LIBRARY));

test('a large schema opens in the Overview, which says what is folded and what leads to each subject', async ({
  app,
  page,
}) => {
  expect(await drawn(app)).toEqual([...SUBJECTS, 'Mutation', 'Query'].sort());
  await expect(app.canvas).toContainText('Folded: 9 wrappers, 2 inputs, 1 payload, 1 enum');
  await expect(app.at('Book')).toContainText('query books');
  await expect(app.at('Loan')).toContainText('mutation lend');
  await app.button('Legend').click();
  await expect(page.getByRole('dialog', { name: 'Legend' })).toContainText('A field each way');
  expect(await findViolations(page)).toEqual([]);
});

test('a folded input is seen, brought out, edited and put away', async ({ app, page }) => {
  const before = await app.places();
  const name = app.at('Mutation.lend').getByText('(input)');
  await name.hover();
  await expect(page.getByRole('tooltip')).toContainText(/LendInput.*book/);
  await name.click();
  await expect(page.getByRole('tooltip')).toHaveCount(0);
  await expect(app.header('LendInput')).toBeInViewport();
  await expect(app.canvas.getByLabel('Mutation.lend(input:) refers to LendInput')).toBeAttached();
  expect(await app.faultsInPicture()).toEqual([]);

  await app.addMembers('LendInput', 'days: Int');
  await app.rename('LendInput.book', 'bookId');
  expect(await app.sdl()).toBe(LIBRARY.replace('  book: ID!\n', '  bookId: ID!\n  days: Int\n'));
  await app.header('Shelf').click();
  await app.button('Hide LendInput').click();
  await app.press('Shift+F');
  await expect.poll(() => app.places()).toEqual(before);
});

test('keys show a folded card, bring it out and put it away', async ({ app, page }) => {
  await app.header('Book').click();
  await app.press('ArrowDown', 'ArrowDown');
  await expect(page.getByRole('tooltip')).toContainText('CLOTH');
  await app.press('b');
  await expect.poll(() => drawn(app)).toContain('Binding');
  await app.press('b');
  await expect.poll(() => drawn(app)).not.toContain('Binding');
});

test('the caret, the palette, a problem and a change each reach a folded card', async ({ app, page }) => {
  await app.clickLine('title: String');
  await expect(app.at('BookFilter.title')).toBeInViewport();
  await app.clickLine('authors:');
  await expect(app.at('BookFilter')).toHaveCount(0);

  await app.clickLine('title: String');
  await page.keyboard.type('y');
  await app.button('Hide BookFilter').click();
  await expect(app.at('BookFilter')).toHaveCount(0);
  await app.problems
    .getByRole('button', { name: /Stringy/ })
    .first()
    .click();
  await expect(app.at('BookFilter.title')).toBeInViewport();
  await app.palette('Hide all folded');
  await expect(app.at('BookFilter')).toHaveCount(0);

  await page.getByRole('tab', { name: 'Changes' }).click();
  await page
    .getByRole('button', { name: /BookFilter\.title/ })
    .first()
    .click();
  await expect(app.at('BookFilter.title')).toBeInViewport();

  await app.palette('LendPayload');
  await expect(app.header('LendPayload')).toBeInViewport();
  await expect(app.at('BookFilter')).toBeAttached();
});

test('a type that is added stays in view, also after a reload', async ({ app, page }) => {
  await app.button('Enum').click();
  await app.enter('Genre');
  await app.press('Escape', 'Escape');
  await expect(page.getByText('Saved in this browser')).toBeVisible();
  await page.reload();
  await expect(app.at('Genre')).toBeVisible();
  await expect(app.at('Binding')).toHaveCount(0);
});

test('after a switch of levels and back, every card is where it was', async ({ app, page }) => {
  await app.drag(app.header('Shelf'), await app.emptySpot());
  const overview = await app.places();
  await app.showLevel('Everything');
  await app.drag(app.header('Binding'), await app.emptySpot());
  const everything = await app.places();
  expect(Object.keys(everything)).toHaveLength(19);

  await app.palette('Overview');
  await expect.poll(() => app.places()).toEqual(overview);
  await app.palette('Everything');
  await expect.poll(() => app.places()).toEqual(everything);
  await expect(page.getByText('Saved in this browser')).toBeVisible();
  await page.reload();
  await expect(app.button('Everything')).toHaveAttribute('aria-pressed', 'true');
  await expect.poll(() => app.places()).toEqual(everything);
});

test("a root's lines show on hover and on selection", async ({ app }) => {
  const line = app.canvas.getByLabel('Query.authors refers to Author');
  await expect(line).toHaveCount(0);
  await app.at('Query.authors').getByText('authors').hover();
  await expect(line).toBeAttached();
  await app.header('Author').click();
  await app.button('Fit').hover();
  await expect(line).toBeAttached();
  expect(await app.faultsInPicture()).toEqual([]);
  await app.press('Escape');
  await expect(line).toHaveCount(0);
});

test('hovering a line lights both its ends, and either of its two fields can be selected and deleted', async ({
  app,
  page,
}) => {
  const name = 'Author.books refers to Book, and Book.author refers to Author';
  const { x, y } = await app.pointOn(name);
  await page.mouse.move(x, y);
  const topsOf = (all) =>
    all.evaluateAll((ends) => ends.map((end) => Math.round(end.getBoundingClientRect().y)));
  await expect
    .poll(() => topsOf(app.canvas.locator('[data-lit-end]')))
    .toEqual([...(await topsOf(app.at('Author.books'))), ...(await topsOf(app.at('Book.author')))]);

  await app.clickEdge(name, 0.3);
  await expect(app.at('Author.books')).toHaveAttribute('aria-current', 'true');
  await app.clickEdge(name, 0.7);
  await expect(app.at('Book.author')).toHaveAttribute('aria-current', 'true');
  await app.press('Delete');
  expect(await app.sdl()).toBe(LIBRARY.replace('  author: Author!\n', ''));
});

test('no line is under a card that is dragged across the others, or dropped on a line', async ({
  app,
  page,
}) => {
  await app.showLevel('Everything');
  const lines = app.canvas.locator('[data-edge]');
  const count = await lines.count();
  const under = async () => (await app.faultsInPicture()).filter((fault) => fault.includes('is under'));
  const { x, y } = await app.pointOn('Query.authors refers to AuthorConnection');
  await app.header('Shelf').hover();
  await page.mouse.down();
  await page.mouse.move(x, y, { steps: 10 });
  expect(await under()).toEqual([]);
  await page.mouse.up();
  await app.press('Escape');
  await app.settled();
  await expect(lines).toHaveCount(count);
  expect(await under()).toEqual([]);
});
