import { createReadStream } from 'node:fs';
import { join } from 'node:path';
import { Readable } from 'node:stream';
import { fileURLToPath } from 'node:url';
import type { OpenFile } from '../core/decode/language/model/model-loader';

/** The built app, which lies beside the built command. */
export const APP_FOLDER = join(fileURLToPath(import.meta.url), '../../app');

export const openFileIn =
  (folder: string): OpenFile =>
  async ({ path }) =>
    Readable.toWeb(createReadStream(join(folder, path))) as ReadableStream;
