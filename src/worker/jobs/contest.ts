import { openContest, type Contest, type Terms } from '../../core/sampler/contest';
import type { RuleId } from '../../core/sampler/rules';
import { languageIn } from '../files/languages';
import type { Files } from '../protocol';
import type { UserFile } from '../user-file';
import { readOwnLexicon } from './lexicon';

export interface ContestInput extends Terms {
  /** For the book's score, in place of the one that ships. */
  lexicon: UserFile | null;
  rules: RuleId[];
}

export async function* contestFor(
  input: ContestInput,
  files: Files,
): AsyncGenerator<null, Contest, unknown> {
  const own = input.lexicon && input.score === 'chapter' && (yield* readOwnLexicon(input.lexicon));
  return await openContest(input, {
    language: (id, tier) => languageIn(files, id, tier),
    lexicon: async () => (own || (await languageIn(files, 'en', 'quick'))).lexicon,
  });
}
