import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { chromium, type Browser } from '@playwright/test';
import { findBrowser } from '../../scripts/find-browser';
import { range, sum } from '../../src/core/arrays';
import { applyKey, randomKey } from '../../src/core/cipher/key';
import { createRandom } from '../../src/core/random';
import { OPENING_MESSAGE } from '../../src/state/messages';
import { english } from '../support/english';
import { SENTENCES } from '../support/sentences';
import { staticHost } from '../support/static-host';
import { benchDrags } from './drags';
import { reportLongTasks, withPage } from './page';
import { median, report } from './report';
import { longCiphertext } from './solver';
import { largestWorkerMegabytes } from './worker-memory';

const FINAL_ANSWER = '[data-testid=best-answer][data-status=final]';

async function benchColdLoad(browser: Browser) {
  const times = [];
  let scripts = [];
  for (const _ of range(3)) {
    const host = await staticHost({ megabits: 20 });
    await withPage(browser, host.url, async (page) => {
      await page.waitForFunction(
        (plain) => document.querySelector('[data-testid=best-answer]')?.textContent === plain,
        OPENING_MESSAGE.plain,
      );
      times.push(await page.evaluate('performance.now()'));
      await page.getByTestId('chain-text').waitFor();
      scripts = [...new Set(host.requests.filter((path) => path.endsWith('.js')))];
    });
    host.stop();
  }
  report('Cold load to the first answer at 20 Mbit/s', median(times), 'ms', ['≤', 1_500]);
  const bytes = sum(scripts.map((path) => gzipSync(readFileSync(`dist/app/${path}`)).length));
  report('Gzipped JavaScript for the first view, workers included', bytes / 1000, 'kB', ['≤', 250]);
}

async function benchResponsiveness(browser: Browser, url: string) {
  await withPage(browser, `${url}#/decode?v=2&steps=100000000`, async (page) => {
    await page.waitForSelector(FINAL_ANSWER);
    await reportLongTasks(page, 'while chains stream', () => page.waitForTimeout(5_000));
    await page.getByLabel('Speed').selectOption('flat-out');
    await reportLongTasks(page, 'while they run flat out', () => page.waitForTimeout(5_000));
  });
}

async function benchSeeds(browser: Browser, url: string) {
  const timeWith = (workers: number) =>
    withPage(
      browser,
      `${url}#/decode?v=2&pace=flat-out`,
      async (page) => {
        await page.waitForSelector(FINAL_ANSWER);
        let ms = 0;
        await reportLongTasks(page, `during 200 seeds on ${workers}`, async () => {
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
  report(`200 seeds on two workers (${Math.round(two)} ms), against one`, one / two, '×', [
    '≥',
    1.6,
  ]);
}

async function benchMemory(browser: Browser, url: string) {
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
    report('The solver’s worker at its largest, over seven languages', peak, 'MB', ['≤', 200]);
    const kept = await largestWorkerMegabytes(browser, { collectsGarbage: true });
    report('  and afterwards, once its garbage is collected', kept, 'MB', ['≤', 200]);
  });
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
    const [before, after] = [await afterRestarts(100), await afterRestarts(200)];
    report(
      `Heap growth over 200 restarts (from ${before.heap.toFixed(1)} MB)`,
      after.heap - before.heap,
      'MB',
      ['≤', 1],
    );
    report(
      `Workers gained over 200 restarts (from ${before.workers})`,
      after.workers - before.workers,
      '',
      ['≤', 0],
    );
  });
}

export async function benchBrowser() {
  const browser = await chromium.launch({ executablePath: findBrowser() });
  const { url, stop } = await staticHost();
  try {
    await benchColdLoad(browser);
    for (const bench of [benchResponsiveness, benchDrags, benchSeeds, benchMemory])
      await bench(browser, url);
  } finally {
    stop();
    await browser.close();
  }
}
