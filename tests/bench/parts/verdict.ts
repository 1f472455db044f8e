import { range } from '../../../src/core/arrays';
import { randomLetters } from '../../support/cipher-kinds';
import { hasShared, SHARED_IS_ABSENT } from '../../support/shared-data';
import type { Bench } from '../harness/bench';
import { mean, share } from '../harness/measurement';
import { isExact, wrongShare } from '../texts/accuracy';
import { BANDS } from '../texts/puzzles';
import { englishTexts, foreignTexts, FORMS } from '../texts/samples';
import { solved } from '../texts/solved';

const BIN_STARTS = [0, 0.1, 0.3, 0.5, 0.7, 0.9, 0.99];

const isRight = (result) => wrongShare(result) <= 0.1;
const isGood = ({ answer }) => answer.plausibility === 'good';
const stated = ({ answer }) => answer.probability ?? 0;

/** A row of the reliability table: the share that is right, beside the mean that was stated. */
function showRow(bench: Bench, name: string, results) {
  if (results.length === 0) return;
  const claim = (100 * mean(results.map(stated))).toFixed(1);
  const row = `  ${name}: ${results.length} texts, ${claim}% stated`;
  bench.show(row, share(results.map(isRight)).value, '% right');
}

function judgeCalibration(bench: Bench, name: string, results) {
  const errors = results.map((result) => (stated(result) - Number(isRight(result))) ** 2);
  bench.judge(`${name}: Brier score`, share(errors), 'lower');
  const showBy = (groups, groupOf, label = String) =>
    groups.forEach((group) =>
      showRow(
        bench,
        label(group),
        results.filter((result) => groupOf(result) === group),
      ),
    );
  const binOf = (result) => BIN_STARTS.findLast((start) => stated(result) >= start);
  showBy(BIN_STARTS, binOf, (start) => `from ${start}`);
  showBy(['good', 'weak', 'poor'], ({ answer }) => answer.plausibility);
  showBy(
    BANDS,
    ({ band }) => band,
    (band) => `${band} characters`,
  );
}

export default async function benchVerdict(bench: Bench) {
  if (!hasShared) return bench.skip(SHARED_IS_ABSENT);
  for (const form of Object.keys(FORMS)) {
    const results = await solved(englishTexts(bench, form));
    judgeCalibration(bench, `English, ${form}`, results);
    const inBand = (wanted: string) => results.filter(({ band }) => band === wanted);
    const misleading = inBand('16-31').map((result) => isGood(result) && wrongShare(result) > 0.2);
    bench.judge(`${form}, 16-31: good, and over a fifth wrong`, share(misleading), 'lower', {
      target: 2,
    });
    const trusted = inBand('32-63').map((result) => (isExact(result) ? isGood(result) : null));
    bench.judge(`${form}, 32-63: right answers that are good`, share(trusted), 'higher', {
      target: 92,
    });
  }
  const foreign = await solved(foreignTexts(bench, ['with spaces']));
  judgeCalibration(bench, 'Other languages, with spaces', foreign);
  const random = await solved(
    range(bench.sample(40)).map((seed) => ({ text: randomLetters(seed) })),
  );
  bench.judge('Random letters: called good', share(random.map(isGood)), 'lower', { target: 0 });
}
