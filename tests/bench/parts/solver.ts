import { lettersOf } from '../../support/context';
import { hasShared, SHARED_IS_ABSENT } from '../../support/shared-data';
import type { Bench } from '../harness/bench';
import { share } from '../harness/measurement';
import { workers } from '../harness/workers';
import {
  hits,
  isExact,
  judgeAccuracy,
  judgeCuts,
  judgeMisses,
  mostSearchErrors,
  withSearchErrors,
  wrongShare,
} from '../texts/accuracy';
import { BANDS } from '../texts/puzzles';
import { englishTexts, FORMS } from '../texts/samples';
import { solved } from '../texts/solved';

/** The hill climber is far enough behind for a small sample to show it. */
const MOST_CLIMBED = 30;

async function showHillClimber(bench: Bench, name: string, puzzles) {
  const some = puzzles.slice(0, MOST_CLIMBED);
  const climbed = await workers.map(
    'climb',
    some.map(({ text }) => text),
  );
  const results = some.map(({ plaintext }, i) => ({
    plaintext,
    answer: { plaintext: climbed[i] },
  }));
  bench.show(`${name}, hill climber: wrong letters`, share(results.map(wrongShare)).value, '%');
  bench.show(`${name}, hill climber: solved exactly`, share(results.map(isExact)).value, '%');
}

function showSureLetters(bench: Bench, name: string, results) {
  const letters = results.flatMap(({ text, plaintext, answer }) =>
    hits(answer.plaintext, plaintext).map((isRight, at) => ({
      isRight,
      isSure: lettersOf(text)[at] in answer.key && !answer.doubtful.includes(lettersOf(text)[at]),
    })),
  );
  // The letters of a text err together, so these shares have no noise that a count could give.
  const sure = letters.filter(({ isSure }) => isSure).map(({ isRight }) => isRight);
  bench.show(`${name}: letters shown as sure`, (100 * sure.length) / letters.length, '%');
  bench.show(`${name}: sure letters that are right`, share(sure).value, '%', ['≥', 99]);
}

function judgeMistaken(bench: Bench, name: string, results) {
  const shareWith = (isMistaken) => share(results.map(({ answer }) => isMistaken(answer)));
  const foreign = shareWith(({ language }) => language !== 'en');
  bench.judge(`${name}: given another language`, foreign, 'lower', { target: 1 });
  const otherCipher = shareWith(({ looksLike }) => !!looksLike);
  bench.judge(`${name}: taken for another cipher`, otherCipher, 'lower', { target: 1 });
}

/** English, with neither the cipher nor the language given. */
export default async function benchSolver(bench: Bench) {
  if (!hasShared && !bench.options.file) return bench.skip(SHARED_IS_ABSENT);
  for (const form of Object.keys(FORMS)) {
    const results = await withSearchErrors(await solved(englishTexts(bench, form)));
    if (results.length === 0) throw new Error(`No text has a band of ${BANDS.join(', ')}.`);
    judgeCuts(bench, `${form}, all lengths`, results);
    for (const band of BANDS) {
      const [name, inBand] = [`${form}, ${band}`, results.filter((result) => result.band === band)];
      if (inBand.length === 0) continue;
      bench.show(`${name}: texts`, inBand.length);
      judgeAccuracy(bench, name, inBand);
      judgeMisses(bench, name, inBand, mostSearchErrors(band));
      judgeMistaken(bench, name, inBand);
      showSureLetters(bench, name, inBand);
      await showHillClimber(bench, name, inBand);
    }
    judgeAccuracy(bench, form, results);
    judgeMisses(bench, form, results);
    const mistaken = results.map(
      ({ answer: { cipher = 'substitution' } }) => cipher !== 'substitution',
    );
    bench.judge(`${form}: given another kind`, share(mistaken), 'lower', { target: 1 });
  }
}
