// Photographs one real race at several steps, for the README. Needs `npm run build` first.
import { chromium } from '@playwright/test';
import { preview } from 'vite';
import { findBrowser } from './find-browser';

const STEPS = [0, 1_500, 2_300, 5_000, 20_000];

const server = await preview({ logLevel: 'silent' });
const browser = await chromium.launch({ executablePath: findBrowser() });
const page = await browser.newPage({ viewport: { width: 1240, height: 800 } });
await page.goto(server.resolvedUrls?.local[0] ?? '');
const chain = page.getByTestId('chain-text');
await chain.waitFor();
await page.getByRole('button', { name: 'Reset' }).click();

const frames: string[] = [];
async function photograph(label: string, selector: string): Promise<void> {
  const picture = (await page.locator(selector).screenshot()).toString('base64');
  frames.push(`<p>${label}</p><img src="data:image/png;base64,${picture}">`);
}

for (const step of STEPS) {
  if (step > 0) {
    await page.getByRole('button', { name: 'Play', exact: true }).click();
    await page.waitForFunction((wanted) => {
      const reached = document.querySelector<HTMLElement>('[data-step]')?.dataset.step;
      if (Number(reached) < wanted) return false;
      document.querySelector<HTMLElement>('.race-controls .primary')?.click();
      return true;
    }, step);
  }
  await page.waitForTimeout(300);
  const reached = Number(await chain.getAttribute('data-step'));
  await photograph(`Step<br>${reached.toLocaleString('en-US')}`, '.chains');
}
await page.getByRole('button', { name: 'Play', exact: true }).click();
await page.getByTestId('score-contrast').waitFor();
await photograph('', '.race .plot');

const sheet = await browser.newPage({ viewport: { width: 1260, height: 100 } });
await sheet.setContent(
  `<body style="display: grid; grid-template-columns: 1fr auto; gap: 8px; align-items: center;
    background: #fcfbf8; font: 600 15px sans-serif">${frames.join('')}`,
);
await sheet.screenshot({ path: 'docs/race.png', fullPage: true });
await browser.close();
await server.close();
