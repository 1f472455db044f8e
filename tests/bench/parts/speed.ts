import { range } from '../../../src/core/arrays';
import { randomLetters } from '../../support/cipher-kinds';
import { hasShared, SHARED_IS_ABSENT } from '../../support/shared-data';
import type { Bench } from '../harness/bench';
import { median } from '../harness/measurement';
import { ciphered, PERIODIC, TRANSPOSITIONS, type Kind } from '../texts/ciphered';
import { BANDS } from '../texts/puzzles';
import { englishTexts, foreignBand } from '../texts/samples';
import { loopsOf, solved, timesOf } from '../texts/solved';

/** `target` is in calibration loops. */
async function judgeTimes(bench: Bench, name: string, puzzles, target: number) {
  const answers = (await solved(puzzles)).map(({ answer }) => answer);
  bench.judge(`${name}: median time`, loopsOf(answers), 'lower', { unit: 'loops', target });
  bench.show(`  the same, of ${answers.length} texts`, median(timesOf(answers)), 'ms');
  bench.show('  the slowest', Math.max(...timesOf(answers)), 'ms', ['≤', 3_000]);
}

export default async function benchSpeed(bench: Bench) {
  if (hasShared) {
    const foreign = BANDS.slice(1).flatMap((band) => foreignBand(bench, 'with spaces', band, 12));
    const under = (kinds: Kind[]) => kinds.flatMap((kind) => ciphered(kind, 120, bench.sample(10)));
    await judgeTimes(bench, 'English, with spaces', englishTexts(bench, 'with spaces', 20), 1.9);
    await judgeTimes(bench, 'English, no spaces', englishTexts(bench, 'no spaces', 20), 6.1);
    await judgeTimes(bench, 'Another language', foreign, 13.5);
    await judgeTimes(bench, 'Periodic', under(PERIODIC), 103);
    await judgeTimes(bench, 'Transposition', under(TRANSPOSITIONS), 133);
  } else bench.skip(SHARED_IS_ABSENT);
  const random = range(bench.sample(12)).map((seed) => ({ text: randomLetters(seed) }));
  await judgeTimes(bench, 'Random letters', random, 23);
}
