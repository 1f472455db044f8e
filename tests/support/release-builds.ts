import { execFileSync, execSync, spawnSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, mkdtempSync, renameSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';

export const FIRST_RELEASE = '7aa690b';
export const SECOND_RELEASE = '3a407bb';

const folderOf = (commit: string) => resolve('.cache', `release-${commit}`);

export const releaseIsAbsent = (commit: string) =>
  `The release ${commit} is not in this copy's git history.`;

export const hasRelease = (commit: string) =>
  existsSync(folderOf(commit)) ||
  spawnSync('git', ['cat-file', '-e', `${commit}^{commit}`]).status === 0;

/** Builds a release from git with its own lock file, once. Gives its app folder and its command. */
export function buildRelease(commit: string) {
  const built = folderOf(commit);
  if (!existsSync(built)) {
    const source = mkdtempSync(join(tmpdir(), 'ridgewalk-release-'));
    mkdirSync('.cache', { recursive: true });
    // Moved into place only when whole, so that an interrupted build is never used.
    const output = mkdtempSync(`${built}-`);
    try {
      execFileSync('git', ['archive', '--output', join(source, 'source.tar'), commit]);
      execSync('tar -xf source.tar && npm run build', { cwd: source });
      for (const part of ['dist', 'package.json'])
        cpSync(join(source, part), join(output, part), { recursive: true });
      if (!existsSync(built)) renameSync(output, built);
    } finally {
      for (const folder of [source, output]) rmSync(folder, { recursive: true, force: true });
    }
  }
  return { app: join(built, 'dist/app'), command: join(built, 'dist/cli/ridgewalk.js') };
}
