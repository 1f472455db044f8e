import { sum } from '../../arrays';
import { partialKey } from '../../ciphers/substitution/partial-key';
import type { Language } from '../../language/language';
import { plaintextScorer } from '../../language/plaintext';
import { substitute, type Message } from '../../message/message';
import { readMessage } from '../../message/read-message';
import { likeliestSpacing } from '../../message/spacing';

const MARK_LOGP = { usual: -2.5, odd: -5.5 };
const USUAL_DIGITS = 3;
const INNER_CAPITAL_LOGP = -3;
const VISIBLE = /[^\s\p{Cf}\p{M}]/gu;
const USUAL_GAP = /^(?:['’]|[.,;:!?…"”’')]*(?:\s+|$)(?:[-–—]+\s*)?[("“‘']?)$/;

/** A ruled line, as in "-------", is no less likely for being long. */
const markCount = (text: string): number =>
  text.replace(/([^\p{L}\p{N}])\1{4,}/gu, '$1$1').match(VISIBLE)?.length ?? 0;

/** ln p of what the language model passes over. Without it, a way could gain by reading less. */
export function marksLogp({ gaps, capitals, kind, names }: Message): number {
  const longDigits =
    kind === 'numbers' ? sum(names.map(({ length }) => Math.max(0, length - USUAL_DIGITS))) : 0;
  return (
    -Math.LN10 * longDigits +
    sum(
      gaps.map((gap, i) => {
        if (gap === '') return capitals[i] && capitals[i - 1] === 0 ? INNER_CAPITAL_LOGP : 0;
        if (gap === ' ') return 0;
        const isUsual = USUAL_GAP.test(gap.replace(/\p{Cf}/gu, ''));
        return markCount(gap) * MARK_LOGP[isUsual ? 'usual' : 'odd'];
      }),
    )
  );
}

/** ln p of a text as it stands. */
export function plainLogp(language: Language, text: string): number {
  if (!/[a-z]/i.test(text)) return markCount(text) * MARK_LOGP.odd;
  const message = readMessage(text, language.alphabet, 'letters');
  const letters = substitute(message.symbols, partialKey([]));
  return (
    plaintextScorer(language, message, likeliestSpacing(message))(letters) + marksLogp(message)
  );
}
