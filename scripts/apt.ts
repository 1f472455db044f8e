import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';

export const canUseApt = process.getuid?.() === 0 && existsSync('/usr/bin/apt-get');

export function installWithApt(packages: string[]): void {
  const command = `apt-get update -qq && apt-get install -y -qq --no-install-recommends ${packages.join(' ')}`;
  console.log(`Installing: ${command}`);
  const env = { ...process.env, DEBIAN_FRONTEND: 'noninteractive' };
  spawnSync(command, { shell: true, stdio: 'inherit', env });
}
