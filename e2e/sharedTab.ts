import { type BrowserContext, type Page, test as base } from '@playwright/test';

interface Tab {
  readonly page: Page;
  readonly origins: Set<string>;
  isAltered: boolean;
}

/** What these do outlasts a navigation, so no other test gets a tab on which one was called. */
const ALTERING = [
  'addInitScript',
  'exposeBinding',
  'exposeFunction',
  'grantPermissions',
  'route',
  'setOffline',
  'setViewportSize',
];

async function openTab(context: BrowserContext): Promise<Tab> {
  const tab = { page: await context.newPage(), origins: new Set<string>(), isAltered: false };
  for (const target of [tab.page, context]) {
    for (const method of ALTERING.filter((name) => name in target)) {
      const original = target[method].bind(target);
      target[method] = (...args: unknown[]) => {
        tab.isAltered = true;
        return original(...args);
      };
    }
  }
  tab.page.on('crash', () => (tab.isAltered = true));
  tab.page.on('close', () => (tab.isAltered = true));
  context.on('request', (request) => {
    if (request.isNavigationRequest()) tab.origins.add(new URL(request.url()).origin);
  });
  return tab;
}

async function clear({ page, origins }: Tab) {
  for (const other of page.context().pages()) if (other !== page) await other.close();
  await page.goto('about:blank');
  await page.mouse.move(0, 0);
  await page.emulateMedia({ colorScheme: 'light' });
  const session = await page.context().newCDPSession(page);
  for (const origin of origins)
    await session.send('Storage.clearDataForOrigin', { origin, storageTypes: 'all' });
  origins.clear();
  await session.detach();
}

/**
 * The tests of one worker take turns in one tab, whose storage is cleared between them. The browser then compiles
 * the app once, and not for each test. Playwright's own `reuseContext` would empty that cache.
 */
export const test = base.extend<{ tab: Tab }, { shared: { tab?: Tab } }>({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
  shared: [({}, use) => use({}), { scope: 'worker' }],
  tab: async ({ browser, shared }, use) => {
    const tab = shared.tab ?? (await openTab(await browser.newContext()));
    delete shared.tab;
    await use(tab);
    if (tab.isAltered) return tab.page.context().close();
    await clear(tab);
    shared.tab = tab;
  },
  page: ({ tab }, use) => use(tab.page),
  context: ({ tab }, use) => use(tab.page.context()),
});
