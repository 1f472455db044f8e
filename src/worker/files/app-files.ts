import type { ModelFile } from '../../core/decode/language/model/model-loader';
import { download } from './download';
import { ModelCache } from './model-cache';

interface Transfer {
  blob: Promise<Blob>;
  /** Settles once the file is in the cache, or cannot be put there. */
  saved: Promise<void>;
}

/** The one source of models and examples. It lives in the page, and every worker asks it. */
export class AppFiles {
  private readonly cache: ModelCache;
  /** Models on their way, and those that the cache would not take. */
  private readonly transfers = new Map<string, Transfer>();
  private readonly arrived = new Map<string, number>();

  /** `root` is the app's address. `onMovement` hears whenever any download moves. */
  constructor(
    private readonly root: string,
    private readonly onMovement?: () => void,
  ) {
    this.cache = new ModelCache(root);
  }

  example(path: string): Promise<Blob> {
    return download('example', this.root + path, () => this.onMovement?.());
  }

  model(file: ModelFile): Promise<Blob> {
    return this.transfer(file).blob;
  }

  /** The share of these files' bytes that has come. */
  async progress(files: ModelFile[]): Promise<number> {
    const arrived = files.reduce((sum, { path }) => sum + (this.arrived.get(path) ?? 0), 0);
    return arrived && Math.min(1, arrived / files.reduce((sum, { bytes }) => sum + bytes, 0));
  }

  /** Stores files for use offline, one at a time so that the first are soon of use. */
  async keep(files: ModelFile[]): Promise<void> {
    for (const file of files) {
      if (await this.cache.has(file)) continue;
      const { blob, saved } = this.transfer(file);
      await Promise.all([blob, saved]);
    }
  }

  private transfer(file: ModelFile): Transfer {
    const { path } = file;
    const current = this.transfers.get(path);
    if (current) return current;
    const found = this.cache.find(file);
    const blob = found.then((stored) => stored ?? this.downloadModel(file));
    const saved = blob.then(
      async (whole) => {
        this.arrived.set(path, whole.size);
        if (!(await found)) await this.cache.put(file, whole);
        if (await this.cache.has(file)) this.transfers.delete(path);
      },
      () => {
        this.transfers.delete(path);
        this.arrived.delete(path);
      },
    );
    this.transfers.set(path, { blob, saved });
    return { blob, saved };
  }

  private async downloadModel({ path, bytes }: ModelFile): Promise<Blob> {
    const blob = await download('language model', this.root + path, (arrived) => {
      this.arrived.set(path, arrived);
      this.onMovement?.();
    });
    // Some hosts answer for a missing file with a page, which must not be stored as the model.
    if (blob.size === bytes) return blob;
    throw new Error(
      `The language model could not be downloaded: ${blob.size} bytes came instead of ${bytes}.`,
    );
  }
}
