import { KEYLESS_KINDS } from '../../support/contest/morse';
import { hasShared, SHARED_IS_ABSENT } from '../../support/shared-data';
import type { Bench } from '../harness/bench';
import { median, share } from '../harness/measurement';
import { judgeCuts, judgeMisleading, wrongShare } from '../texts/accuracy';
import { ciphered } from '../texts/ciphered';
import { interleaved } from '../texts/samples';
import { solved, timesOf } from '../texts/solved';

const TEXTS = 20;
/** A rare letter may have too few uses to settle, and a square has no J. */
const MOST_WRONG = 0.02;

/** By the number of letters. */
const KINDS = {
  15: Object.keys(KEYLESS_KINDS),
  25: ['Bacon in two sets of marks', 'Bacon in capitals'],
  50: [
    'Nihilist with keywords',
    'Fractionated Morse',
    'Checkerboard',
    'Checkerboard, a side with a letter twice',
    'Morbit',
    'Pollux',
    'Growing shift',
  ],
  150: ['Quagmire I', 'Quagmire II', 'Quagmire III', 'Progressive key', 'Hill, 3 × 3'],
  200: ['Myszkowski', 'AMSCO', 'Spirals, diagonals and other routes', 'XOR with a repeating key'],
  300: [
    'Bifid with a keyword',
    'Four-square with keywords',
    'ADFGX under a keyword',
    'ADFGVX under a keyword',
  ],
  600: ['Quagmire IV', 'Nihilist with any square'],
  800: [
    'Bifid with any square',
    'Four-square with any squares',
    'ADFGX under any square',
    'ADFGVX under any square',
  ],
};

export default async function benchContest(bench: Bench) {
  if (!hasShared) return bench.skip(SHARED_IS_ABSENT);
  const lists = [];
  for (const [letters, kinds] of Object.entries(KINDS))
    for (const kind of kinds) {
      const results = await solved(ciphered(kind, Number(letters), bench.sample(TEXTS)));
      const outcomes = results.map((result) => wrongShare(result) <= MOST_WRONG);
      bench.judge(`${kind}, ${letters} letters: right`, share(outcomes), 'higher', { target: 85 });
      bench.show('  median time', median(timesOf(results.map(({ answer }) => answer))), 'ms');
      lists.push(results);
    }
  judgeMisleading(bench, 'All of these', interleaved(lists));
  judgeCuts(bench, 'All of these', interleaved(lists));
}
