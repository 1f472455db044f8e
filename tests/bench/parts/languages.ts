import { LANGUAGE_IDS, LANGUAGES } from '../../../src/core/language/languages';
import { lettersOf } from '../../support/context';
import { answerFor } from '../../support/english';
import { hasShared, SHARED_IS_ABSENT } from '../../support/shared-data';
import type { Bench } from '../harness/bench';
import { share } from '../harness/measurement';
import { hits, judgeAccuracy } from '../texts/accuracy';
import { BANDS, mapInTurn, sentences } from '../texts/puzzles';

const TARGETS = {
  english: { '16-31': [5.5, 76], '32-63': [1, 88], '64-127': [0.12, 94], '128-255': [0.06, 96] },
  others: { '32-63': [2, 75], '64-127': [0.4, 85], '128-255': [0.2, 88] },
};
const FOUND_TARGETS = { '32-63': 95, '64-127': 99, '128-255': 99 };
/** These are slow, and have no target. */
const UNSPACED_SHARE = 0.25;

const solveAll = (
  id: string,
  band: string,
  count: number,
  write: (text: string) => string = String,
) =>
  mapInTurn(sentences(id, band, count), async ({ plaintext, ciphertext }) => {
    const { best, language } = await answerFor(write(ciphertext));
    return { marks: hits(best.text, plaintext), isFound: language.id === id };
  });

const marksOf = (results) => results.map(({ marks }) => marks);

export default async function benchLanguages(bench: Bench) {
  if (!hasShared) return bench.skip(SHARED_IS_ABSENT);
  const count = bench.sample(100, 3);
  for (const band of bench.size(BANDS, ['64-127'])) {
    const all = [];
    for (const id of LANGUAGE_IDS) {
      const name = `${LANGUAGES[id].name}, ${band}`;
      const spaced = await solveAll(id, band, count);
      all.push(...spaced);
      if (bench.options.quick) continue;
      judgeAccuracy(
        bench,
        name,
        marksOf(spaced),
        TARGETS[id === 'en' ? 'english' : 'others'][band],
      );
      if (id === 'en' || band === BANDS[0]) continue;
      const unspaced = await solveAll(id, band, Math.ceil(count * UNSPACED_SHARE), lettersOf);
      judgeAccuracy(bench, `${name}, no spaces`, marksOf(unspaced));
    }
    judgeAccuracy(bench, `All languages, ${band}`, marksOf(all));
    bench.judge(
      `${band}: the language is right`,
      share(all.map(({ isFound }) => isFound)),
      'higher',
      {
        target: FOUND_TARGETS[band],
      },
    );
  }
}
