import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { chromium, type Browser } from '@playwright/test';
import { findBrowser } from '../../../../scripts/find-browser';
import { range, sum } from '../../../../src/core/arrays';
import { applyKey, randomKey } from '../../../../src/core/decode/ciphers/substitution/key';
import { createRandom } from '../../../../src/core/random';
import { english } from '../../../support/english';
import { SENTENCES } from '../../../support/sentences';
import { staticHost } from '../../../support/static-host';
import type { Bench } from '../../harness/bench';
import { fixed, peakMemory, ratio } from '../../harness/measurement';
import { longCiphertext } from '../../texts/puzzles';
import { benchAccess } from './access';
import { benchDrags } from './drags';
import { benchLearn } from './learn';
import { FINAL_ANSWER, judgeLongTasks, judgeMotion, judgeWait, withPage } from './page';
import { benchQuickAnswers } from './quick-answers';
import { largestWorkerMegabytes } from './worker-memory';

const OPENING_ANSWER =
  'When the fog finally lifted, the climbers saw that they had been walking along the ridge all morning.';

/** Opens the app cold at 20 Mbit/s. Gives the time to its first answer, and the scripts that it fetched. */
async function coldLoad(browser: Browser) {
  const host = await staticHost({ megabits: 20 });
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

async function benchColdLoad(bench: Bench, browser: Browser) {
  const loads = [];
  for (const _ of range(3)) loads.push(await coldLoad(browser));
  const [times, { scripts }] = [loads.map(({ ms }) => ms), loads.at(-1)];
  judgeWait(bench, 'Cold load to the first answer at 20 Mbit/s', times, 1_470);
  const bytes = sum(scripts.map((path) => gzipSync(readFileSync(`dist/app/${path}`)).length));
  bench.judge(
    'Gzipped JavaScript for the first view, workers included',
    fixed(bytes / 1000, 10),
    'lower',
    { unit: 'kB', target: 250 },
  );
}

async function benchResponsiveness(bench: Bench, browser: Browser, url: string) {
  await withPage(browser, `${url}#/decode?v=2&steps=100000000`, async (page) => {
    await page.waitForSelector(FINAL_ANSWER);
    await judgeMotion(bench, page, 'while chains stream', () => page.waitForTimeout(5_000));
    await page.getByText('Speed, rules').click();
    await page.getByLabel('Speed').selectOption('flat-out');
    await judgeMotion(bench, page, 'while they run flat out', () => page.waitForTimeout(5_000));
  });
}

async function benchSeeds(bench: Bench, browser: Browser, url: string) {
  const timeWith = (workers: number) =>
    withPage(
      browser,
      `${url}#/decode?v=2&pace=flat-out`,
      async (page) => {
        await page.waitForSelector(FINAL_ANSWER);
        let ms = 0;
        await judgeLongTasks(bench, page, `during 200 seeds on ${workers}`, async () => {
          const started = performance.now();
          await page.getByRole('button', { name: 'Run 200 seeds' }).click();
          await page.waitForFunction(() => document.querySelector('[data-seeds="200"]'), null, {
            polling: 50,
          });
          ms = performance.now() - started;
        });
        return ms;
      },
      workers,
    );
  const [one, two] = [await timeWith(1), await timeWith(2)];
  bench.judge('200 seeds: speed on two workers, against one', ratio([one], [two]), 'higher', {
    target: 1.6,
    needsIdle: true,
  });
}

async function benchMemory(bench: Bench, browser: Browser, url: string) {
  await withPage(browser, url, async (page) => {
    let peak = 0;
    const spaced = longCiphertext(await english('quick'), 100_000);
    for (const text of [
      undefined,
      ...Object.values(SENTENCES).map((sentence) =>
        applyKey(sentence, randomKey(createRandom(1, sentence))),
      ),
      spaced,
      spaced.replace(/\W/g, ''),
      spaced.replace(/\W/g, '').slice(0, 40),
    ]) {
      if (text) await page.getByRole('textbox', { name: 'Message' }).fill(text);
      do peak = Math.max(peak, await largestWorkerMegabytes(browser));
      while (!(await page.locator(FINAL_ANSWER).count()));
    }
    const terms = { unit: 'MB', target: 200 };
    bench.judge(
      'The solver’s worker at its largest, over seven languages',
      peakMemory(peak),
      'lower',
      { ...terms, needsIdle: true },
    );
    const kept = await largestWorkerMegabytes(browser, { collectsGarbage: true });
    bench.judge(
      'The solver’s worker, once its garbage is collected',
      peakMemory(kept),
      'lower',
      terms,
    );
  });
}

async function benchRestarts(bench: Bench, browser: Browser, url: string) {
  const restarts = 200;
  await withPage(browser, url, async (page) => {
    await page.waitForSelector(FINAL_ANSWER);
    const session = await page.context().newCDPSession(page);
    async function afterRestarts(count: number) {
      for (const i of range(count)) {
        await page.getByLabel('Seed', { exact: true }).fill(String(1_000 * count + i));
        await page.getByTestId('chain-text').waitFor();
      }
      await page.getByRole('button', { name: 'Reset' }).click();
      await page.waitForTimeout(500);
      await session.send('HeapProfiler.collectGarbage');
      return {
        heap: (await session.send('Runtime.getHeapUsage')).usedSize / 1e6,
        workers: page.workers().length,
      };
    }
    const [before, after] = [await afterRestarts(restarts / 2), await afterRestarts(restarts)];
    bench.judge(
      `Heap growth over ${restarts} restarts`,
      fixed(after.heap - before.heap, 1),
      'lower',
      { unit: 'MB', target: 1 },
    );
    bench.judge(
      `Workers gained over ${restarts} restarts`,
      fixed(after.workers - before.workers),
      'lower',
      { target: 0, needsIdle: true },
    );
  });
}

export default async function benchBrowser(bench: Bench) {
  const browser = await chromium.launch({ executablePath: findBrowser() });
  const { url, stop } = await staticHost();
  try {
    await benchColdLoad(bench, browser);
    await benchQuickAnswers(bench, browser);
    for (const measure of [
      benchAccess,
      benchResponsiveness,
      benchDrags,
      benchLearn,
      benchSeeds,
      benchMemory,
      benchRestarts,
    ])
      await measure(bench, browser, url);
  } finally {
    stop();
    await browser.close();
  }
}
