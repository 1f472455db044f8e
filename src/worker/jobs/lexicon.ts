import type { Lexicon } from '../../core/language/lexicon/lexicon';
import type { UserLexicon } from '../../core/language/lexicon/lexicon-csv';
import { loadLexicon } from '../../core/language/model/model-loader';
import { downloaded } from '../download';
import { inSlices } from '../slices';
import { bytesOf, type UserFile } from '../user-file';

/** Null keeps the worker open to cancellation while a file is read. */
type Reading<Result> = AsyncGenerator<null, Result, unknown>;

let shipped: Promise<Lexicon> | undefined;
let own: (UserLexicon & { id: string }) | undefined;

async function* readOwn({ id, blob, overrides }: UserFile): Reading<UserLexicon> {
  if (own?.id === id) return own;
  const { readLexicon } = await import('../../core/language/lexicon/lexicon-csv');
  own = {
    id,
    ...(yield* inSlices(readLexicon(await bytesOf(blob), overrides.decimal), () => null)),
  };
  return own;
}

/** The user's lexicon or, given null, the one that ships. */
export async function* lexiconFrom(file: UserFile | null): Reading<Lexicon> {
  if (file) return (yield* readOwn(file)).lexicon;
  return (shipped ??= downloaded('lexicon', (open) =>
    loadLexicon(async ({ path }) => (await open(path)).body as ReadableStream),
  ));
}

/** Checks a file before it replaces the lexicon in use. */
export async function* lexiconJob(
  file: UserFile,
): AsyncGenerator<{ words: number; skipped: number } | null, void, void> {
  const { lexicon, skipped } = yield* readOwn(file);
  yield { words: lexicon.size, skipped };
}
