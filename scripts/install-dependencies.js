// Plain JavaScript, because it runs before anything is installed.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';

/** @typedef {Record<string, { version: string, optional?: boolean }>} Packages */

/** @type {(lockFile: string) => Packages} */
const packagesIn = (lockFile) =>
  existsSync(lockFile) ? JSON.parse(readFileSync(lockFile, 'utf8')).packages : {};

const installed = packagesIn('node_modules/.package-lock.json');
const upToDate = Object.entries(packagesIn('package-lock.json')).every(
  ([path, { version, optional }]) => !path || optional || installed[path]?.version === version,
);

if (!upToDate) {
  // `npm install -g <git url>` passes its own location down, which would misplace this install.
  const env = Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !/^npm_config_(global|location)$/i.test(name)),
  );
  const install = spawnSync('npm ci --ignore-scripts --include=dev', {
    shell: true,
    stdio: 'inherit',
    env,
  });
  process.exit(install.status ?? 1);
}
