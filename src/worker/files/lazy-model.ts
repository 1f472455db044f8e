import type { ModelFile, OpenFile } from '../../core/language/model/model-loader';
import type { Files } from '../protocol';

const PROGRESS_MS = 100;

/** A model in a worker: read when first needed, and then held. A failure is not held. */
export class LazyModel<Model> {
  isReady = false;
  private loading: Promise<Model> | undefined;
  private opened: ModelFile[] = [];

  constructor(private readonly read: (open: OpenFile) => Promise<Model>) {}

  load(files: Files): Promise<Model> {
    if (this.loading) return this.loading;
    this.opened = [];
    this.loading = this.read(async (file) => {
      this.opened.push(file);
      return (await files.model(file)).stream();
    });
    this.loading.then(
      () => (this.isReady = true),
      () => this.release(),
    );
    return this.loading;
  }

  /** Loads it, and meanwhile yields reports of the share that has arrived. */
  async *loadWithProgress<Batch>(
    files: Files,
    report: (share: number) => Batch,
  ): AsyncGenerator<Batch, Model, unknown> {
    const loading = this.load(files);
    for (;;) {
      const tick = new Promise<false>((resolve) => setTimeout(resolve, PROGRESS_MS, false));
      if (await Promise.race([loading.then(() => true), tick])) return await loading;
      yield report(await files.progress(this.opened));
    }
  }

  /** Frees its memory. */
  release(): void {
    this.loading = undefined;
    this.isReady = false;
  }
}
