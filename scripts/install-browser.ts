import { spawnSync } from 'node:child_process';
import { canUseApt, installWithApt } from './apt';
import { findBrowser } from './find-browser';

if (!findBrowser() && canUseApt)
  installWithApt(['chromium', 'chromium-headless-shell', 'fonts-liberation']);
if (!findBrowser()) spawnSync('playwright install chromium', { shell: true, stdio: 'inherit' });

if (!findBrowser()) {
  console.error('Chromium could not be installed. Install it, or set CHROMIUM_PATH to one.');
  process.exit(1);
}
