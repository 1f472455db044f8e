import { range } from '../../../src/core/arrays';
import { LATIN } from '../../../src/core/language/alphabet';
import { OTHER_LANGUAGES } from '../../../src/core/language/languages';
import { createRandom, randomIndex } from '../../../src/core/random';
import { SECOND_RELEASE } from '../../support/release-builds';
import { COMMAND } from '../../support/server';
import { hasShared, SHARED_IS_ABSENT } from '../../support/shared-data';
import { keepAnswers } from '../harness/answers';
import type { Bench } from '../harness/bench';
import { solveInTurns } from '../harness/command';
import { median, ratio } from '../harness/measurement';
import { BANDS } from '../texts/puzzles';
import { englishTexts, foreignTexts, FORMS } from '../texts/samples';

const timesOf = (answers) => answers.map(({ ms }) => ms);

function judgeTimes(bench: Bench, name: string, texts: string[], target: number) {
  const release = bench.release(SECOND_RELEASE);
  if (!release) return;
  const commands = [COMMAND, release.command];
  const answers = solveInTurns(commands, texts);
  for (const [i, command] of commands.entries()) keepAnswers(command, texts, answers[i]);
  const [ours, theirs] = answers.map(timesOf);
  bench.judge(`${name}: time against ${release.commit}`, ratio(ours, theirs), 'lower', { target });
  bench.show(`  the median of ${texts.length}`, median(ours), 'ms');
  bench.show(`  the slowest`, Math.max(...ours), 'ms', ['≤', 3_000]);
}

/** The first few of each list, dealt out in turn so that every batch has some of each. */
const dealt = (lists, count: number) =>
  range(count).flatMap((i) => lists.flatMap((list) => list[i]?.text ?? []));

/** Of 40 to 160 characters. Every other one is cut into words. */
function randomLetters(seed: number) {
  const random = createRandom(seed, 'letters');
  const word = () =>
    range(2 + randomIndex(random, 6))
      .map(() => LATIN[randomIndex(random, LATIN.length)])
      .join('');
  return range(80)
    .map(word)
    .join(seed % 2 ? '' : ' ')
    .slice(0, 40 + randomIndex(random, 121));
}

export default function benchSpeed(bench: Bench) {
  const atMost = (full: number, quick: number) => Math.min(full, bench.sample(full, quick));
  if (hasShared) {
    for (const form of Object.keys(FORMS)) {
      const bands = BANDS.map((band) => englishTexts(bench, form, band));
      judgeTimes(bench, `English, ${form}`, dealt(bands, atMost(20, 4)), 1);
    }
    const foreign = BANDS.slice(1).flatMap((band) =>
      OTHER_LANGUAGES.map((id) => foreignTexts(bench, 'with spaces', band, id)),
    );
    judgeTimes(bench, 'Another language', dealt(foreign, atMost(2, 1)), 0.5);
  } else bench.skip(SHARED_IS_ABSENT);
  judgeTimes(bench, 'Random letters', range(atMost(12, 4)).map(randomLetters), 0.4);
}
