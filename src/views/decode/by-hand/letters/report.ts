import { usedTwice, type Check } from '../../../../core/decode/worksheet/by-hand/guesses';
import type { Letters, LetterSheet } from '../../../../core/decode/worksheet/by-hand/letter-sheet';
import type { LetterAttemptState } from '../../../../state/decode/letter-attempt';
import { countOf } from '../../../../ui/format';

const listOf = (items: string[]): string => new Intl.ListFormat('en-GB').format(items);

function checkReport({ wrong, disputed, blanks }: Check, isSure: boolean): string {
  const letters = wrong.length === 1 ? 'letter' : 'letters';
  const verdict = isSure
    ? `Wrong: the ${letters} for ${listOf(wrong)}.`
    : `The solver has another reading of ${listOf(wrong)}.`;
  const approval = isSure ? 'Right so far.' : 'The solver agrees so far.';
  return [
    wrong.length > 0 && verdict,
    wrong.length + disputed.length === 0 && approval,
    disputed.length > 0 &&
      `The solver reads ${listOf(disputed)} differently, but is not sure there, so you may be right.`,
    blanks > 0 && `${countOf(blanks, 'symbol')} to go.`,
  ]
    .filter(Boolean)
    .join(' ');
}

/** What was last asked for, and then whatever can be said without the answer. */
export function reportOn(
  sheet: LetterSheet,
  guesses: Letters,
  feedback: LetterAttemptState['feedback'],
  isSure: boolean,
): string {
  const clashes = usedTwice(sheet, guesses).map((letter) => {
    const symbols = [...guesses.keys()].filter((symbol) => guesses.get(symbol) === letter);
    return `“${letter}” is used ${symbols.length === 2 ? 'twice' : 'more than twice'}, for ${listOf(symbols)}.`;
  });
  if (feedback && 'hinted' in feedback) {
    const { hinted } = feedback;
    const verb = isSure && !sheet.doubtful.has(hinted) ? 'is' : 'is probably';
    return [`${hinted} ${verb} “${sheet.truth.get(hinted)}”.`, ...clashes].join(' ');
  }
  if (feedback)
    return guesses.size > 0
      ? checkReport(feedback.check, isSure)
      : 'There is nothing to check yet.';
  const isFull = sheet.truth.size > 0 && guesses.size === sheet.counts.size;
  return clashes.join(' ') || (isFull ? 'Every box is filled. Check shows what to look at.' : '');
}
