import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { type ConsoleMessage, expect, type Locator, type Page, type Request } from '@playwright/test';
import { test as base } from './sharedTab';

export { expect };

export function readCase(path: string): string {
  return readFileSync(new URL(`cases/${path}`, import.meta.url), 'utf8');
}

/** The page as a user handles it: by mouse, keys and clipboard. */
export class App {
  readonly status: Locator;
  readonly canvas: Locator;
  readonly problems: Locator;
  readonly editor: Locator;
  readonly details: Locator;
  readonly allowed: string[] = [];

  constructor(readonly page: Page) {
    this.status = page.getByRole('contentinfo');
    this.canvas = page.getByRole('region', { name: 'Canvas' });
    this.problems = page.getByRole('region', { name: 'Problems' });
    this.details = page.getByRole('region', { name: 'Details' });
    this.editor = page.getByRole('region', { name: 'SDL editor' });
  }

  at(coordinate: string): Locator {
    return this.page.locator(`[data-coordinate="${coordinate}"]`);
  }

  /** A card's title. */
  header(name: string): Locator {
    return this.at(name).getByText(name, { exact: true }).first();
  }

  button(name: string | RegExp): Locator {
    return this.page.getByRole('button', { name, exact: true });
  }

  async choose(menu: string, item: string | RegExp) {
    await this.button(menu).click();
    await this.page.getByRole('menuitem', { name: item, exact: true }).click();
  }

  /** Waits until the editor has loaded. */
  async ready() {
    await expect(this.editor.locator('.view-line').first()).toBeVisible();
  }

  /** Waits until the cards are placed and the problems are current. */
  async settled() {
    await expect(this.page.locator('[aria-busy=true]')).toHaveCount(0);
  }

  async paste(text: string) {
    await this.page.evaluate((value) => navigator.clipboard.writeText(value), text);
    await this.page.keyboard.press('ControlOrMeta+v');
  }

  /** Pastes a schema outside any text field, and waits for it to open. */
  async open(text: string) {
    const title = await this.page.title();
    await this.canvas.focus();
    await this.paste(text);
    await expect(this.page).not.toHaveTitle(title);
    await this.settled();
  }

  /** Carries a file or folder from the disk over the page, and lets go. */
  async drop(path: string) {
    const input = await this.page.context().newCDPSession(this.page);
    const data = { items: [], files: [resolve(path)], dragOperationsMask: 1 };
    for (const type of ['dragEnter', 'dragOver', 'drop'] as const)
      await input.send('Input.dispatchDragEvent', { type, x: type === 'drop' ? 200 : 800, y: 300, data });
  }

  /** Lets the page reach a server that the test has started. */
  allow(url: string) {
    this.allowed.push(new URL(url).origin);
  }

  /** Loads the app, and waits until it has nothing left to do. */
  async visit(url = './') {
    await this.page.goto(url);
    await this.ready();
    await this.settled();
  }

  async palette(query: string) {
    await this.page.keyboard.press('ControlOrMeta+k');
    await expect(this.page.getByRole('dialog').getByRole('combobox')).toBeFocused();
    await this.page.keyboard.type(query);
    await this.page.keyboard.press('Enter');
  }

  async download(start: () => Promise<unknown>): Promise<Buffer> {
    const [download] = await Promise.all([this.page.waitForEvent('download'), start()]);
    return readFileSync(await download.path());
  }

  async sdl(): Promise<string> {
    return (await this.download(() => this.palette('Export SDL'))).toString();
  }

  async press(...keys: string[]) {
    for (const key of keys) await this.page.keyboard.press(key);
  }

  /** Types into the box that has opened, and commits it. */
  async enter(text: string) {
    await expect(this.page.locator('input:focus')).toBeVisible();
    await this.page.keyboard.type(text);
    await this.page.keyboard.press('Enter');
  }

