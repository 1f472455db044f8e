import { createStore, del, get, set } from 'idb-keyval';
import * as v from 'valibot';
import { ENCODINGS } from '../core/decode-text';
import { DECIMAL_MARKS } from '../core/table/number';
import { DELIMITERS } from '../core/table/delimiters';
import { userFile, type Files } from '../state/settings';
import type { UserFile } from '../worker/user-file';

const StoredFile = v.object({
  version: v.literal(1),
  name: v.string(),
  blob: v.blob(),
  overrides: v.object({
    encoding: v.optional(v.picklist(ENCODINGS)),
    delimiter: v.optional(v.picklist(DELIMITERS)),
    decimal: v.optional(v.picklist(DECIMAL_MARKS)),
    header: v.optional(v.boolean()),
  }),
});

const store = createStore('ridgewalk', 'files');

export async function readFile(slot: keyof Files): Promise<UserFile | null> {
  const record = await get(slot, store);
  if (record === undefined) return null;
  const { name, blob, overrides } = v.parse(StoredFile, record);
  return userFile(name, blob, overrides);
}

export async function writeFile(slot: keyof Files, file: UserFile | null): Promise<void> {
  if (!file) return del(slot, store);
  const { name, blob, overrides } = file;
  await set(
    slot,
    { version: 1, name, blob, overrides } satisfies v.InferOutput<typeof StoredFile>,
    store,
  );
}
