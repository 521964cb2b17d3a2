import { App, expect, test } from './app';
import { findViolations, findViolationsInBothThemes } from './axe';

test('axe finds nothing serious in any panel or dialog, in the light or the dark', async ({ app, page }) => {
  test.slow();
  const faults: string[] = [];
  async function audit(place: string, selector = 'body') {
    await app.settled();
    faults.push(...(await findViolationsInBothThemes(page, selector)).map((fault) => `${place}: ${fault}`));
  }
  const tab = (name: string) => page.getByRole('tab', { name }).click();

  await audit('the first picture');
  await app.rename('Track.seconds', 'Length');
  await app.header('Album').click();
  await audit('a type, and a problem');
  await tab('Outline');
  await tab('Changes');
  await page.getByLabel('Highlight on the canvas').check();
  await audit('the outline and the changes');
  await tab('Details');
  await app.at('Album.tracks').click();
  await app.press('f', 'q');
  await expect(page.getByRole('group', { name: 'Response' })).toContainText('data');
  await audit('a field, a focus and a query');

  await app.button('View').click();
  await audit('the view options', '[role=dialog]');
  await app.press('Escape');
  await app.button('Export').click();
  await audit('a menu', '[role=menu]');
  await app.press('Escape');
  const dialogs = [
    'Preview and export',
    'All designs',
    'Rename this design',
    'Open from an endpoint',
    'Choose lint rules',
    'Keyboard shortcuts',
    'Open an example',
    'Show the diff against the baseline',
    'Delete',
  ];
  for (const command of dialogs) {
    if (command === 'Delete') await app.palette('Format');
    await app.palette(command);
    await expect(page.getByRole('dialog')).toBeVisible();
    await audit(command, '[role=dialog]');
    await app.press('Escape');
  }
  expect(faults).toEqual([]);
});

test('focus returns to where it was when a dialog closes', async ({ app, page }) => {
  await app.button('Share').focus();
  await app.press('Enter');
  await expect(page.getByRole('dialog')).toBeVisible();
  await app.press('Escape');
  await expect(app.button('Share')).toBeFocused();
});

test('a pane collapses, and is remembered', async ({ app, page }) => {
  const width = async () => (await app.canvas.boundingBox())!.width;
  const before = await width();
  await app.button('Show or hide the details').click();
  await expect.poll(width).toBeGreaterThan(before + 250);
  await page.reload();
  await expect.poll(width).toBeGreaterThan(before + 250);
  await app.canvas.focus();
  await app.press('.');
  await expect(app.details).toBeInViewport();
});

test('an example opens from the empty canvas', async ({ app, page }) => {
  await app.choose('Open', 'New empty design');
  await app.canvas.getByRole('button', { name: 'Open an example…' }).click();
  await page.getByRole('option', { name: 'Magento' }).click();
  await expect(app.status).toContainText('Magento 2');
});

test('on a phone the panes are tabs, and a shared link is read by touch', async ({ app, page, browser }) => {
  await app.button('Share').click();
  await expect(page.getByLabel('Preview')).toContainText('#design=');
  const context = await browser.newContext({
    viewport: { width: 390, height: 780 },
    hasTouch: true,
    isMobile: true,
  });
  const phone = new App(await context.newPage());
  await phone.page.goto((await page.getByLabel('Preview').textContent())!);
  await expect(phone.at('Album')).toBeInViewport();
  expect(await phone.page.evaluate(() => document.querySelector('header')!.scrollWidth)).toBe(390);
  await phone.at('Album.tracks').tap();
  await expect(phone.canvas.getByTitle('Zoom to 100%')).toHaveText('100%');

  const [before, { x, y }] = [await phone.places(), (await phone.at('Album.title').boundingBox())!];
  const input = await phone.page.context().newCDPSession(phone.page);
  for (const [type, by] of [['touchStart', 0], ['touchMove', 30], ['touchMove', 60], ['touchEnd']] as const)
    await input.send('Input.dispatchTouchEvent', {
      type,
      touchPoints: by === undefined ? [] : [{ x: x + 20, y: y + 8 + by }],
    });
  await expect.poll(async () => (await phone.places()).Query).not.toBe(before.Query);

  await phone.page.getByRole('tab', { name: 'Details' }).tap();
  await expect(phone.details).toContainText('In playing order.');
  expect(await findViolations(phone.page)).toEqual([]);
  await phone.page.getByRole('tab', { name: 'SDL' }).tap();
  await expect(phone.editor).toContainText('type Album');
  await context.close();
});

