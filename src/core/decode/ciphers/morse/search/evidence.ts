// Fractionated Morse's cheap test. Under a keyword most letters keep their order, so their counts follow those of the groups.
import { logFactorial, range, sum } from '../../../../arrays';
import { cached } from '../../../../cached';
import type { Lexicon } from '../../../language/lexicon/lexicon';
import { MOST_WEIGHED } from '../../keyed/evidence';
import { logSumExp } from '../../keyed/letter-fits';
import { FRACTIONATED } from '../keys';
import { groupOf, streamOf } from '../stream';

const { groups: SIZE, width: WIDTH } = FRACTIONATED;
const COUNTED_WORDS = 400;
const HEADS = [3, 5, 7, 9, 12];
/** No group is ruled out. */
const LEAST_SHARE = 0.002;

/** The share of each group in prose: with word breaks, and without. */
const groupSharesOf = cached((lexicon: Lexicon): number[][] => {
  const words = range(Math.min(COUNTED_WORDS, lexicon.size)).map((word) =>
    streamOf(lexicon.spell(word)),
  );
  return ['xx', 'x'].map((gap) => {
    const stream = words.join(gap);
    const counts = range(SIZE).map(() => 0);
    for (let at = 0; at + WIDTH <= stream.length; at++)
      counts[groupOf(stream.slice(at, at + WIDTH))]++;
    return counts.map((count) => Math.max(LEAST_SHARE, count / stream.length));
  });
});

/** ln of the mean over the choices of so many letters for the head. `fits[letter][place]` is a log likelihood ratio. */
function meanFit(fits: number[][], head: number): number {
  // By how many of the letters so far are in the head.
  let totals = range(head + 1).map((taken): number => (taken === 0 ? 0 : -Infinity));
  fits.forEach((byPlace, letter) => {
    const inHead = logSumExp(byPlace.slice(0, head)) - Math.log(head);
    totals = totals.map((total, taken, before) =>
      logSumExp([
        total + (byPlace[head + letter - taken] ?? -Infinity),
        (before[taken - 1] ?? -Infinity) + inHead,
      ]),
    );
  });
  return totals[head] - logFactorial(SIZE) + logFactorial(head) + logFactorial(SIZE - head);
}

/** Against even letters, with each letter's count taken to be Poisson. */
export function evidenceIn(letters: Uint8Array, lexicon: Lexicon): number {
  const counts = range(SIZE).map(() => 0);
  for (const letter of letters.subarray(0, MOST_WEIGHED)) counts[letter]++;
  const total = sum(counts);
  const means = groupSharesOf(lexicon).flatMap((shares) => {
    const fits = counts.map((count) =>
      shares.map((share) => count * Math.log(SIZE * share) - total * (share - 1 / SIZE)),
    );
    return HEADS.map((head) => meanFit(fits, head));
  });
  return logSumExp(means) - Math.log(means.length);
}
