import { createStore, del, entries, keys, set } from 'idb-keyval';
import * as v from 'valibot';
import { DATE_ORDERS } from '../../core/model/table/format';
import { DELIMITERS } from '../../core/model/table/cells/delimiters';
import { DECIMAL_MARKS } from '../../core/model/table/columns/number';
import type { Files } from '../../state/settings/inputs';
import { userFile, type UserFile } from '../../worker/user-file';
import type { FileLibrary } from './browser-env';
import type { Trouble } from './records';

/** Version 2 is keyed by the file's id. Version 1 had one record for each of these. */
const VERSION_1_KEYS: string[] = ['tableFile', 'lexiconFile'] satisfies (keyof Files)[];

const StoredFile = v.object({
  version: v.picklist([1, 2]),
  name: v.string(),
  blob: v.union([
    v.blob(),
    v.pipe(
      v.instance(ArrayBuffer),
      v.transform((bytes) => new Blob([bytes])),
    ),
  ]),
  overrides: v.object({
    encoding: v.optional(v.string()),
    delimiter: v.optional(v.picklist(DELIMITERS)),
    decimal: v.optional(v.picklist(DECIMAL_MARKS)),
    header: v.optional(v.boolean()),
    sheet: v.optional(v.string()),
    dates: v.optional(v.picklist(DATE_ORDERS)),
    keepsTotals: v.optional(v.boolean()),
  }),
});

/** The user's files in IndexedDB. A blob is only a handle, so all of them are held ready. */
export class StoredFiles implements FileLibrary {
  private readonly store = createStore('ridgewalk', 'files');
  private readonly known = new Map<string, UserFile>();
  private readonly stored = new Set<string>();
  private inherited: Partial<Files> = {};
  /** By id: the version 1 record to remove once that file has been written anew. */
  private readonly oldKeys = new Map<string, string>();

  constructor(private readonly report: (trouble: Trouble) => void) {}

  /** Reads the files that this tab has not seen yet. */
  load(): Promise<void> {
    return this.attempt(async () => {
      for (const [id, record] of await entries<string>(this.store)) {
        const { success, output } = v.safeParse(StoredFile, record);
        if (!success) {
          this.report('unreadable');
          await del(id, this.store);
        } else if (VERSION_1_KEYS.includes(id)) {
          const file = userFile(output.name, output.blob, output.overrides);
          this.inherited[id as keyof Files] = file;
          this.oldKeys.set(file.id, id);
        } else if (!this.known.has(id)) {
          const { name, blob, overrides } = output;
          this.known.set(id, { id, name, blob, overrides });
          this.stored.add(id);
        }
      }
    });
  }

  find = (id: string): UserFile | undefined => this.known.get(id);

  takeInherited(): Partial<Files> {
    const { inherited } = this;
    this.inherited = {};
    return inherited;
  }

  add(file: UserFile): void {
    const { id, name, blob, overrides } = file;
    this.known.set(id, file);
    void this.attempt(async () => {
      // Another tab may have cleared it since.
      if (this.stored.has(id) && (await keys(this.store)).includes(id)) return;
      this.stored.add(id);
      const record: v.InferInput<typeof StoredFile> = { version: 2, name, blob, overrides };
      // In a private window, WebKit refuses a blob but takes its bytes.
      await set(id, record, this.store).catch(async () =>
        set(id, { ...record, blob: await blob.arrayBuffer() }, this.store),
      );
      const oldKey = this.oldKeys.get(id);
      if (oldKey) await del(oldKey, this.store);
    });
  }

  /** Only files that this tab has seen can go: another tab may have just added one. */
  keepOnly(ids: string[]): void {
    for (const id of this.stored) {
      if (ids.includes(id)) continue;
      this.stored.delete(id);
      void this.attempt(() => del(id, this.store));
    }
  }

  private async attempt(work: () => Promise<void>): Promise<void> {
    try {
      await work();
    } catch {
      this.report('unwritable');
    }
  }
}
