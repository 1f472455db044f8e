import { range } from '../../../src/core/arrays';
import { lettersOf } from '../../support/context';
import { COMMAND } from '../../support/server';
import { hasShared, SHARED_IS_ABSENT } from '../../support/shared-data';
import { answersOf } from '../harness/answers';
import type { Bench } from '../harness/bench';
import { solveLines } from '../harness/command';
import { ratio, share } from '../harness/measurement';
import { isExact, solvedBeside, wrongShare } from '../texts/accuracy';
import { ciphered, type Kind } from '../texts/ciphered';
import { BANDS, randomLetters } from '../texts/puzzles';
import { englishTexts, FORMS } from '../texts/samples';
import { atMost, dealt, judgeTimes } from '../texts/times';

const PERIODIC: Kind[] = ['Vigenère', 'Vigenère with a keyword', 'Beaufort', 'Porta', 'Autokey'];
const TRANSPOSITIONS: Kind[] = ['Rail fence', 'Columnar', 'Blocks'];
const LONG: Kind[] = [
  'Vigenère',
  'Columnar',
  'Hill',
  'Homophonic',
  'Playfair',
  'Hex, Base64, ROT13',
];

const TIMED_LETTERS = 120;

/** The kind, the fewest letters, and the per cent that should be right. */
const TARGETS = [
  ...PERIODIC.map((kind) => [kind, 30, 95]),
  ...TRANSPOSITIONS.map((kind) => [kind, 60, 92]),
  ['Hill', 50, 90],
  ['Homophonic', 250, 70],
  ['Homophonic', 400, 95],
  ['Playfair', 300, 60],
  ['Playfair', 600, 90],
] as [Kind, number, number][];

/** Playfair's ciphertext does not tell J from I, or a true X from a filler. */
const asPlayfair = (text: string) => lettersOf(text).replaceAll('j', 'i').replaceAll('x', '');

function isRight(kind: Kind, { answer, plaintext }) {
  if (kind === 'Homophonic') return wrongShare({ answer, plaintext }) <= 0.02;
  if (kind === 'Playfair') return asPlayfair(answer.plaintext).startsWith(asPlayfair(plaintext));
  return isExact({ answer, plaintext });
}

async function judgeKinds(bench: Bench) {
  for (const [kind, letters, target] of TARGETS) {
    const count = letters < 250 ? bench.sample(100, 4) : bench.sample(40, 1);
    const results = await solvedBeside(bench, [], ciphered(kind, letters, count));
    const outcomes = results.map((result) => isRight(kind, result));
    bench.judge(`${kind}, from ${letters} letters: right`, share(outcomes), 'higher', { target });
  }
}

async function judgeSubstitutions(bench: Bench) {
  const bands = Object.keys(FORMS).flatMap((form) =>
    BANDS.map((band) => englishTexts(bench, form, band)),
  );
  judgeTimes(bench, 'Simple substitution', dealt(bands, atMost(bench, 10, 1)), 1.1);
  const results = await solvedBeside(bench, [], bands.flat());
  const mistaken = results.map(
    ({ answer: { cipher = 'substitution' } }) => cipher !== 'substitution',
  );
  bench.judge('Simple substitution: given another kind', share(mistaken), 'lower', { target: 1 });
}

async function judgeRandomLetters(bench: Bench) {
  const texts = range(bench.sample(100, 4)).map(randomLetters);
  judgeTimes(bench, 'Random letters', texts.slice(0, 20), 1);
  const areGood = (await answersOf(COMMAND, texts)).map((one) => one.plausibility === 'good');
  bench.judge('Random letters: called good', share(areGood), 'lower', { target: 0 });
}

/** A quick failure would flatter the ratio, so the long ones' accuracy is shown beside it. */
function judgeLengths(bench: Bench) {
  for (const kind of bench.size(LONG, LONG.slice(0, 2))) {
    const count = atMost(bench, 5, 1);
    const puzzles = [1_000, 10_000].flatMap((letters) => ciphered(kind, letters, count));
    // The first is solved once more beforehand, so that no timed run pays for compiling.
    const texts = [puzzles[0], ...puzzles].map(({ text }) => text);
    const answers = solveLines(COMMAND, texts).slice(1);
    const times = answers.map(({ ms }) => ms);
    const growth = ratio(times.slice(count), times.slice(0, count));
    bench.judge(`${kind}: 10,000 letters against 1,000`, growth, 'lower', { target: 10 });
    const outcomes = puzzles.map(({ plaintext }, i) =>
      isRight(kind, { plaintext, answer: answers[i] }),
    );
    bench.show('  right, at 10,000', share(outcomes.slice(count)).value, '%');
  }
}

export default async function benchCiphers(bench: Bench) {
  if (hasShared) {
    for (const [name, kinds] of [
      ['Periodic', PERIODIC],
      ['Transposition', TRANSPOSITIONS],
    ] as const) {
      const count = atMost(bench, 10, 1);
      const lists = kinds.map((kind) => ciphered(kind, TIMED_LETTERS, count));
      judgeTimes(bench, name, dealt(lists, count), 1);
    }
    await judgeKinds(bench);
    await judgeSubstitutions(bench);
    judgeLengths(bench);
  } else bench.skip(SHARED_IS_ABSENT);
  await judgeRandomLetters(bench);
}
