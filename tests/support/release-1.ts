import { execFileSync, execSync, spawnSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, mkdtempSync, renameSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';

const COMMIT = '7aa690b';
const BUILT = resolve('.cache', `release-${COMMIT}`);

export const NO_RELEASE_1 = `The first release (${COMMIT}) is not in this copy's git history.`;

export const hasRelease1 = () =>
  existsSync(BUILT) || spawnSync('git', ['cat-file', '-e', `${COMMIT}^{commit}`]).status === 0;

/** Builds the first release from git with its own lock file, once. Gives its app folder and its command. */
export function buildRelease1() {
  if (!existsSync(BUILT)) {
    const source = mkdtempSync(join(tmpdir(), 'ridgewalk-release-'));
    mkdirSync('.cache', { recursive: true });
    // Moved into place only when whole, so that an interrupted build is never used.
    const output = mkdtempSync(`${BUILT}-`);
    try {
      execFileSync('git', ['archive', '--output', join(source, 'source.tar'), COMMIT]);
      execSync('tar -xf source.tar && npm run build', { cwd: source });
      for (const part of ['dist', 'package.json'])
        cpSync(join(source, part), join(output, part), { recursive: true });
      if (!existsSync(BUILT)) renameSync(output, BUILT);
    } finally {
      for (const folder of [source, output]) rmSync(folder, { recursive: true, force: true });
    }
  }
  return { app: join(BUILT, 'dist/app'), command: join(BUILT, 'dist/cli/ridgewalk.js') };
}
