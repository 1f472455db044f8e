import { mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect } from '@playwright/test';
import { launch, type LaunchOptions } from 'puppeteer-core';
import { findFirefox, findTestBrowser } from '../../scripts/find-browser';
import { WINDOW, type Tab } from './tab';

/** Firefox makes an empty file at once, and moves the finished download over it. */
async function takeFileFrom(folder: string) {
  const finished = () =>
    readdirSync(folder)
      .map((name) => join(folder, name))
      .find((path) => !path.endsWith('.part') && readFileSync(path).length > 0);
  await expect.poll(finished).toBeDefined();
  const path = finished();
  const bytes = readFileSync(path);
  rmSync(path);
  return bytes;
}

async function openTab(optionsFor: (downloads: string) => LaunchOptions): Promise<Tab> {
  const downloads = mkdtempSync(join(tmpdir(), 'ridgewalk-'));
  const browser = await launch({ defaultViewport: WINDOW, timeout: 0, ...optionsFor(downloads) });
  const page = await browser.newPage();
  page.setDefaultTimeout(0);
  return {
    open: (url) => page.goto(url),
    reload: () => page.reload(),
    run: (script, argument) => page.evaluate(script, argument),
    click: (selector) => page.click(selector),
    async pressWithControl(key) {
      await page.keyboard.down('Control');
      await page.keyboard.press(key);
      await page.keyboard.up('Control');
    },
    async drag(from, to) {
      await page.mouse.move(from.x, from.y);
      await page.mouse.down();
      await page.mouse.move(to.x, to.y, { steps: 10 });
      await page.mouse.up();
    },
    chooseFile: async (selector, path) => (await page.$(selector)).uploadFile(path),
    save: (selector) => page.click(selector).then(() => takeFileFrom(downloads)),
    close: () => browser.close().finally(() => rmSync(downloads, { recursive: true })),
  };
}

export const openChromium = () =>
  openTab((downloadPath) => ({
    executablePath: findTestBrowser(),
    // As in Playwright: the sandbox cannot start under root.
    args: ['--no-sandbox'],
    downloadBehavior: { policy: 'allow', downloadPath },
  }));

/** Playwright needs a Firefox of its own making; Puppeteer drives the one that people use. */
export const openFirefox = () =>
  openTab((downloads) => ({
    browser: 'firefox',
    executablePath: findFirefox(),
    extraPrefsFirefox: {
      'browser.download.folderList': 2,
      'browser.download.dir': downloads,
      'browser.download.alwaysOpenPanel': false,
    },
  }));
