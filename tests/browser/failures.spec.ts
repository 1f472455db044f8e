import { STALL_MS } from '../../src/worker/files/download';
import { OVERDUE_MS } from '../../src/worker/retry-offer';
import { staticHost } from '../support/static-host';
import {
  alertWith,
  button,
  CIPHERTEXT,
  DECODE,
  expect,
  finalAnswer,
  messageBox,
  NEEDS_FULL_MODEL,
  numberIn,
  retryAll,
  SENTENCE,
  test,
  withMotion,
} from './app';

test('a worker that throws, or dies silently, gives a message and a working retry', async ({
  page,
}) => {
  await withMotion(page);
  await page.goto('./#/decode?steps=100000000&pace=slow');
  for (const death of ['() => { throw new Error("on purpose"); }', 'close']) {
    await finalAnswer(page).waitFor();
    for (const worker of page.workers()) await worker.evaluate(`setTimeout(${death})`);
    await expect(alertWith(page, 'stopped unexpectedly')).toBeVisible();
    await button(page, 'Retry').click();
    await expect(page.getByRole('alert')).toHaveCount(0);
    await expect.poll(() => numberIn(page, 'chain-text', 'data-step')).toBeGreaterThan(0);
  }
});

test('a failed download says so, keeps the first answer, and can be retried', async ({ page }) => {
  let isDown = true;
  const host = await staticHost({
    megabits: 60,
    rewrite: (path, file) => (isDown && path.includes('en-full-') ? null : file),
  });
  await page.goto(host.url + NEEDS_FULL_MODEL.link);
  await expect(alertWith(page, 'could not be downloaded')).toBeVisible();
  await expect(page.getByTestId('best-answer')).toHaveText(NEEDS_FULL_MODEL.plain);
  isDown = false;
  await button(page, 'Retry').click();
  await expect(page.getByRole('progressbar')).toBeVisible();
  await expect(finalAnswer(page)).toBeVisible();
  await expect(page.getByRole('alert')).toHaveCount(0);
  host.stop();
});

test('the answer and the chains do without the chart’s code, and its absence is explained', async ({
  page,
}) => {
  const host = await staticHost({ rewrite: (path, file) => (/\/Chart-/.test(path) ? null : file) });
  await page.goto(`${host.url}#/decode?v=2&steps=500`);
  await expect(finalAnswer(page)).toContainText('When the fog finally lifted');
  await expect(page.getByTestId('chain-text')).toHaveAttribute('data-step', '500');
  await expect(alertWith(page, 'The chart could not be downloaded')).toBeVisible();
  host.stop();
});

const never = new Promise(() => {});
const expectNumber = (page, testId, attribute) =>
  expect.poll(() => numberIn(page, testId, attribute)).toBeGreaterThan(-Infinity);

/** For each view, a link that carries input, and the sign that the view is working on that input. */
const VIEWS = {
  decode: {
    link: `${DECODE}&text=${encodeURIComponent(CIPHERTEXT)}`,
    async works(page) {
      await expect(finalAnswer(page)).toHaveText(SENTENCE);
      await expect(messageBox(page)).toHaveValue(CIPHERTEXT);
      await expectNumber(page, 'chain-text', 'data-step');
    },
  },
  ridge: {
    link: '#/ridge?v=2&data=longley',
    works: (page) => expectNumber(page, 'ridge-intercept', 'data-value'),
  },
  optimizers: {
    link: '#/optimizers?data=longley',
    works: (page) => expectNumber(page, 'optimizer-bfgs', 'data-evaluations'),
  },
};

// A trouble is a refusal, or the byte at which the file stalls.
for (const [view, file, trouble, message] of [
  ['decode', 'model/en-quick', 0, 'the connection stalled'],
  ['decode', 'assets/referee', 'refused', 'could not be downloaded'],
  ['ridge', 'data/longley', 'refused', 'example could not be downloaded'],
  ['ridge', 'assets/RidgePage', 'refused', 'could not be downloaded'],
  ['optimizers', 'data/longley', 1, 'the connection stalled'],
  ['optimizers', 'assets/entry', 'refused', 'could not be downloaded'],
  ['optimizers', 'assets/OptimizersPage', 0, 'taking a long time'],
]) {
  const fate = trouble === 'refused' ? 'is refused' : `stalls at byte ${trouble}`;
  test(`${view} says so and recovers when ${file} ${fate}`, async ({ page }) => {
    let isDown = true;
    let [stall, resume] = [never, () => {}];
    const isHit = (path) => isDown && path.startsWith(file);
    const host = await staticHost({
      rewrite: (path, body) => (isHit(path) && trouble === 'refused' ? null : body),
      hold: (path, at) => isHit(path) && at >= trouble && stall,
    });
    await page.clock.install();
    await page.goto(host.url + VIEWS[view].link);
    await expect.poll(() => host.requests.some(isHit)).toBe(true);
    // A worker that starts late begins its own wait, so the clock may have to jump again.
    await expect(async () => {
      if (trouble !== 'refused') {
        await page.waitForTimeout(1_000);
        // What is stalled by now stays so. Only requests made after the jump recover with the host.
        stall = new Promise((resolve) => (resume = resolve));
        await page.clock.fastForward(message.includes('stalled') ? STALL_MS : OVERDUE_MS);
      }
      await expect(alertWith(page, message).first()).toBeVisible({ timeout: 5_000 });
    }).toPass({ timeout: 30_000 });
    isDown = false;
    resume();
    await retryAll(page);
    await VIEWS[view].works(page);
    await expect(page.getByRole('alert')).toHaveCount(0);
    host.stop();
  });
}

test('a slow script is not cut short, and its notice goes when it comes', async ({ page }) => {
  let arrive;
  const arrival = new Promise((resolve) => (arrive = resolve));
  const host = await staticHost({ hold: (path) => path.startsWith('assets/entry') && arrival });
  await page.clock.install();
  await page.goto(host.url + VIEWS.ridge.link);
  await expect.poll(() => host.requests.join()).toContain('assets/entry');
  await page.clock.fastForward(OVERDUE_MS);
  await expect(alertWith(page, 'taking a long time')).toBeVisible();
  arrive();
  await VIEWS.ridge.works(page);
  await expect(page.getByRole('alert')).toHaveCount(0);
  host.stop();
});
