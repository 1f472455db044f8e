import type { Browser } from '@playwright/test';
import { range } from '../../../../src/core/arrays';
import { SECOND_RELEASE } from '../../../support/release-builds';
import { staticHost } from '../../../support/static-host';
import type { Bench } from '../../harness/bench';
import { ratio } from '../../harness/measurement';
import { withPage } from './page';

const OPENING_ANSWER =
  'When the fog finally lifted, the climbers saw that they had been walking along the ridge all morning.';

/** Opens a build cold at 20 Mbit/s. Gives the time to its first answer, and the scripts that it fetched. */
export async function coldLoad(browser: Browser, folder = 'dist/app') {
  const host = await staticHost({ megabits: 20, folder: () => folder });
  return withPage(browser, host.url, async (page) => {
    await page.waitForFunction(
      (plain) => document.querySelector('[data-testid=best-answer]')?.textContent === plain,
      OPENING_ANSWER,
    );
    const ms = await page.evaluate<number>('performance.now()');
    await page.locator('.recharts-wrapper').waitFor();
    return { ms, scripts: [...new Set(host.requests.filter((path) => path.endsWith('.js')))] };
  }).finally(host.stop);
}

/** The two builds take turns, so that the machine's load falls on both alike. */
export async function benchFirstAnswer(bench: Bench, browser: Browser) {
  const release = bench.release(SECOND_RELEASE);
  if (!release) return;
  const [ours, theirs] = [[], []];
  for (const _ of range(bench.size(7, 2))) {
    ours.push((await coldLoad(browser)).ms);
    theirs.push((await coldLoad(browser, release.app)).ms);
  }
  bench.judge(`The first answer: time against ${release.commit}`, ratio(ours, theirs), 'lower', {
    target: 1,
    needsIdle: true,
  });
}
