import type { Browser, Page } from '@playwright/test';
import type { Bench } from '../../harness/bench';
import { count, fixed, ratioTo } from '../../harness/measurement';

export const FINAL_ANSWER = '[data-testid=best-answer][data-status=final]';

export async function withPage<Result>(
  browser: Browser,
  url: string,
  visit: (page: Page) => Promise<Result>,
  workers?: number,
) {
  const context = await browser.newContext({
    viewport: { width: 1280, height: 1400 },
    serviceWorkers: 'block',
  });
  if (workers)
    await context.addInitScript(
      `Object.defineProperty(navigator, 'hardwareConcurrency', { value: ${workers} })`,
    );
  const page = await context.newPage();
  page.setDefaultTimeout(120_000);
  await page.goto(url);
  const result = await visit(page);
  await context.close();
  return result;
}

/** The browser reports a task only if it takes over 50 ms. */
export async function judgeLongTasks(
  bench: Bench,
  page: Page,
  name: string,
  during: () => Promise<unknown>,
) {
  await page.evaluate(`{ const found = (window.longTasks = []);
    new PerformanceObserver((list) => found.push(...list.getEntries().map((task) => task.duration))).observe({ type: 'longtask' }); }`);
  await during();
  await page.waitForTimeout(200);
  const tasks = await page.evaluate<number[]>('longTasks');
  bench.judge(`Tasks over 50 ms ${name}`, count(tasks.length), 'lower', {
    target: 0,
    needsIdle: true,
  });
  if (tasks.length > 0) bench.show('  the longest', Math.max(...tasks), 'ms');
}

/** Long tasks at full speed, then frames a second with the page's processor slowed four times. */
export async function judgeMotion(
  bench: Bench,
  page: Page,
  name: string,
  during: () => Promise<unknown>,
  prepare?: () => Promise<unknown>,
) {
  await prepare?.();
  await judgeLongTasks(bench, page, name, during);
  await prepare?.();
  const session = await page.context().newCDPSession(page);
  await session.send('Emulation.setCPUThrottlingRate', { rate: 4 });
  await page.evaluate(`{ const drawn = (window.drawn = { frames: 0, since: performance.now() });
    requestAnimationFrame(function note() { drawn.frames++; if (window.drawn === drawn) requestAnimationFrame(note); }); }`);
  await during();
  const rate = await page.evaluate<number>(`{ const { frames, since } = drawn;
    window.drawn = null; (1000 * frames) / (performance.now() - since) }`);
  await session.send('Emulation.setCPUThrottlingRate', { rate: 1 });
  await session.detach();
  bench.judge(`Frames a second, slowed 4×, ${name}`, fixed(rate, 5), 'higher', {
    target: 50,
    needsIdle: true,
  });
}

/** A time by the clock, which is compared only on the machine that recorded it. */
export function judgeWait(bench: Bench, name: string, times: number[], target: number) {
  bench.judge(name, ratioTo(times, 1), 'lower', { unit: 'ms', target, needsIdle: true });
}
