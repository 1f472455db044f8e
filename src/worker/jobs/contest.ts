import { openContest, type Contest, type Terms } from '../../core/sampler/contest';
import type { RuleId } from '../../core/sampler/rules';
import { loadEnglish } from '../../core/language/model/model-loader';
import type { Language } from '../../core/language/language';
import { downloaded } from '../download';
import type { UserFile } from '../user-file';
import { readOwnLexicon } from './lexicon';

export interface ContestInput extends Terms {
  /** For the book's score, in place of the one that ships. */
  lexicon: UserFile | null;
  rules: RuleId[];
}

let quick: Promise<Language> | undefined;

const language = (): Promise<Language> =>
  (quick ??= downloaded('language model', (open) =>
    loadEnglish('quick', async ({ path }) => (await open(path)).body as ReadableStream),
  ));

export async function* contestFor(input: ContestInput): AsyncGenerator<null, Contest, unknown> {
  const own = input.lexicon && input.score === 'chapter' && (yield* readOwnLexicon(input.lexicon));
  return await openContest(input, {
    language,
    lexicon: async () => (own || (await language())).lexicon,
  });
}
