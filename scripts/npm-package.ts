import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** Reads files out of a published package without installing it. One that it lacks is empty. */
export function bytesFromNpm(nameAndVersion: string, paths: string[]): Buffer[] {
  const folder = mkdtempSync(join(tmpdir(), 'ridgewalk-'));
  const run = (command: string, args: string[]): Buffer =>
    execFileSync(command, args, { cwd: folder, maxBuffer: 2 ** 28 });
  try {
    const tarball = String(run('npm', ['pack', '--silent', nameAndVersion])).trim();
    const listed = String(run('tar', ['-tzf', tarball])).split('\n');
    return paths.map((path) =>
      listed.includes(`package/${path}`)
        ? run('tar', ['-xzOf', tarball, `package/${path}`])
        : Buffer.alloc(0),
    );
  } finally {
    rmSync(folder, { recursive: true });
  }
}

export const readFromNpm = (nameAndVersion: string, paths: string[]): string[] =>
  bytesFromNpm(nameAndVersion, paths).map(String);
