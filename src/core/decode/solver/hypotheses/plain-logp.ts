import { partialKey } from '../../ciphers/substitution/partial-key';
import type { Language } from '../../language/language';
import { plaintextScorer } from '../../language/plaintext';
import { MARK_LOGP, markCount, marksLogp } from '../../message/marks';
import { substitute } from '../../message/message';
import { readMessage } from '../../message/reading/read-message';
import { likeliestSpacing } from '../../message/spacing';

/** ln p of a text as it stands. */
export function plainLogp(language: Language, text: string): number {
  if (!/[a-z]/i.test(text)) return markCount(text) * MARK_LOGP.odd;
  const message = readMessage(text, language.alphabet, 'letters');
  const spacing = likeliestSpacing(message);
  const letters = substitute(message.symbols, partialKey([]));
  return plaintextScorer(language, message, spacing)(letters) + marksLogp(message, spacing);
}
