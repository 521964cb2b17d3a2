import { expect, test } from './app';
import { findViolations } from './axe';

test('text that is deleted just before a reload is in the version history', async ({ app, page }) => {
  await app.rename('Track', 'Song');
  await app.drag(app.header('Song'), await app.emptySpot());
  const [text, places] = [await app.sdl(), await app.places()];
  await app.clickLine('format: Format');
  await app.press('ControlOrMeta+a', 'Delete');
  await page.reload();
  await app.ready();
  await expect(app.status).toContainText(/^0 types/);

  await app.palette('Version history…');
  const dialog = page.getByRole('dialog');
  await expect(dialog.getByRole('radio', { name: /^Before a large deletion/ })).toBeChecked();
  await expect(dialog).toContainText('type Query');
  expect(await findViolations(page, '[role=dialog]')).toEqual([]);
  await app.button('Restore').click();
  await expect.poll(() => app.places()).toEqual(places);
  expect(await app.sdl()).toBe(text);
  await app.press('ControlOrMeta+z');
  await expect(app.status).toContainText(/^0 types/);
});

test('a named version becomes the baseline, and is deleted only when confirmed', async ({ app, page }) => {
  await app.rename('Track', 'Song');
  await app.choose('Record shop', 'Version history…');
  await app.enter('Release 1');
  await expect(page.getByRole('radio', { name: /^Release 1/ })).toBeChecked();
  await app.press('Escape');
  await app.rename('Song.title', 'name');

  await app.palette('Version history…');
  await page.getByRole('radiogroup').getByText('Release 1').click();
  await app.button('Make it the baseline').click();
  const changes = page.getByRole('region', { name: 'Changes' });
  await expect(changes).toContainText('Release 1');
  await expect(changes).toContainText('Song.title');
  await expect(changes).not.toContainText('Track');

  await app.palette('Version history…');
  await app.button('Delete').click();
  await expect(page.getByRole('radio')).toHaveCount(2);
  await app.button('Delete permanently?').click();
  await expect(page.getByRole('radio')).toHaveCount(1);
  await expect(page.getByRole('radio')).toHaveAccessibleName(/^As opened/);
});
