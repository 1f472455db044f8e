import { readFileSync } from 'node:fs';
import { sum } from '../../src/core/arrays';
import { applyKey, randomKey } from '../../src/core/cipher/key';
import { finish } from '../../src/core/progress';
import { createRandom, cumulative, drawFrom } from '../../src/core/random';
import { solve } from '../../src/core/solver/solve';
import { english } from '../support/english';
import { hasShared, SHARED_IS_ABSENT, sharedPath } from '../support/shared-data';
import { hillClimber } from './hill-climber';
import { median, medianTime, report } from './report';

/** The most wrong letters and the fewest exact answers, in per cent. */
const TARGETS = {
  'with spaces': {
    medianMs: 100,
    bands: { '16-31': [10, 66], '32-63': [0.8, 88], '64-127': [0.3, 94], '128-255': [0.1, 96] },
  },
  'no spaces': {
    medianMs: 700,
    bands: { '32-63': [15, 55], '64-127': [2, 80], '128-255': [0.4, 90] },
  },
};

const lettersOf = (text: string) => text.toLowerCase().replace(/[^a-z]/g, '');
const percent = (values: number[]) => (100 * sum(values)) / values.length;
const hits = (text: string, truth: string) =>
  Array.from(lettersOf(text), (letter, i) => letter === truth[i]);

function reportAccuracy(name: string, marks: boolean[][], target?: number[]) {
  report(
    `${name}: wrong letters`,
    percent(marks.map((row) => row.filter((hit) => !hit).length / row.length)),
    '%',
    target && ['≤', target[0]],
  );
  report(
    `${name}: solved exactly`,
    percent(marks.map((row) => Number(row.every(Boolean)))),
    '%',
    target && ['≥', target[1]],
  );
}

function benchAccuracy(language, climb, file: string) {
  const puzzles = readFileSync(file, 'utf8')
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
  for (const [form, { medianMs, bands }] of Object.entries(TARGETS)) {
    const times = [];
    for (const band of new Set(puzzles.map((puzzle) => puzzle.band))) {
      if (form === 'no spaces' && band === '16-31') continue;
      const results = puzzles
        .filter((puzzle) => puzzle.band === band)
        .map(({ ciphertext, plaintext }) => {
          const text = form === 'no spaces' ? lettersOf(ciphertext) : ciphertext;
          const started = performance.now();
          const { best, symbols, message } = finish(solve(language, { text, clues: [] }));
          times.push(performance.now() - started);
          const ours = hits(best.text, lettersOf(plaintext));
          const sure = ours.filter(
            (_, i) => symbols.find(({ symbol }) => symbol === message.symbols[i]).isSure,
          );
          return { ours, sure, climber: hits(climb(text), lettersOf(plaintext)) };
        });
      const name = `${form}, ${band}`;
      const sure = results.flatMap((result) => result.sure);
      reportAccuracy(
        name,
        results.map(({ ours }) => ours),
        bands[band],
      );
      report(
        `${name}: letters shown as sure`,
        (100 * sure.length) / sum(results.map(({ ours }) => ours.length)),
        '%',
      );
      report(`${name}: sure letters that are right`, percent(sure.map(Number)), '%', ['≥', 99]);
      reportAccuracy(
        `${name}, hill climber`,
        results.map(({ climber }) => climber),
      );
    }
    report(`${form}: median time`, median(times), 'ms', ['≤', medianMs]);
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

export async function benchSolver(file?: string) {
  const language = await english();
  if (!file && !hasShared) console.log(SHARED_IS_ABSENT);
  else
    benchAccuracy(
      language,
      hillClimber((await english('quick')).running),
      file ?? sharedPath('data/cryptograms.jsonl'),
    );

  for (const form of Object.keys(TARGETS)) {
    const whole = longCiphertext(language, 140_000);
    const text = form === 'no spaces' ? lettersOf(whole) : whole;
    const [short, long] = [10_000, 100_000].map((length) =>
      medianTime(() => finish(solve(language, { text: text.slice(0, length), clues: [] })), 3),
    );
    report(`${form}: 10,000 characters`, short, 'ms', ['≤', 1_000]);
    report(`${form}: 100,000 characters, against that`, long / short, '×', ['≤', 10]);
  }
}
