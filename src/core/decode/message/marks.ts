import { sum } from '../../arrays';
import { gapsInFlags } from './flags';
import type { Message, Spacing } from './message';

/** For each mark or digit, by whether prose often has it there, and for a capital inside a word. */
export const MARK_LOGP = { usual: -2.5, odd: -5.5, innerCapital: -3 };
/** A number that stands for a letter has no more digits than this. A longer one pays for all of its digits. */
const USUAL_DIGITS = 3;
const VISIBLE = /[^\s\p{Cf}\p{M}]/gu;
const USUAL_GAP = /^(?:[-_{}'’]|[.,;:!?…"”’')]*(?:\s+|$)(?:[-–—]+\s*)?[("“‘']?)$/;

/** A ruled line, as in "-------", is no less likely for being long. */
export const markCount = (text: string): number =>
  text.replace(/([^\p{L}\p{N}])\1{4,}/gu, '$1$1').match(VISIBLE)?.length ?? 0;

/** ln p of what the language model passes over. Without it, a parse could gain by reading less. */
export function marksLogp(message: Message, spacing: Spacing): number {
  const { gaps, capitals, kind, names } = message;
  const inFlag = spacing === 'words' && gaps.includes('_') ? gapsInFlags(message) : [];
  const longDigits =
    kind === 'numbers' ? sum(names.map(({ length }) => (length > USUAL_DIGITS ? length : 0))) : 0;
  return (
    -Math.LN10 * longDigits +
    sum(
      gaps.map((gap, i) => {
        if (gap === '') return capitals[i] && capitals[i - 1] === 0 ? MARK_LOGP.innerCapital : 0;
        // With word breaks, the model pays for an apostrophe as part of its word.
        if (gap === ' ' || (spacing === 'words' && /^['’]$/.test(gap))) return 0;
        // A flag's underscore is its space, which the model has paid for too.
        if (gap === '_' && inFlag[i]) return 0;
        const isUsual = USUAL_GAP.test(gap.replace(/\p{Cf}/gu, ''));
        return markCount(gap) * MARK_LOGP[isUsual ? 'usual' : 'odd'];
      }),
    )
  );
}
