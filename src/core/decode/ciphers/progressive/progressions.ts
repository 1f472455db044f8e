// With the right step taken off at the right period, what is left is a Vigenère.
import { range } from '../../../arrays';
import { cached } from '../../../cached';
import type { Language } from '../../language/language';
import { givenPeriod, type Period } from '../periodic/periods';
import { periodLogp } from '../periodic/prior';
import type { Sample } from '../periodic/sample';
import { BLANK, columnsOf, SIZE, VIGENERE } from '../periodic/tableau';
import { pairEvidence } from './pair-evidence';

export interface Progression {
  step: number;
  /** With the step taken off. */
  sample: Sample;
  period: Period;
  /** The period's, with the step's prior. */
  evidence: number;
}

/** A step of 0 is a Vigenère, and so is one of 13, of twice the period. */
const STEPS = range(SIZE).filter((step) => (2 * step) % SIZE !== 0);
const LONGEST_PERIOD = 20;
const FEWEST_ROWS = 6;
/** So many of those with the most coincidences are weighed by the language's letter frequencies. */
const SHORTLIST = 5;
/** Where single letters give evidence between these, pairs of letters are asked too. */
const IN_DOUBT = { least: -10, most: 10 };

/** Half of all keys grow by one. */
export const stepLogp = (step: number): number => Math.log(step === 1 ? 0.5 : 0.5 / STEPS.length);

/** How many standard deviations above chance the pairs of like letters within the columns are. */
function coincidence(letters: Uint8Array, period: number, step: number, seen: Uint16Array): number {
  let [pairs, alike] = [0, 0];
  for (let column = 0; column < period; column++) {
    seen.fill(0);
    for (let at = column, undone = 0, above = 0; at < letters.length; at += period) {
      if (letters[at] !== BLANK) {
        alike += seen[(letters[at] + undone) % SIZE]++;
        pairs += above++;
      }
      undone += SIZE - step;
    }
  }
  return (SIZE * alike - pairs) / Math.sqrt((SIZE - 1) * Math.max(1, pairs));
}

/** It is the same in every language. A standard score z is worth about z²/2 in ln p. */
const shortlistOf = cached(({ letters }: Sample): { period: number; step: number }[] => {
  const seen = new Uint16Array(SIZE);
  // A key that runs on over spaces is nearly always a program's shift by the place in the text.
  const longest = letters.includes(BLANK)
    ? 1
    : Math.min(LONGEST_PERIOD, Math.ceil(letters.length / FEWEST_ROWS));
  return range(longest + 1)
    .slice(1)
    .flatMap((period) =>
      STEPS.map((step) => {
        const z = coincidence(letters, period, step, seen);
        return { period, step, score: (z * Math.abs(z)) / 2 + periodLogp(period) + stepLogp(step) };
      }),
    )
    .sort((a, b) => b.score - a.score)
    .slice(0, SHORTLIST);
});

/** The likeliest, in order. */
export const progressionsOf = (
  sample: Sample,
  { letterShares, letterNgrams }: Language,
): Progression[] =>
  shortlistOf(sample)
    .map(({ period: length, step }) => {
      const letters = sample.letters.map((letter, at) =>
        letter === BLANK ? BLANK : (letter + (SIZE - step) * Math.floor(at / length)) % SIZE,
      );
      const period = givenPeriod(columnsOf(VIGENERE, letters, length), letterShares);
      const isInDoubt =
        length > 1 && period.evidence > IN_DOUBT.least && period.evidence < IN_DOUBT.most;
      const byPairs = isInDoubt ? pairEvidence(letters, length, letterNgrams) : Infinity;
      const evidence = Math.min(period.evidence, byPairs) + stepLogp(step);
      return { step, sample: { ...sample, letters }, period, evidence };
    })
    .sort((a, b) => b.evidence - a.evidence);
