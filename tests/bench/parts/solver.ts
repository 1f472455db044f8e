import { finish } from '../../../src/core/progress';
import { answerOf } from '../../../src/core/solver/answer';
import { solveIn } from '../../../src/core/solver/solve';
import { asWritten } from '../../../src/core/solver/ways/way';
import { lettersOf } from '../../support/context';
import { english } from '../../support/english';
import { FIRST_RELEASE, SECOND_RELEASE } from '../../support/release-builds';
import { COMMAND } from '../../support/server';
import { hasShared, SHARED_IS_ABSENT } from '../../support/shared-data';
import type { Bench } from '../harness/bench';
import { solveInTurns } from '../harness/command';
import { median, ratio, share } from '../harness/measurement';
import { timed } from '../harness/timing';
import { exactShare, hits, judgeAccuracy, wrongLetters } from '../texts/accuracy';
import { hillClimber } from '../texts/hill-climber';
import { cryptograms, longCiphertext } from '../texts/puzzles';

/** Without spaces, the targets are what the first release reached. */
const FORMS = {
  'with spaces': {
    write: (text: string) => text.replaceAll('\n', ' '),
    timeRatios: { [FIRST_RELEASE]: 1.2 },
    bands: { '16-31': [8, 71], '32-63': [0.5, 92], '64-127': [0.08, 97], '128-255': [0.1, 97] },
  },
  'no spaces': {
    write: lettersOf,
    timeRatios: { [FIRST_RELEASE]: 0.5 },
    bands: { '32-63': [7.4, 78], '64-127': [1.05, 94], '128-255': [0.11, 96] },
  },
};

const solved = (commands: string[], puzzles) =>
  solveInTurns(
    commands,
    puzzles.map(({ text }) => text),
  ).map((answers) =>
    answers.map((answer, i) => ({
      ...puzzles[i],
      answer,
      marks: hits(answer.plaintext, puzzles[i].plaintext),
    })),
  );

const marksOf = (results) => results.map(({ marks }) => marks);
const timesOf = (results) => results.map(({ answer }) => answer.ms);

function judgeBand(bench: Bench, name: string, results, targets: number[]) {
  judgeAccuracy(bench, name, marksOf(results), targets);
  const mistaken = share(results.map(({ answer }) => !!answer.looksLike));
  bench.judge(`${name}: taken for another cipher`, mistaken, 'lower', { target: 1 });
  // The letters of a text err together, so these shares have no noise that a count could give.
  const sure = results.flatMap(({ text, answer, marks }) =>
    marks.filter((_, at) => !answer.doubtful.includes(lettersOf(text)[at])),
  );
  bench.show(
    `${name}: letters shown as sure`,
    (100 * sure.length) / marksOf(results).flat().length,
    '%',
  );
  bench.show(`${name}: sure letters that are right`, share(sure).value, '%', ['≥', 99]);
}

/** Through the command, with the language not given. */
async function benchAccuracy(bench: Bench) {
  const climb = !bench.options.quick && hillClimber((await english('quick')).letterNgrams);
  const releases = bench
    .size([FIRST_RELEASE, SECOND_RELEASE], [SECOND_RELEASE])
    .flatMap((commit) => bench.release(commit) ?? []);
  const commands = [COMMAND, ...releases.map(({ command }) => command)];
  for (const [form, { write, timeRatios, bands }] of Object.entries(FORMS)) {
    const puzzles = Object.keys(bands)
      .flatMap((band) => cryptograms(band, bench.sample(100, 8), bench.options.file))
      .map((puzzle) => ({ ...puzzle, text: write(puzzle.ciphertext) }));
    if (puzzles.length === 0) continue;
    const [ours, ...earlier] = solved(commands, puzzles);
    for (const [band, targets] of Object.entries(bands)) {
      const [name, inBand] = [`${form}, ${band}`, ours.filter((result) => result.band === band)];
      if (inBand.length === 0 || bench.options.quick) continue;
      judgeBand(bench, name, inBand, targets);
      const climbed = inBand.map(({ text, plaintext }) => hits(climb(text), plaintext));
      bench.show(`${name}, hill climber: wrong letters`, wrongLetters(climbed).value, '%');
      bench.show(`${name}, hill climber: solved exactly`, exactShare(climbed).value, '%');
    }
    judgeBand(bench, form, ours, []);
    bench.show(`${form}: median time`, median(timesOf(ours)), 'ms');
    bench.show(`${form}: slowest`, Math.max(...timesOf(ours)), 'ms', ['≤', 3_000]);

    for (const [i, { commit }] of releases.entries()) {
      const theirs = earlier[i];
      bench.judge(
        `${form}: solved exactly, beside ${commit}`,
        exactShare(marksOf(ours)),
        'higher',
        {
          target: exactShare(marksOf(theirs)),
        },
      );
      bench.judge(
        `${form}: time against ${commit}`,
        ratio(timesOf(ours), timesOf(theirs)),
        'lower',
        {
          target: timeRatios[commit],
        },
      );
    }
  }
}

async function benchLongMessages(bench: Bench) {
  const language = await english();
  const whole = longCiphertext(language, 140_000);
  for (const [form, { write }] of Object.entries(FORMS)) {
    const timeOf = (length: number) => {
      const text = write(whole).slice(0, length);
      return timed(() => answerOf(finish(solveIn(language, asWritten({ text, clues: [] })))), 3);
    };
    const short = timeOf(10_000);
    bench.judge(`${form}: 10,000 characters`, short.loops, 'lower', { unit: 'loops' });
    bench.show(`${form}: the same`, short.ms, 'ms', ['≤', 1_000]);
    if (bench.options.quick) continue;
    const long = timeOf(100_000);
    bench.judge(`${form}: 100,000 characters`, long.loops, 'lower', { unit: 'loops' });
    bench.show(`${form}: the same, against 10,000`, long.ms / short.ms, '×', ['≤', 10]);
  }
}

export default async function benchSolver(bench: Bench) {
  await benchLongMessages(bench);
  if (hasShared || bench.options.file) await benchAccuracy(bench);
  else bench.skip(SHARED_IS_ABSENT);
}
