import {
  openExperiment,
  type Experiment,
  type ExperimentConfig,
} from '../../core/decode/sampler/experiment';
import type { RuleId } from '../../core/decode/sampler/rules';
import { languageIn } from '../files/languages';
import type { Files } from '../protocol';
import type { UserFile } from '../user-file';
import { readOwnLexicon } from './lexicon';

export interface ExperimentInput extends ExperimentConfig {
  /** For the book's score, in place of the one that ships. */
  lexicon: UserFile | null;
  rules: RuleId[];
}

export async function* experimentFor(
  input: ExperimentInput,
  files: Files,
): AsyncGenerator<null, Experiment, unknown> {
  const own = input.lexicon && input.score === 'chapter' && (yield* readOwnLexicon(input.lexicon));
  return await openExperiment(input, {
    language: (id, tier) => languageIn(files, id, tier),
    lexicon: async () => (own || (await languageIn(files, 'en', 'quick'))).lexicon,
  });
}
