import { defineConfig } from '@playwright/test';
import { findTestBrowser } from './scripts/find-browser';

export default defineConfig({
  testDir: 'tests/browser',
  testMatch: '*.spec.ts',
  fullyParallel: true,
  workers: '100%',
  timeout: 120_000,
  expect: { timeout: 30_000 },
  forbidOnly: Boolean(process.env.CI),
  reporter: 'list',
  use: {
    serviceWorkers: 'block',
    permissions: ['clipboard-read', 'clipboard-write'],
    viewport: { width: 1280, height: 900 },
    launchOptions: { executablePath: findTestBrowser(), args: ['--disable-gpu'] },
  },
});
