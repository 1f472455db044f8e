import type { Browser, Page } from '@playwright/test';
import type { Bench } from '../../harness/bench';
import { fixed } from '../../harness/measurement';
import { FINAL_ANSWER, judgeLongTasks, withPage } from './page';

const REST_MS = 2_000;

/** Goes on counting, and gives the most that have been alive at once. */
function countWorkers(page: Page) {
  let most = page.workers().length;
  page.on('worker', () => (most = Math.max(most, page.workers().length)));
  return () => most;
}

async function scrollToEnd(page: Page) {
  while (await page.evaluate('scrollY + innerHeight < document.body.scrollHeight - 1')) {
    await page.evaluate('scrollBy(0, 200)');
    await page.waitForTimeout(150);
  }
}

/** Of every process of the browser, so workers count too. */
async function processorShareAtRest(browser: Browser, page: Page) {
  const session = await browser.newBrowserCDPSession();
  async function seconds() {
    const { processInfo } = await session.send('SystemInfo.getProcessInfo');
    return processInfo.reduce((total, { cpuTime }) => total + cpuTime, 0);
  }
  await page.waitForTimeout(REST_MS);
  const before = await seconds();
  await page.waitForTimeout(REST_MS);
  const used = (await seconds()) - before;
  await session.detach();
  return (100_000 * used) / REST_MS;
}

export async function benchLearn(bench: Bench, browser: Browser, url: string) {
  const inDecode = await withPage(browser, `${url}#/decode`, async (page) => {
    const most = countWorkers(page);
    await page.waitForSelector(FINAL_ANSWER);
    await page.waitForTimeout(REST_MS);
    return most();
  });
  await withPage(browser, `${url}#/learn`, async (page) => {
    const most = countWorkers(page);
    await page.setViewportSize({ width: 1366, height: 768 });
    await page.waitForSelector('.learn');
    await page.evaluate(`{ window.shift = 0;
      new PerformanceObserver((list) => list.getEntries().forEach(({ value }) => (shift += value))).observe({ type: 'layout-shift' }); }`);
    await judgeLongTasks(bench, page, 'while scrolling through Learn', () => scrollToEnd(page));
    const shift = await page.evaluate<number>('shift');
    bench.judge('Layout shift while scrolling through Learn', fixed(shift, 0.01), 'lower', {
      target: 0,
    });
    bench.judge('Workers that Learn holds at once', fixed(most()), 'lower', { target: inDecode });
    await page.evaluate('scrollTo(0, 0)');
    const share = await processorShareAtRest(browser, page);
    bench.judge('Processor time of Learn at rest, once read', fixed(share, 2), 'lower', {
      unit: '%',
      target: 2,
      needsIdle: true,
    });
  });
}
