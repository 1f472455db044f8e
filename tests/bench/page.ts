import type { Browser, Page } from '@playwright/test';
import { report } from './report';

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
export async function reportLongTasks(page: Page, name: string, during: () => Promise<unknown>) {
  await page.evaluate(`{ const found = (window.longTasks = []);
    new PerformanceObserver((list) => found.push(...list.getEntries().map((task) => task.duration))).observe({ type: 'longtask' }); }`);
  await during();
  await page.waitForTimeout(200);
  const tasks = await page.evaluate<number[]>('longTasks');
  report(
    `Tasks over 50 ms ${name}${tasks.length > 0 ? ` (longest ${Math.max(...tasks)})` : ''}`,
    tasks.length,
    '',
    ['≤', 0],
  );
}
