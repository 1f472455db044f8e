import { defineConfig } from '@playwright/test';
import { findTestBrowser } from './scripts/find-browser';

const UPDATES = 'update.spec.ts';

export default defineConfig({
  testDir: 'tests/browser',
  testMatch: '*.spec.ts',
  fullyParallel: true,
  workers: '100%',
  timeout: 120_000,
  expect: { timeout: 30_000 },
  forbidOnly: Boolean(process.env.CI),
  reporter: [['list'], ['./scripts/forbid-skips.ts']],
  // The updates go first, as they begin with a long build that would leave the other cores idle.
  projects: [
    { name: 'updates', testMatch: UPDATES },
    { name: 'app', testIgnore: UPDATES },
  ],
  use: {
    // Races and timelines go straight to their end. A test that watches them calls `withMotion`.
    contextOptions: { reducedMotion: 'reduce' },
    serviceWorkers: 'block',
    permissions: ['clipboard-read', 'clipboard-write'],
    viewport: { width: 1280, height: 900 },
    launchOptions: { executablePath: findTestBrowser(), args: ['--disable-gpu'] },
  },
});
