import { lettersOf } from '../../support/context';
import { english } from '../../support/english';
import { FIRST_RELEASE, SECOND_RELEASE } from '../../support/release-builds';
import { hasShared, SHARED_IS_ABSENT } from '../../support/shared-data';
import type { Bench } from '../harness/bench';
import { share } from '../harness/measurement';
import {
  hits,
  isExact,
  judgeAccuracy,
  judgeMisses,
  mostSearchErrors,
  solvedBeside,
  wrongShare,
} from '../texts/accuracy';
import { hillClimber } from '../texts/hill-climber';
import { BANDS } from '../texts/puzzles';
import { englishTexts, FORMS } from '../texts/samples';

/** The hill climber is far enough behind for a small sample to show it. */
const MOST_CLIMBED = 30;

function showHillClimber(bench: Bench, name: string, puzzles, climb) {
  const results = puzzles
    .slice(0, MOST_CLIMBED)
    .map(({ text, plaintext }) => ({ plaintext, answer: { plaintext: climb(text) } }));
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

/** English, through the command, with the language not given. */
export default async function benchSolver(bench: Bench) {
  const { file, quick } = bench.options;
  if (!hasShared && !file) return bench.skip(SHARED_IS_ABSENT);
  const climb = !quick && hillClimber((await english('quick')).letterNgrams);
  const releases = bench.size([FIRST_RELEASE, SECOND_RELEASE], [SECOND_RELEASE]);
  for (const form of Object.keys(FORMS)) {
    const puzzles = BANDS.flatMap((band) => englishTexts(bench, form, band));
    if (puzzles.length === 0) continue;
    const results = await solvedBeside(bench, releases, puzzles);
    for (const band of bench.size(BANDS, [])) {
      const [name, inBand] = [`${form}, ${band}`, results.filter((result) => result.band === band)];
      if (inBand.length === 0) continue;
      judgeAccuracy(bench, name, inBand);
      await judgeMisses(bench, name, inBand, mostSearchErrors(band));
      judgeMistaken(bench, name, inBand);
      showSureLetters(bench, name, inBand);
      showHillClimber(bench, name, inBand, climb);
    }
    judgeAccuracy(bench, form, results);
    await judgeMisses(bench, form, results);
  }
}
