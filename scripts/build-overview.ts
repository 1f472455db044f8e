// Photographs each page as it opens, for the README. Needs `npm run build` first.
import { chromium } from '@playwright/test';
import { preview } from 'vite';
import { findBrowser } from './find-browser';

/** Each address, and how long its run is left to play, in milliseconds. */
const PAGES: [string, number][] = [
  ['#/decode', 6_000],
  ['#/ridge?v=2&data=curve&lambda=0.01', 2_000],
  ['#/optimizers', 9_000],
  ['#/learn/proposals', 6_000],
];

const server = await preview({ logLevel: 'silent' });
const browser = await chromium.launch({ executablePath: findBrowser() });
const pictures: string[] = [];
for (const [address, wait] of PAGES) {
  const page = await browser.newPage({ viewport: { width: 1240, height: 768 } });
  await page.goto(server.resolvedUrls?.local[0] + address);
  await page.locator('figure').first().waitFor();
  await page.waitForTimeout(wait);
  pictures.push(
    `<img src="data:image/png;base64,${(await page.screenshot()).toString('base64')}">`,
  );
  await page.close();
}

const sheet = await browser.newPage({ viewport: { width: 1700, height: 100 } });
await sheet.setContent(
  `<style>img { width: 100%; border: 1px solid #ccc; box-sizing: border-box }</style>
  <body style="display: grid; grid-template-columns: 1fr 1fr; gap: 8px">${pictures.join('')}`,
);
await sheet.screenshot({ path: 'docs/overview.png', fullPage: true });
await browser.close();
await server.close();
