import AxeBuilder from '@axe-core/playwright';
import { expect, type Page } from '@playwright/test';

/** Has axe scan the page, or a part of it, in light and in dark. Only the colours differ in dark. */
export async function expectAccessible(page: Page, part = 'html') {
  for (const colorScheme of ['dark', 'light'] as const) {
    await page.emulateMedia({ colorScheme });
    // The legacy mode opens no second page, and only frames need one.
    const axe = new AxeBuilder({ page }).setLegacyMode().include(part);
    axe.options({ resultTypes: ['violations'] });
    if (colorScheme === 'dark') axe.withRules('color-contrast');
    const faults = (await axe.analyze()).violations
      .filter(({ impact }) => impact === 'serious' || impact === 'critical')
      .flatMap(({ id, nodes }) =>
        nodes.map(({ html, failureSummary }) => `${id}: ${html} ${failureSummary}`),
      );
    expect.soft(faults, `${part} in ${colorScheme}`).toEqual([]);
  }
}
