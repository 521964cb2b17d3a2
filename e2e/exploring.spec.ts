import { expect, readCase, test } from './app';

const SUBJECTS = [
  'Order',
  'Product',
  'Customer',
  'Invoice',
  'Parcel',
  'Review',
  'Coupon',
  'Store',
  'Refund',
  'Ticket',
];
const list = (write: (name: string, index: number) => string) => SUBJECTS.map(write).join('\n');
/** Large enough for the map: ten subjects with their inputs, payloads and parts. */
const LARGE = `
type Query {\n${list((name) => ['one', 'first', 'last'].map((which) => `  ${which}${name}: ${name}`).join('\n'))}\n}
type Mutation {\n${list((name) => ['Add', 'Edit', 'Drop'].map((verb) => `  do${verb}${name}(input: ${verb}${name}Input): ${verb}${name}Payload`).join('\n'))}\n}
interface Node { id: ID! }
${list(
  (name, index) => `type ${name} implements Node {
  id: ID!
  "Scribbled on the ${name.toLowerCase()} by hand."
  note: ${name}Note
  next: ${SUBJECTS[(index + 1) % SUBJECTS.length]}
}
type ${name}Note implements Node { id: ID!, text: String }
${['Add', 'Edit', 'Drop'].map((verb) => `input ${verb}${name}Input { id: ID }\ntype ${verb}${name}Payload { result: ${name} }`).join('\n')}`,
)}`;

test('a large schema opens as a map, and the palette finds fields and descriptions', async ({
  app,
  page,
}) => {
  await app.open(LARGE);
  await app.showLevel('Everything');
  await expect(app.canvas.locator('canvas[data-layer=map]')).toHaveAttribute('data-cards', '83');
  await app.palette('parcel.nxt');
  await expect(app.at('Parcel.next')).toBeInViewport();
  await app.palette('on the coupon by');
  await expect(app.at('Coupon.note')).toHaveAttribute('aria-current', 'true');
  await expect(app.details.getByRole('group', { name: 'Reached by' })).toContainText('Query.oneCoupon');

  const before = await app.places();
  await page.getByRole('img', { name: 'Minimap' }).click({ position: { x: 8, y: 8 } });
  await expect.poll(() => app.places()).not.toEqual(before);
});

test('a click on the map goes into its region, or to a small card', async ({ app, page }) => {
  await app.open(LARGE);
  await app.showLevel('Everything');
  const zoom = async () => parseInt(await app.canvas.getByTitle('Zoom to 100%').innerText());
  const zoomOut = async () => {
    await app.button('Fit').click();
    await app.canvas.focus();
    while ((await zoom()) > 10) await app.press('-');
  };
  const besideCard = async () => {
    const { x, y } = await app.at('Parcel').boundingBox();
    return [x + 4, y - 5];
  };
  const onName = async () => {
    const cards = await app.canvas.locator('[role=group][data-coordinate*=Parcel]').all();
    const boxes = await Promise.all(cards.map((card) => card.boundingBox()));
    const middle = (ends) => (Math.min(...ends) + Math.max(...ends)) / 2;
    return [
      middle(boxes.flatMap(({ x, width }) => [x, x + width])) - 12,
      middle(boxes.flatMap(({ y, height }) => [y, y + height])) - 3,
    ];
  };
  for (const aim of [besideCard, onName]) {
    await zoomOut();
    await page.mouse.click(...(await aim()));
    await expect.poll(zoom).toBeGreaterThan(30);
    await expect(app.at('Parcel')).toBeInViewport();
    await expect(app.canvas.locator('[aria-current=true]')).toHaveCount(0);
  }
  await zoomOut();
  await app.header('Query').click();
  await expect.poll(zoom).toBe(100);
  await expect(app.at('Query')).toHaveAttribute('aria-current', 'true');
});

test("a region's stubs and its rows lead to its neighbours", async ({ app, page }) => {
  await app.open(LARGE);
  await app.showLevel('Everything');
  await app.palette('Parcel.next');
  await app.button('Go to Review, in another region').click();
  await expect(app.at('Review')).toHaveAttribute('aria-current', 'true');
  await app.press('Escape');
  while (parseInt(await app.canvas.getByTitle('Zoom to 100%').innerText()) > 35) await app.press('-');
  await page.locator('[data-stub-of=Review]', { hasText: 'Coupon' }).click();
  await expect(app.at('Coupon')).toBeInViewport();
});

test('a selected card lights its neighbours and dims the rest', async ({ app }) => {
  await app.header('Artist').click();
  await expect(app.at('Track')).toHaveCSS('opacity', '0.4');
  await expect(app.at('Album')).toHaveCSS('opacity', '1');
  await app.press('Escape');
  await expect(app.at('Track')).toHaveCSS('opacity', '1');
});

test('a focus goes by depth and direction, expands from a row, and goes back', async ({ app, page }) => {
  await app.button('Fit').click();
  const whole = await app.places();
  const shown = () =>
    expect.poll(async () =>
      Object.keys(await app.places())
        .sort()
        .join(' '),
    );
  await app.header('Artist').click();
  await app.press('f');
  await shown().toBe('Album Artist Hit Node');
  await expect(app.canvas).toContainText('Hidden: 6 cards');
  await page.getByLabel('Direction').selectOption('What it uses');
  await shown().toBe('Artist Node');
  await app.button('Back to the last focus').click();
  await app.at('Album').getByRole('button', { name: /more/ }).click();
  await app.button('Show Track').click();
  await shown().toBe('Album Artist Hit Node Track');
  await app.press('<');
  await shown().toBe('Album Artist Hit Node');
  await app.press('>');
  await shown().toContain('Track');
  await page.getByLabel('Depth').selectOption('2 steps');
  await shown().toContain('Query');
  await app.button('Leave the focus').click();
  await app.button('Fit').click();
  await expect.poll(() => app.places()).toEqual(whole);
});

