import { checkFileSize } from '../core/limits';
import type { TableFormat } from '../core/table/format';

/** Jobs carry the file itself, so that a fresh worker can always read it again. */
export interface UserFile {
  /** Changes whenever the contents or the overrides do. */
  id: string;
  name: string;
  blob: Blob;
  overrides: TableFormat;
}

export async function bytesOf(blob: Blob): Promise<Uint8Array> {
  checkFileSize(blob.size);
  return new Uint8Array(await blob.arrayBuffer());
}
