// Draws public/icon.svg at the sizes that installing the app needs.
import { readFileSync } from 'node:fs';
import { chromium } from '@playwright/test';
import { findBrowser } from './find-browser';

const browser = await chromium.launch({ executablePath: findBrowser() });
for (const size of [192, 512]) {
  const page = await browser.newPage({ viewport: { width: size, height: size } });
  await page.setContent(
    `<body style="margin: 0; display: grid">${readFileSync('public/icon.svg', 'utf8')}`,
  );
  await page.screenshot({ path: `public/icon-${size}.png`, omitBackground: true });
}
await browser.close();
