import { openContest, type Contest, type Terms } from '../../core/sampler/contest';
import type { RuleId } from '../../core/sampler/rules';
import { loadEnglish } from '../../core/language/model/model-loader';
import type { Language } from '../../core/language/language';
import { LazyModel } from '../files/lazy-model';
import type { Files } from '../protocol';
import type { UserFile } from '../user-file';
import { readOwnLexicon } from './lexicon';

export interface ContestInput extends Terms {
  /** For the book's score, in place of the one that ships. */
  lexicon: UserFile | null;
  rules: RuleId[];
}

const quick = new LazyModel((open) => loadEnglish('quick', open));

export async function* contestFor(
  input: ContestInput,
  files: Files,
): AsyncGenerator<null, Contest, unknown> {
  const language = (): Promise<Language> => quick.load(files);
  const own = input.lexicon && input.score === 'chapter' && (yield* readOwnLexicon(input.lexicon));
  return await openContest(input, {
    language,
    lexicon: async () => (own || (await language())).lexicon,
  });
}