test('a crowded focus fits a small window, and makes room for a card that is unfolded', async ({
  app,
  page,
}) => {
  await page.setViewportSize({ width: 1280, height: 720 });
  const names = Array.from({ length: 20 }, (_, index) => `Neighbour${index}`);
  const fields = Array.from({ length: 9 }, (_, index) => `field${index}: String`).join(' ');
  await app.open(
    `type Query { hub: Hub } type Hub { ${names.slice(8).map((name) => `to${name}: ${name}`)} }
    ${names.map((name, index) => `type ${name} { ${fields} ${index < 8 ? 'hub: Hub' : ''} }`).join(' ')}`,
  );
  await app.palette('Hub');
  await app.press('f');
  await app.settled();
  const cards = app.canvas.locator('[role=group][data-coordinate]');
  await expect(cards).toHaveCount(21);
  for (const card of await cards.all()) await expect(card).toBeInViewport({ ratio: 0.999 });
  await app.at('Neighbour8').getByRole('button', { name: '9 fields' }).click();
  await expect(app.at('Neighbour8.field8')).toBeVisible();
  expect(await app.faultsInPicture()).toEqual([]);
});

test('a long card folds and filters, and shows the selected row', async ({ app, page }) => {
  await app.open(LARGE);
  await app.showLevel('Everything');
  await app.palette('Query.lastTicket');
  await expect(app.at('Query.lastTicket')).toBeInViewport();
  await expect(app.at('Query.oneTicket')).toHaveCount(0);
  await app.at('Query').getByRole('button', { name: '14 more' }).click();
  await expect(app.at('Query').locator('[data-coordinate]')).toHaveCount(30);
  await app.canvas.focus();
  await app.press('/');
  await page.keyboard.type('refund');
  await expect(app.at('Query').locator('[data-coordinate]')).toHaveText([
    /oneRefund/,
    /firstRefund/,
    /lastRefund/,
    /lastTicket/,
  ]);
});

test('a view says what it hides, and is saved by name', async ({ app, page }) => {
  await app.open(readCase('sdl/not-quite-relay.graphql'));
  await app.button('View').click();
  await page.getByLabel('Draw Relay connections').check();
  await page.getByLabel('Names to hide').fill('Network*');
  await app.press('Enter');
  await expect(app.canvas).toContainText('Hidden: 4 cards');
  await expect(app.at('Query.halls')).toContainText('pages of Hall');
  await app.button('Save this view…').click();
  await app.enter('Plain');
  await app.button('Clear the filters').click();
  await expect(app.at('HallEdge')).toBeVisible();
  await expect(page.getByText('Saved in this browser')).toBeVisible();

  await page.reload();
  await expect(app.at('HallEdge')).toBeVisible();
  await app.palette('view Plain');
  await expect(app.canvas).toContainText('Hidden: 4 cards');
});

test('the outline lists every type, though few at a time, and jumps', async ({ app, page }) => {
  await app.open(LARGE);
  await page.getByRole('tab', { name: 'Outline' }).click();
  const outline = page.getByRole('region', { name: 'Outline' });
  await expect(outline.getByRole('listitem').first()).toContainText('Mutation');
  expect(await outline.getByRole('listitem').count()).toBeLessThan(60);
  await page.getByLabel('Filter the outline').fill('ticketnote');
  await app.button('Members of TicketNote').click();
  await outline.getByRole('button', { name: 'text' }).click();
  await expect(app.at('TicketNote.text')).toBeInViewport();
});

test('the outline is gone through by keys, and finds members', async ({ app, page }) => {
  await app.open(LARGE);
  await page.getByRole('tab', { name: 'Outline' }).click();
  const current = page.getByRole('region', { name: 'Outline' }).locator('[aria-current=true]');
  await page.getByLabel('Filter the outline').focus();
  await app.press('ArrowDown', 'End');
  await expect(current).toContainText('EditTicketInput');
  await app.press('ArrowRight', 'ArrowDown');
  await expect(app.at('EditTicketInput.id')).toHaveAttribute('aria-current', 'true');
  await expect(page.getByRole('group', { name: 'Types' })).toBeFocused();
  await page.getByLabel('Filter the outline').fill('dodropparcel');
  await app.press('ArrowDown', 'ArrowDown');
  await expect(current).toContainText('doDropParcel');
});

test('the URL names the selection, and leads to it', async ({ app, page }) => {
  await app.at('Album.tracks').click();
  await expect(page).toHaveURL(/#select=Album\.tracks$/);
  await page.goto('./#select=Format.TAPE');
  await expect(app.at('Format.TAPE')).toHaveAttribute('aria-current', 'true');
});

test('Details gives the paths from another type', async ({ app }) => {
  await app.header('Track').click();
  await expect(app.details).toContainText('Query.album › tracks');
  await app.button('Start from another type…').click();
  await app.enter('Hit');
  await expect(app.details.getByRole('group', { name: 'Reached from Hit by' })).toContainText(
    '… on Album › tracks',
  );
});
