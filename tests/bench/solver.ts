import { execFileSync } from 'node:child_process';
import { applyKey, randomKey } from '../../src/core/cipher/key';
import { finish } from '../../src/core/progress';
import { createRandom, cumulative, drawFrom } from '../../src/core/random';
import { answerOf } from '../../src/core/solver/answer';
import { solveIn } from '../../src/core/solver/solve';
import { asWritten } from '../../src/core/solver/ways/way';
import { lettersOf } from '../support/context';
import { english } from '../support/english';
import { buildRelease1, hasRelease1, NO_RELEASE_1 } from '../support/release-1';
import { COMMAND } from '../support/server';
import { hillClimber } from './hill-climber';
import { BANDS, cryptograms, hits, percent, reportAccuracy } from './puzzles';
import { median, medianTime, report } from './report';

/** Without spaces, the targets are what the first release reached. */
const FORMS = {
  'with spaces': {
    write: (text: string) => text.replaceAll('\n', ' '),
    timeRatio: 1.2,
    bands: { '16-31': [8, 71], '32-63': [0.5, 92], '64-127': [0.08, 97], '128-255': [0.1, 97] },
  },
  'no spaces': {
    write: lettersOf,
    timeRatio: 0.5,
    bands: { '32-63': [7.4, 78], '64-127': [1.05, 94], '128-255': [0.11, 96] },
  },
};

const solveLines = (command: string, texts: string[]) =>
  execFileSync(process.execPath, [command, 'solve', '--lines', '--json'], {
    input: texts.join('\n'),
    encoding: 'utf8',
  })
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));

/** Through the command, with the language not given. */
export async function benchAccuracy() {
  const climb = hillClimber((await english('quick')).running);
  if (!hasRelease1()) console.log(NO_RELEASE_1);
  for (const [form, { write, timeRatio, bands }] of Object.entries(FORMS)) {
    const [times, earlierTimes] = [[], []];
    for (const band of BANDS.filter((name) => name in bands)) {
      const puzzles = cryptograms(band);
      if (puzzles.length === 0) continue;
      const texts = puzzles.map(({ ciphertext }) => write(ciphertext));
      const answers = solveLines(COMMAND, texts);
      times.push(...answers.map(({ ms }) => ms));
      if (hasRelease1())
        earlierTimes.push(...solveLines(buildRelease1().command, texts).map(({ ms }) => ms));

      const name = `${form}, ${band}`;
      const marks = answers.map(({ plaintext }, i) => hits(plaintext, puzzles[i].plaintext));
      const sure = marks.flatMap((row, i) =>
        row.filter((_, at) => !answers[i].doubtful.includes(lettersOf(texts[i])[at])),
      );
      reportAccuracy(name, marks, bands[band]);
      report(
        `${name}: taken for another cipher`,
        percent(answers.map(({ looksLike }) => !!looksLike)),
        '%',
        ['≤', 1],
      );
      report(`${name}: letters shown as sure`, (100 * sure.length) / marks.flat().length, '%');
      report(`${name}: sure letters that are right`, percent(sure), '%', ['≥', 99]);
      reportAccuracy(
        `${name}, hill climber`,
        texts.map((text, i) => hits(climb(text), puzzles[i].plaintext)),
      );
    }
    report(`${form}: median time`, median(times), 'ms');
    if (hasRelease1())
      report(`${form}: against the first release`, median(times) / median(earlierTimes), '×', [
        '≤',
        timeRatio,
      ]);
    report(`${form}: slowest`, Math.max(...times), 'ms', ['≤', 3_000]);
  }
}

/** Words drawn by frequency, which is harder than prose: they have no grammar to help. */
export function longCiphertext({ lexicon }, characters: number) {
  const random = createRandom(1, 'long');
  const totals = cumulative(Array.from(lexicon.logp, Math.exp));
  const words = Array.from({ length: characters / 3 }, () =>
    lexicon.spell(drawFrom(random, totals)),
  );
  return applyKey(words.join(' '), randomKey(random)).slice(0, characters);
}

export async function benchLongMessages() {
  const language = await english();
  for (const form of Object.keys(FORMS)) {
    const whole = longCiphertext(language, 140_000);
    const text = form === 'no spaces' ? lettersOf(whole) : whole;
    const [short, long] = [10_000, 100_000].map((length) =>
      medianTime(
        () =>
          answerOf(
            finish(solveIn(language, asWritten({ text: text.slice(0, length), clues: [] }))),
          ),
        3,
      ),
    );
    report(`${form}: 10,000 characters`, short, 'ms', ['≤', 1_000]);
    report(`${form}: 100,000 characters, against that`, long / short, '×', ['≤', 10]);
  }
}
