import { InputError } from '../core/input-error';
import { checkFileSize } from '../core/limits';
import type { TableFormat } from '../core/model/table/format';

/** Jobs carry the file itself, so that a fresh worker can always read it again. */
export interface UserFile {
  /** Changes whenever the contents or the overrides do. */
  id: string;
  name: string;
  blob: Blob;
  overrides: TableFormat;
}

export const userFile = (name: string, blob: Blob, overrides: TableFormat = {}): UserFile => ({
  id: crypto.getRandomValues(new Uint32Array(2)).join('-'),
  name,
  blob,
  overrides,
});

export async function bytesOf(blob: Blob): Promise<Uint8Array<ArrayBuffer>> {
  checkFileSize(blob.size);
  try {
    return new Uint8Array(await blob.arrayBuffer());
  } catch {
    throw new InputError(
      'The file could not be read. It may have been changed or moved: open it again.',
    );
  }
}

/** Copies the bytes, as a `File` cannot be read once it has been saved again on disk. */
export const openUserFile = async (file: File): Promise<UserFile> =>
  userFile(file.name, new Blob([await bytesOf(file)]));
