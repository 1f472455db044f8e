import { Contest } from '../../core/sampler/contest';
import { chapterScorer } from '../../core/sampler/scores/chapter';
import type { RuleId } from '../../core/sampler/rules';
import { InputError } from '../../core/input-error';
import { type Spacing, type SymbolKind } from '../../core/message/message';
import { inPlainLetters, readMessage } from '../../core/message/read-message';
import { possibleSpacings } from '../../core/message/spacing';
import type { UserFile } from '../user-file';
import { lexiconFrom } from './lexicon';

/** With a seed, this settles a run completely. */
export interface ContestInput {
  text: string;
  kind?: SymbolKind;
  spacing?: Spacing;
  lexicon: UserFile | null;
  rules: RuleId[];
  steps: number;
  temperature: number | null;
}

/** Numbers and other symbols are first written as letters, which is all that a chain can read. */
export async function* openContest(input: ContestInput): AsyncGenerator<null, Contest, unknown> {
  const message = readMessage(input.text, input.kind);
  if (!(input.spacing ? [input.spacing] : possibleSpacings(message)).includes('words')) {
    throw new InputError(
      'The chains score whole words, so they cannot run on a message without word breaks.',
    );
  }
  const letters = inPlainLetters(message);
  return new Contest(letters, chapterScorer(letters, yield* lexiconFrom(input.lexicon)));
}
