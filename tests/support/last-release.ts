import { execFileSync, execSync, spawnSync } from 'node:child_process';
import { cpSync, existsSync, mkdtempSync, renameSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

export const LAST_RELEASE = 'ec51bea';
const BUILT = join('.cache', `app-${LAST_RELEASE}`);

export const hasLastRelease = () =>
  existsSync(BUILT) || spawnSync('git', ['cat-file', '-e', LAST_RELEASE]).status === 0;

/** Builds its app from git with its own lock file, once, and gives the folder. */
export function buildLastRelease() {
  if (existsSync(BUILT)) return BUILT;
  const source = mkdtempSync(join(tmpdir(), 'ridgewalk-release-'));
  try {
    execFileSync('git', ['archive', '--output', join(source, 'source.tar'), LAST_RELEASE]);
    execSync('tar -xf source.tar && npm run build', { cwd: source });
    // Renamed only when whole, so that an interrupted copy is never used.
    cpSync(join(source, 'dist/app'), `${BUILT}.part`, { recursive: true });
    renameSync(`${BUILT}.part`, BUILT);
  } finally {
    rmSync(source, { recursive: true, force: true });
  }
  return BUILT;
}
