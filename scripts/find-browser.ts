import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from '@playwright/test';

export function findOnPath(...names: string[]): string | undefined {
  const folders = (process.env.PATH ?? '').split(delimiter);
  return names.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
}

/** CHROMIUM_PATH if set, else a Chromium on the PATH, else the one Playwright has downloaded. */
export const findBrowser = (): string | undefined =>
  process.env.CHROMIUM_PATH ??
  findOnPath('chromium', 'chromium-browser', 'google-chrome') ??
  [chromium.executablePath()].find(existsSync);

/** The headless shell, where there is one, builds no window around each test's page. */
export const findTestBrowser = (): string | undefined =>
  process.env.CHROMIUM_PATH ?? findOnPath('chromium-headless-shell') ?? findBrowser();

export const findFirefox = (): string | undefined => findOnPath('firefox-esr', 'firefox');
