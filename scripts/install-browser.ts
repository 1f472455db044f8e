import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { findBrowser } from './find-browser';

const canUseApt = process.getuid?.() === 0 && existsSync('/usr/bin/apt-get');
const installers = [
  ...(canUseApt ? ['apt-get update -qq && apt-get install -y -qq chromium'] : []),
  'playwright install chromium',
];

for (const command of installers) {
  if (findBrowser()) break;
  console.log(`Installing Chromium: ${command}`);
  const env = { ...process.env, DEBIAN_FRONTEND: 'noninteractive' };
  spawnSync(command, { shell: true, stdio: 'inherit', env });
}

if (!findBrowser()) {
  console.error('Chromium could not be installed. Install it, or set CHROMIUM_PATH to one.');
  process.exit(1);
}
