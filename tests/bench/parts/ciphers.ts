import { CIPHERS } from '../../../src/core/decode/ciphers';
import { asPlayfair } from '../../support/cipher-kinds';
import { hasShared, SHARED_IS_ABSENT } from '../../support/shared-data';
import type { Bench } from '../harness/bench';
import { ratio, share } from '../harness/measurement';
import { isExact, judgeCuts, wrongShare } from '../texts/accuracy';
import { ciphered, PERIODIC, TRANSPOSITIONS, type Kind } from '../texts/ciphered';
import { interleaved } from '../texts/samples';
import { solved, timesOf } from '../texts/solved';

/** Every kind in this part is at least so common. */
const COMMON_LOG_PRIOR = -4;

const LONG: Kind[] = [
  'Vigenère',
  'Columnar',
  'Hill',
  'Homophonic',
  'Playfair',
  'Hex, Base64, ROT13',
];

/** The kind, the fewest letters, the number of texts, and the per cent that should be right. */
const TARGETS = [
  ...PERIODIC.map((kind) => [kind, 30, 100, 95]),
  ...TRANSPOSITIONS.map((kind) => [kind, 60, 50, 92]),
  ['Route', 100, 20, 90],
  ['Hill', 50, 50, 90],
  ['Homophonic', 250, 20, 70],
  ['Homophonic', 400, 20, 95],
  ['Playfair', 300, 10, 60],
  ['Playfair', 600, 10, 90],
] as [Kind, number, number, number][];

function isRight(kind: Kind, { answer, plaintext }) {
  if (kind === 'Homophonic') return wrongShare({ answer, plaintext }) <= 0.02;
  if (kind === 'Playfair') return asPlayfair(answer.plaintext).startsWith(asPlayfair(plaintext));
  return isExact({ answer, plaintext });
}

async function judgeKinds(bench: Bench) {
  const lists = [];
  for (const [kind, letters, texts, target] of TARGETS) {
    const count = bench.sample(texts);
    const results = await solved(ciphered(kind, letters, count));
    const outcomes = results.map((result) => isRight(kind, result));
    bench.judge(`${kind}, from ${letters} letters: right`, share(outcomes), 'higher', { target });
    lists.push(results);
  }
  judgeCuts(bench, 'All of these', interleaved(lists));
  const isRarer = interleaved(lists).map(
    ({ answer }) => CIPHERS[answer.cipher]?.logPrior < COMMON_LOG_PRIOR,
  );
  bench.judge('All of these: given a rare kind', share(isRarer), 'lower', { target: 0 });
}

/** A quick failure would flatter the ratio, so the long ones' accuracy is shown beside it. */
async function judgeLengths(bench: Bench) {
  for (const kind of LONG) {
    const count = bench.sample(5);
    const results = await solved(
      [1_000, 10_000].flatMap((letters) => ciphered(kind, letters, count)),
    );
    const times = timesOf(results.map(({ answer }) => answer));
    const growth = ratio(times.slice(count), times.slice(0, count));
    bench.judge(`${kind}: 10,000 letters against 1,000`, growth, 'lower', { target: 10 });
    const outcomes = results.slice(count).map((result) => isRight(kind, result));
    bench.show('  right, at 10,000', share(outcomes).value, '%');
  }
}

export default async function benchCiphers(bench: Bench) {
  if (!hasShared) return bench.skip(SHARED_IS_ABSENT);
  await judgeKinds(bench);
  // Second, so that no timed run pays for compiling.
  await judgeLengths(bench);
}
