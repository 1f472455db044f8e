import { sum } from '../../arrays';
import { partialKey } from '../../ciphers/substitution/partial-key';
import type { Language } from '../../language/language';
import { plaintextScorer } from '../../language/plaintext';
import { substitute, type Message, type Spacing } from '../../message/message';
import { readMessage } from '../../message/read-message';
import { likeliestSpacing } from '../../message/spacing';
import type { PasteParameters } from '../parameters';

/** A number that stands for a letter has no more digits than this, so any more are paid for. */
const USUAL_DIGITS = 3;
const VISIBLE = /[^\s\p{Cf}\p{M}]/gu;
const USUAL_GAP = /^(?:[-_{}'’]|[.,;:!?…"”’')]*(?:\s+|$)(?:[-–—]+\s*)?[("“‘']?)$/;

/** A ruled line, as in "-------", is no less likely for being long. */
const markCount = (text: string): number =>
  text.replace(/([^\p{L}\p{N}])\1{4,}/gu, '$1$1').match(VISIBLE)?.length ?? 0;

/** ln p of what the language model passes over. Without it, a parse could gain by reading less. */
export function marksLogp(
  { gaps, capitals, kind, names }: Message,
  spacing: Spacing,
  { marks }: PasteParameters,
): number {
  const longDigits =
    kind === 'numbers' ? sum(names.map(({ length }) => Math.max(0, length - USUAL_DIGITS))) : 0;
  return (
    -Math.LN10 * longDigits +
    sum(
      gaps.map((gap, i) => {
        if (gap === '') return capitals[i] && capitals[i - 1] === 0 ? marks.innerCapital : 0;
        // With word breaks, the model pays for an apostrophe as part of its word.
        if (gap === ' ' || (spacing === 'words' && /^['’]$/.test(gap))) return 0;
        const isUsual = USUAL_GAP.test(gap.replace(/\p{Cf}/gu, ''));
        return markCount(gap) * marks[isUsual ? 'usual' : 'odd'];
      }),
    )
  );
}

/** ln p of a text as it stands. */
export function plainLogp(language: Language, text: string, costs: PasteParameters): number {
  if (!/[a-z]/i.test(text)) return markCount(text) * costs.marks.odd;
  const message = readMessage(text, language.alphabet, 'letters');
  const spacing = likeliestSpacing(message);
  const letters = substitute(message.symbols, partialKey([]));
  return plaintextScorer(language, message, spacing)(letters) + marksLogp(message, spacing, costs);
}
