import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** Writes a file, and gives its path. */
export type Save = (name: string, contents: string | Uint8Array) => string;

/** Lets some work save files, which are removed when it ends. */
export async function withFiles(work: (save: Save) => unknown) {
  const folder = mkdtempSync(join(tmpdir(), 'ridgewalk-bench-'));
  try {
    await work(
      (name, contents) => (writeFileSync(join(folder, name), contents), join(folder, name)),
    );
  } finally {
    rmSync(folder, { recursive: true });
  }
}
