import AxeBuilder from '@axe-core/playwright';
import { expect, type Page } from '@playwright/test';

/** The serious and critical violations in a part of the page, a few places of each. */
export async function findViolations(page: Page, selector = 'body', options = {}): Promise<string[]> {
  const { violations } = await new AxeBuilder({ page })
    .include(selector)
    .setLegacyMode()
    .options({ resultTypes: ['violations'], ...options })
    .analyze();
  return violations
    .filter(({ impact }) => impact === 'serious' || impact === 'critical')
    .flatMap(({ id, nodes }) =>
      nodes.slice(0, 3).map(({ html, failureSummary }) => `${id}: ${html.slice(0, 160)} ${failureSummary}`),
    );
}

/** A theme changes only colours, so only the rules about colour are run again in the dark. */
export async function findViolationsInBothThemes(page: Page, selector = 'body'): Promise<string[]> {
  const switchTo = async (colorScheme: 'light' | 'dark') => {
    await page.emulateMedia({ colorScheme });
    await expect(page.locator('html')).toHaveAttribute('data-theme', colorScheme);
  };
  const inLight = await findViolations(page, selector);
  await switchTo('dark');
  const inDark = await findViolations(page, selector, { runOnly: ['color-contrast', 'link-in-text-block'] });
  await switchTo('light');
  return [...inLight, ...inDark.map((fault) => `in the dark, ${fault}`)];
}
