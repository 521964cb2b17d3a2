import { expect, readCase, test } from './app';

test('Query this writes and runs an operation, which is saved and flagged when it breaks', async ({
  app,
  page,
}) => {
  const response = page.getByRole('group', { name: 'Response' });
  await app.at('Track.seconds').click();
  await app.details.getByRole('button', { name: 'Query this' }).click();
  await expect(response).toContainText(/"seconds": \d+/);
  await page.getByLabel('Return null for nullable fields').check();
  await expect(response).toContainText('"album": null');
  await app.rename('Track.seconds', 'length');
  await expect(page.getByRole('tab', { name: 'Try a query 1 broken' })).toBeVisible();
  await page.reload();
  await page.getByRole('tab', { name: 'Try a query' }).click();
  await expect(page.getByLabel('Saved operations')).toContainText('TrackSeconds (broken)');
  await expect(page.getByRole('region', { name: 'Try a query' })).toContainText(
    'Cannot query field "seconds"',
  );
});

test('an operation is typed with completion, and run with variables', async ({ app, page }) => {
  const panel = page.getByRole('region', { name: 'Try a query' });
  await page.getByRole('tab', { name: 'Try a query' }).click();
  await page.getByLabel('Variables').fill('{"id": "a7"}');
  await panel.locator('.monaco-editor').click();
  await page.keyboard.type('query ($id: ID!) { album(id: $id) { id rele');
  // Monaco drops suggestions that were asked for several words ago, as they are while the worker starts.
  await expect(panel).toContainText('Cannot query field "rele"');
  await page.keyboard.type('a');
  await expect(page.locator('.suggest-widget.visible')).toContainText('released');
  await app.press('Tab', 'ControlOrMeta+Enter');
  await expect(page.getByRole('group', { name: 'Response' })).toContainText(/"id": "a7",\s+"released": "20/);
  await app.press('ControlOrMeta+z');
  await expect(panel.locator('.view-lines')).not.toContainText('released');
});

test('a run that does not end is cancelled', async ({ app, page, context }) => {
  await context.route('**/operations.worker*', (route) =>
    route.fulfill({ contentType: 'text/javascript', body: '// It never answers.' }),
  );
  await page.getByRole('tab', { name: 'Try a query' }).click();
  await app.button('Run').click();
  await app.button('Cancel').click();
  await expect(page.getByRole('group', { name: 'Response' })).toContainText('cancelled');
});

test('an operation among the types is moved by its fix', async ({ app, page }) => {
  await app.open(readCase('mistakes/operation-among-types.graphql'));
  await app.button('Move it to Try a query').click();
  await expect(app.status).toContainText('0 warnings');
  await app.button('Run').click();
  await expect(page.getByRole('group', { name: 'Response' })).toContainText('"data"');
});
