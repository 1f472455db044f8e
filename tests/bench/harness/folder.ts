import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** Writes a file, and gives its path. */
export type Save = (name: string, contents: string | Uint8Array) => string;

/** Lets some work save files, which are removed when it ends. */
export function withFiles(work: (save: Save) => void) {
  const folder = mkdtempSync(join(tmpdir(), 'ridgewalk-bench-'));
  try {
    work((name, contents) => (writeFileSync(join(folder, name), contents), join(folder, name)));
  } finally {
    rmSync(folder, { recursive: true });
  }
}
