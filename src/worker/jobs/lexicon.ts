import type { UserLexicon } from '../../core/decode/sampler/scores/lexicon-csv';
import { script } from '../../core/script';
import { inSlices } from '../slices';
import { bytesOf, type UserFile } from '../user-file';

/** Null keeps the worker open to cancellation while a file is read. */
type Reading<Result> = AsyncGenerator<null, Result, unknown>;

let own: (UserLexicon & { id: string }) | undefined;

export async function* readOwnLexicon({ id, blob, overrides }: UserFile): Reading<UserLexicon> {
  if (own?.id === id) return own;
  const [{ readLexicon }, { openCells }] = await script(
    Promise.all([
      import('../../core/decode/sampler/scores/lexicon-csv'),
      import('../../core/model/table/cells/open'),
    ]),
  );
  const cells = await openCells(await bytesOf(blob), overrides);
  own = { id, ...(yield* inSlices(readLexicon(cells, overrides.decimal), () => null)) };
  return own;
}

/** Checks a file before it replaces the lexicon in use. */
export async function* lexiconJob(
  file: UserFile,
): AsyncGenerator<{ words: number; skipped: number } | null, void, void> {
  const { lexicon, skipped } = yield* readOwnLexicon(file);
  yield { words: lexicon.size, skipped };
}
