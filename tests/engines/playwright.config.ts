import { defineConfig } from '@playwright/test';

export default defineConfig({
  timeout: 240_000,
  expect: { timeout: 60_000 },
  forbidOnly: Boolean(process.env.CI),
  reporter: [['list'], ['../../scripts/forbid-skips.ts']],
  outputDir: '../../test-results/engines',
  fullyParallel: true,
  workers: '100%',
});
