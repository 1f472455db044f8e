import { createReadStream, readFileSync, statSync } from 'node:fs';
import { InputError, messageOf } from '../core/input-error';
import { checkFileSize } from '../core/limits';

const CAUSES: Record<string, string> = {
  ENOENT: 'there is no such file',
  EISDIR: 'it is a folder',
  EACCES: 'permission is denied',
};

/** A file or, for "-", standard input. Reading stops as soon as the limit is passed. */
export async function readInput(file: string = '-'): Promise<Uint8Array> {
  const chunks: Buffer[] = [];
  let size = 0;
  try {
    const stats = file === '-' ? undefined : statSync(file);
    checkFileSize(stats?.size ?? 0);
    // In one piece, a large file is not in memory twice.
    if (stats?.isFile() && stats.size > 0) return readFileSync(file);
    if (!stats && process.stdin.isTTY) console.error('Type or paste, then press Ctrl-D.');
    for await (const chunk of file === '-' ? process.stdin : createReadStream(file)) {
      checkFileSize((size += chunk.length));
      chunks.push(chunk);
    }
  } catch (error) {
    if (error instanceof InputError) throw error;
    const cause = CAUSES[(error as NodeJS.ErrnoException).code ?? ''] ?? messageOf(error);
    throw new InputError(`Cannot read ${file}: ${cause}.`);
  }
  return Buffer.concat(chunks);
}