  async rename(coordinate: string, name: string) {
    await (/[.(]/.test(coordinate) ? this.at(coordinate) : this.header(coordinate)).click();
    await this.press('F2');
    await this.enter(name);
  }

  async addMembers(card: string, ...members: string[]) {
    await this.header(card).click();
    await this.at(card).getByRole('button', { name: '+ Add' }).click();
    for (const member of members) await this.enter(member);
    await this.press('Escape');
  }

  /** Puts the caret at the end of the first line in view that holds this text. */
  async clickLine(text: string) {
    await this.editor
      .locator('.view-line', { hasText: text })
      .first()
      .click({ position: { x: 4, y: 8 } });
    await this.press('End');
  }

  async drag(from: Locator, to: Locator | { x: number; y: number }) {
    await from.hover();
    await this.page.mouse.down();
    const box = 'x' in to ? { ...to, width: 0, height: 0 } : (await to.boundingBox())!;
    await this.page.mouse.move(box.x + box.width / 2, box.y + box.height / 2, { steps: 8 });
    await this.page.mouse.up();
  }

  /** Draws a line from the dot of a card or row. */
  async connect(from: string, to: string | { x: number; y: number }) {
    await (from.includes('.') ? this.at(from) : this.header(from)).hover();
    await this.drag(
      this.page.locator(`[data-connect-from="${from}"]`),
      typeof to === 'string' ? this.header(to) : to,
    );
  }

  /** A point on the screen, at a share of the way along a line. */
  pointOn(name: string, share = 0.5) {
    return this.canvas
      .getByLabel(name)
      .locator('path')
      .first()
      .evaluate((path: SVGPathElement, along) => {
        const point = path
          .getPointAtLength(path.getTotalLength() * along)
          .matrixTransform(path.getScreenCTM()!);
        return { x: point.x, y: point.y };
      }, share);
  }

  async clickEdge(name: string, share?: number) {
    const { x, y } = await this.pointOn(name, share);
    await this.page.mouse.click(x, y);
  }

  async showLevel(level: 'Overview' | 'Everything') {
    await this.button(level).click();
    await expect(this.button(level)).toHaveAttribute('aria-pressed', 'true');
    await this.settled();
  }

  /** The cards that overlap and the lines that pass under a card, as the browser has drawn them. */
  faultsInPicture(): Promise<string[]> {
    return this.canvas.evaluate((canvas) => {
      const cards = [...canvas.querySelectorAll('[role=group][data-coordinate]')].map((card) => ({
        name: card.getAttribute('data-coordinate'),
        box: card.getBoundingClientRect(),
      }));
      const meet = (a, b) =>
        a.left < b.right - 1 && b.left < a.right - 1 && a.top < b.bottom - 1 && b.top < a.bottom - 1;
      const overlaps = cards.flatMap((card, index) =>
        cards
          .slice(0, index)
          .flatMap(({ name, box }) => (meet(box, card.box) ? `${name} covers ${card.name}` : [])),
      );
      const under = [...canvas.querySelectorAll('[data-edge]')].flatMap((line) => {
        const path = line.querySelector('path')!;
        const points = Array.from({ length: path.getTotalLength() / 4 }, (_, index) =>
          DOMRect.fromRect(path.getPointAtLength(4 * index).matrixTransform(path.getScreenCTM()!)),
        );
        return cards.flatMap(({ name, box }) =>
          points.some((point) => meet(box, point)) ? `${line.ariaLabel} is under ${name}` : [],
        );
      });
      return [...overlaps, ...under];
    });
  }

  /** The canvas's lower left, which a design that has only begun leaves free. */
  async emptySpot() {
    const { x, y, height } = (await this.canvas.boundingBox())!;
    return { x: x + 80, y: y + height - 300 };
  }

  /** Where each mounted card is on the screen. */
  places(): Promise<Record<string, string>> {
    return this.canvas.locator('[role=group][data-coordinate]').evaluateAll((cards) =>
      Object.fromEntries(
        cards.map((card) => {
          const { x, y } = card.getBoundingClientRect();
          return [card.getAttribute('data-coordinate'), `${Math.round(x)},${Math.round(y)}`];
        }),
      ),
    );
  }
}

/**
 * `app` is a first visit, or with `startsBlank` a page that the test loads itself. The test fails if the page asks for
 * another origin or logs an error.
 */
export const test = base.extend<{ app: App; startsBlank: boolean }>({
  startsBlank: [false, { option: true }],
  app: async ({ page, context, baseURL, startsBlank }, use) => {
    const app = new App(page);
    const faults: string[] = [];
    const isForeign = ({ origin, protocol }: URL) =>
      !['data:', 'blob:'].includes(protocol) &&
      origin !== new URL(baseURL!).origin &&
      !app.allowed.includes(origin);
    const onRequest = (request: Request) =>
      isForeign(new URL(request.url())) && faults.push(`Request to ${request.url()}`);
    const onError = (error: Error) => faults.push(error.stack ?? error.message);
    const onConsole = (message: ConsoleMessage) => {
      // The browser itself logs a request that CORS has blocked.
      const isOfAllowed = app.allowed.some((origin) =>
        (message.text() + message.location().url).includes(origin),
      );
      if (message.type() === 'error' && !isOfAllowed) faults.push(message.text());
    };
    context.on('request', onRequest);
    page.on('pageerror', onError).on('console', onConsole);
    if (!startsBlank) {
      await app.visit();
      expect(await page.title(), 'nothing is left of the last test').toBe('Record shop · Typeloom');
    }
    await use(app);
    context.off('request', onRequest);
    page.off('pageerror', onError).off('console', onConsole);
    expect(faults).toEqual([]);
  },
});