test('on a Mac the shortcuts take Cmd, and say so', async ({ app, page }) => {
  // Monaco goes by the same string, so its own keys follow.
  await page.addInitScript(() => {
    const userAgent = navigator.userAgent.replace(/\([^)]*\)/, '(Macintosh; Intel Mac OS X 10_15_7)');
    Object.defineProperty(navigator, 'userAgent', { value: userAgent });
  });
  await page.reload();
  await app.ready();
  await expect(app.button('Undo')).toHaveAttribute('title', 'Undo (⌘ Z)');
  await app.rename('Track', 'Song');
  await app.press('Control+z', 'Meta+k');
  await expect(page.getByRole('dialog')).toBeVisible();
  await app.press('Escape');
  await expect(app.at('Song')).toBeVisible();
  await app.clickLine('type Song');
  await app.press('Meta+z');
  await expect(app.at('Track')).toBeVisible();
  await app.press('Meta+Shift+z');
  await expect(app.at('Song')).toBeVisible();
});

test('a pane that was shut comes back as wide as it was, and takes the next key', async ({ app, page }) => {
  await page.getByRole('separator', { name: 'Resize the details' }).focus();
  await app.press('ArrowLeft', 'ArrowLeft', 'ArrowLeft');
  const width = async () => Math.round((await app.details.boundingBox()).width);
  const dragged = await width();
  expect(dragged).toBeGreaterThan(450);
  await app.at('Track.title').click();
  await app.press(';', ',');
  await expect(page).toHaveURL(/Track\.title/);
  await page.reload();
  await expect(app.at('Track.title')).toHaveAttribute('aria-current', 'true');
  await expect(app.details.getByLabel('Description').last()).toBeAttached();
  await app.press('"');
  await page.keyboard.type('The name');
  await expect(app.details.getByRole('textbox', { name: 'Description' })).toHaveValue('The name');
  await expect.poll(width).toBeCloseTo(dragged, -1);

  await app.button('Show or hide the editor').click();
  await expect(app.editor.getByText('type', { exact: true }).first()).toBeInViewport({ ratio: 1 });
});

test('the canvas takes the focus of a button that is gone', async ({ app }) => {
  await app.header('Track').click();
  await app.press('f');
  await app.button('Leave the focus').press('Enter');
  await expect(app.canvas).toBeFocused();
});

test('the canvas has a ring for the keyboard, and none for a click', async ({ app, page }) => {
  const hasRing = () =>
    app.canvas.evaluate((canvas) => getComputedStyle(canvas, '::after').content !== 'none');
  await app.clickLine('type Query');
  const { x, y } = await app.emptySpot();
  await page.mouse.click(x, y - 300);
  await expect(app.canvas).toBeFocused();
  await expect(app.canvas.locator('[aria-current=true]')).toHaveCount(0);
  expect(await hasRing()).toBe(false);
  await app.press('Shift+Tab', 'Tab');
  await expect(app.canvas).toBeFocused();
  expect(await hasRing()).toBe(true);
});

test('Escape and Tab lead out of the editor, and leave the text alone', async ({ app }) => {
  await app.clickLine('type Query');
  await app.press('Escape', 'Tab');
  await expect(app.editor.locator('.monaco-editor :focus')).toHaveCount(0);
  await expect(app.button('Undo')).toBeDisabled();
});

test('results are announced, and focus stays in the list after a fix', async ({ app, page }) => {
  await app.open('type Query { a: E } enum E { paid } type Lost { a: ID }');
  const said = page.locator('body > [aria-live]');
  await app.palette('Query.a');
  await app.button('Rename to PAID').press('Enter');
  await expect(app.problems.getByRole('button', { name: /No root leads to/ })).toBeFocused();
  await app.rename('Query.a', 'b');
  await expect(said).toHaveText('Query.a is now Query.b.');
  await app.press('ControlOrMeta+z');
  await expect(said).toHaveText('Undone.');
  await app.press('ControlOrMeta+Shift+z');
  await expect(said).toHaveText('Redone.');
});
