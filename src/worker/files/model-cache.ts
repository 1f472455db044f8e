import type { ModelFile } from '../../core/decode/language/model/model-loader';

/**
 * Model files in the Cache API, under their hashed names. That is absent on plain http and refuses
 * where storage is blocked or full; this is then simply a cache that holds nothing.
 */
export class ModelCache {
  /** `root` is the app's address. Two copies of the app on one site have a cache each. */
  constructor(private readonly root: string) {}

  async has({ path }: ModelFile): Promise<boolean> {
    return Boolean(await this.use((cache) => cache.match(this.root + path)));
  }

  async find({ path, bytes }: ModelFile): Promise<Blob | undefined> {
    const blob = await this.use(async (cache) => (await cache.match(this.root + path))?.blob());
    return blob?.size === bytes ? blob : undefined;
  }

  async put({ path }: ModelFile, blob: Blob): Promise<void> {
    await this.use((cache) => cache.put(this.root + path, new Response(blob)));
  }

  async keepOnly(paths: string[]): Promise<void> {
    await this.use(async (cache) => {
      for (const { url } of await cache.keys())
        if (!paths.includes(url.slice(this.root.length))) await cache.delete(url);
    });
  }

  private async use<Result>(act: (cache: Cache) => Promise<Result>): Promise<Result | undefined> {
    try {
      return await act(await caches.open(`ridgewalk-models-${this.root}`));
    } catch {
      return undefined;
    }
  }
}
