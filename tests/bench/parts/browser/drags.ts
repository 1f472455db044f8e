import type { Browser, Locator, Page } from '@playwright/test';
import { range } from '../../../../src/core/arrays';
import { createRandom } from '../../../../src/core/random';
import type { Bench } from '../../harness/bench';
import { judgeLongTasks, judgeMotion, judgeWait, withPage } from './page';

/** From `handle` to the right of `track` and back. */
async function judgeDrag(bench: Bench, page: Page, name: string, track: Locator, handle = track) {
  async function drag() {
    const [{ x, y, width, height }, from] = [await track.boundingBox(), await handle.boundingBox()];
    await page.mouse.move(from.x + from.width / 2, from.y + from.height / 2);
    await page.mouse.down();
    for (const along of [0.95, 0.05])
      await page.mouse.move(x + along * width, y + height / 2, { steps: 80 });
    await page.mouse.up();
  }
  await judgeMotion(bench, page, name, drag, () => page.waitForTimeout(1_500));
}

/** The timeline plays as a page opens, so each measurement opens it anew. */
const judgePlay = (bench: Bench, browser: Browser, name: string, url: string) =>
  withPage(browser, url, (page) =>
    judgeMotion(
      bench,
      page,
      name,
      () => page.waitForTimeout(4_000),
      async () => {
        await page.goto('about:blank');
        await page.goto(url);
        await page.waitForTimeout(2_000);
      },
    ),
  );

const slider = (page: Page, name = 'Lambda') => page.getByRole('slider', { name });

export async function benchDrags(bench: Bench, browser: Browser, url: string) {
  const random = createRandom(1, 'table');
  const lines = range(100_001).map((row) =>
    range(21)
      .map((column) => (row ? random().toFixed(5) : `c${column}`))
      .join(),
  );
  for (const penalty of ['ridge', 'lasso']) {
    await withPage(browser, `${url}#/ridge?v=2&penalty=${penalty}`, async (page) => {
      await judgeDrag(bench, page, `while λ is dragged, ${penalty}`, slider(page));
      await page.getByLabel('Open your table').setInputFiles({
        name: 'large.csv',
        mimeType: 'text/csv',
        buffer: Buffer.from(lines.join('\n')),
      });
      await page.getByText('of 100,000 rows are drawn').waitFor();
      await judgeDrag(bench, page, `with 100,000 rows, ${penalty}`, slider(page));
    });
  }
  await withPage(browser, `${url}#/ridge`, (page) =>
    judgeDrag(bench, page, 'while the noise is dragged', slider(page, 'Noise')),
  );
  await withPage(browser, `${url}#/optimizers?v=2&problem=ridge&data=chapter&lambda=1`, (page) =>
    judgeDrag(bench, page, 'while λ moves the optimizers', slider(page)),
  );
  await withPage(browser, `${url}#/optimizers`, async (page) => {
    await judgeDrag(
      bench,
      page,
      'while the start is dragged',
      page.getByTestId('map').first(),
      page.getByTestId('start').first(),
    );
    for (const name of ['Momentum: momentum', 'Iteration'])
      await judgeDrag(bench, page, `while “${name}” is dragged`, slider(page, name));
  });
  await judgePlay(bench, browser, 'while the timeline plays', `${url}#/optimizers`);
  await judgePlay(
    bench,
    browser,
    'while an enlarged map plays',
    `${url}#/optimizers?v=2&focus=nelder-mead`,
  );
  await withPage(browser, `${url}#/optimizers?problem=himmelblau`, async (page) => {
    await page.waitForTimeout(1_500);
    let ms = 0;
    await judgeLongTasks(bench, page, 'while many starts run', async () => {
      await page.getByRole('button', { name: 'Was it luck' }).click();
      const started = performance.now();
      await page.waitForFunction(() => document.querySelector('[data-testid=many-starts]'), null, {
        polling: 50,
      });
      ms = performance.now() - started;
    });
    judgeWait(bench, '40 × 40 starts for five methods on Himmelblau', [ms], 2_000);
  });
  await withPage(browser, `${url}#/optimizers?problem=absolute`, async (page) => {
    await page.waitForTimeout(1_500);
    await page.getByRole('button', { name: 'Was it luck' }).click();
    const started = performance.now();
    await page.getByText(/\d of [\d,]+ runs/).waitFor();
    judgeWait(
      bench,
      'The first picture of many starts on Absolute error',
      [performance.now() - started],
      2_000,
    );
  });
}
