import type { Browser } from '@playwright/test';
import axe from 'axe-core';
import type { Bench } from '../../harness/bench';
import { fixed } from '../../harness/measurement';
import { FINAL_ANSWER, withPage } from './page';

/** What each view shows once it has drawn itself. */
const READY = {
  decode: FINAL_ANSWER,
  ridge: '[data-testid=main-figure] svg',
  optimizers: '[data-testid=map]',
};

export async function benchAccess(bench: Bench, browser: Browser, url: string) {
  const found = { light: 0, dark: 0 };
  for (const [view, ready] of Object.entries(READY))
    await withPage(browser, `${url}#/${view}`, async (page) => {
      await page.waitForSelector(ready);
      await page.evaluate(axe.source);
      for (const colorScheme of ['light', 'dark'] as const) {
        await page.emulateMedia({ colorScheme, reducedMotion: 'reduce' });
        const { violations } = await page.evaluate<axe.AxeResults>(
          `axe.run({ resultTypes: ['violations'] })`,
        );
        found[colorScheme] += violations.length;
        for (const { id, nodes } of violations)
          bench.show(`  ${view}, ${colorScheme}: ${id}`, nodes.length, 'elements');
      }
    });
  for (const [theme, violations] of Object.entries(found))
    bench.judge(`Axe violations in the three views, ${theme}`, fixed(violations), 'lower', {
      target: 0,
    });
}
