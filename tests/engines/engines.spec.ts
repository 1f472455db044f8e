import { writeFileSync } from 'node:fs';
import { expect, test } from '@playwright/test';
import { serve } from '../support/server';
import { openChromium, openFirefox } from './puppeteer-tab';
import type { Tab } from './tab';
import { openWebKit } from './webkit-tab';

const PLAIN =
  'the old lighthouse keeper walked down to the harbor every morning and watched the boats come in with the first light of the day';
const CIPHER = PLAIN.replace(
  /[a-z]/g,
  (letter) => 'qwertyuiopasdfghjklzxcvbnm'[letter.charCodeAt(0) - 97],
);
const STEPS = 30_000;
const RACES = ['chapter', 'context'].map(
  (score) =>
    `#/decode?v=2&text=${encodeURIComponent(CIPHER)}&score=${score}&seed=7&steps=${STEPS}&rules=cipher,text&pace=flat-out`,
);
const MESSAGE_BOX = 'main textarea';
const SLIDER = '[aria-label=Lambda]';
const hook = (name) => `[data-testid=${name}]`;

/** An element's text, value and data attributes; nothing while it is absent. */
const read = (tab: Tab, selector: string) =>
  tab.run((css) => {
    const element = document.querySelector(css);
    return element ? { ...element.dataset, text: element.value ?? element.textContent } : {};
  }, selector);
const watch = (tab: Tab, selector: string) => expect.poll(() => read(tab, selector));
const numberIn = async (tab: Tab, name: string, field = 'value') =>
  Number((await read(tab, hook(name)))[field]);
const appears = (tab: Tab, selector: string) => watch(tab, selector).toHaveProperty('text');
const expectSlope = (tab: Tab, slope: number) =>
  expect.poll(() => numberIn(tab, 'ridge-slope')).toBeCloseTo(slope, 8);

let server;

/** Loads the page afresh, even where only the part after the # differs. */
async function visit(tab: Tab, link: string) {
  await tab.open('about:blank');
  await tab.open(server.url + link);
}

/** Through the real clipboard, by copying from a box that is there for a moment. */
async function paste(tab: Tab, selector: string, text: string) {
  await tab.click(selector);
  await tab.run((value) => {
    const box = Object.assign(document.createElement('textarea'), { id: 'source', value });
    document.body.appendChild(box).focus();
    box.select();
  }, text);
  await tab.pressWithControl('c');
  await tab.run(() => document.getElementById('source').remove());
  await tab.click(selector);
  await tab.pressWithControl('a');
  await tab.pressWithControl('v');
}

async function raceAt(tab: Tab, link: string) {
  await visit(tab, link);
  const chains = [];
  for (const chain of [hook('chain-cipher'), hook('chain-text')]) {
    await watch(tab, chain).toMatchObject({ step: String(STEPS) });
    const { text, logp, step } = await read(tab, chain);
    chains.push({ text, logp, step });
  }
  return chains;
}

test.beforeAll(async () => void (server = await serve()));
test.afterAll(() => server.stop());

for (const [engine, openTab] of Object.entries({ Firefox: openFirefox, WebKit: openWebKit }))
  test.describe(engine, () => {
    // The engines run side by side, and each takes its tests in turn, in one browser.
    test.describe.configure({ mode: 'default' });
    let tab: Tab;
    test.beforeAll(async () => void (tab = await openTab()));
    test.afterAll(() => tab?.close());

    test('a pasted message is solved and raced, and is there on the next visit', async () => {
      await visit(tab, '#/decode?v=2&steps=500');
      await appears(tab, MESSAGE_BOX);
      await paste(tab, MESSAGE_BOX, CIPHER);
      await watch(tab, hook('best-answer')).toMatchObject({ text: PLAIN, status: 'final' });
      await watch(tab, 'main').toMatchObject({ text: expect.not.stringContaining('Loading') });
      await expect.poll(() => numberIn(tab, 'chain-text', 'step')).toBeGreaterThan(0);
      await appears(tab, `${hook('trace-plot')} svg path`);
      for (const comeBack of [() => tab.reload(), () => visit(tab, '')]) {
        await comeBack();
        await watch(tab, MESSAGE_BOX).toMatchObject({ text: CIPHER });
        await watch(tab, hook('best-answer')).toMatchObject({ text: PLAIN, status: 'final' });
      }
    });

    test("a link gives Chromium's race, under both scores", async () => {
      const chromium = await openChromium();
      try {
        for (const link of RACES)
          expect(await raceAt(tab, link)).toEqual(await raceAt(chromium, link));
      } finally {
        await chromium.close();
      }
    });

    test('a table is opened, fitted as λ is dragged, exported and kept', async () => {
      const path = test.info().outputPath('mine.csv');
      writeFileSync(path, 'dose,y\n1,3\n2,6\n3,9\n4,12\n');
      await visit(tab, '#/ridge?lambda=0');
      await appears(tab, hook('ridge-slope'));
      await tab.chooseFile('main input[type=file]', path);
      await watch(tab, 'main').toMatchObject({ text: expect.stringContaining('dose') });

      await appears(tab, SLIDER);
      const [from, to] = await tab.run((css) => {
        const slider = document.querySelector(css);
        slider.scrollIntoView({ block: 'center', behavior: 'instant' });
        const { x, y, width, height } = slider.getBoundingClientRect();
        return [8, width * 0.7].map((along) => ({
          x: Math.round(x + along),
          y: Math.round(y + height / 2),
        }));
      }, SLIDER);
      await tab.drag(from, to);
      await expect.poll(() => numberIn(tab, 'ridge-slope')).toBeLessThan(2.9);
      const lambdaInAddress = () =>
        tab.run(() => Number(new URLSearchParams(location.hash.split('?')[1]).get('lambda')));
      // Sxy / (Sxx + λ · variance), as a new table is standardized.
      const exactSlope = async () => 15 / (5 + 1.25 * (await lambdaInAddress()));
      await expect
        .poll(async () => (await numberIn(tab, 'ridge-slope')) - (await exactSlope()))
        .toBeCloseTo(0, 8);
      const slope = await exactSlope();

      const csv = String(await tab.save('[aria-label="Save as CSV: Coefficients"]'));
      expect(Number(/^dose,([^,\s]+)/m.exec(csv)[1])).toBeCloseTo(slope, 8);
      const png = await tab.save('[aria-label^="Save as PNG"]');
      expect(png.toString('latin1', 1, 4)).toBe('PNG');
      expect(png.length).toBeGreaterThan(10_000);

      for (const comeBack of [() => tab.reload(), () => visit(tab, '#/ridge')]) {
        await comeBack();
        await expectSlope(tab, slope);
      }
    });

    test("the optimizers find the bottom of Rosenbrock's valley", async () => {
      await visit(tab, '#/optimizers?problem=rosenbrock');
      for (const method of ['nelder-mead', 'newton-cg-hessian', 'bfgs'])
        await expect
          .poll(() => numberIn(tab, `optimizer-${method}`, 'objective'))
          .toBeLessThan(1e-6);
    });

    test('a section of Learn runs its figure, and an embed runs its own', async () => {
      for (const link of ['#/learn/race', '#/decode?v=2&embed=1']) {
        await visit(tab, link);
        await expect.poll(() => numberIn(tab, 'chain-text', 'step')).toBeGreaterThan(0);
        await appears(tab, `${hook('trace-plot')} svg path`);
      }
    });
  });
