import { range } from '../../../src/core/arrays';
import { createRandom } from '../../../src/core/random';
import { between, inFives, randomKey } from '../../support/cipher-kinds';
import { hasShared, SHARED_IS_ABSENT } from '../../support/shared-data';
import { STACKED_KINDS } from '../../support/stacked-kinds';
import type { Bench } from '../harness/bench';
import { runCommand } from '../harness/command';
import { withFiles } from '../harness/folder';
import { median, peakMemory, share } from '../harness/measurement';
import { judgeCuts, judgeMisleading, wrongShare } from '../texts/accuracy';
import { ciphered } from '../texts/ciphered';
import { interleaved } from '../texts/samples';
import { solved, timesOf } from '../texts/solved';

const TEXTS = 10;
/** A rare letter may have too few uses to settle, and a square has no J. */
const MOST_WRONG = 0.02;
const NONSENSE_LENGTHS = [30, 100, 300, 1_000, 10_000, 100_000];

async function judgeStacks(bench: Bench) {
  const lists = [];
  for (const kind of Object.keys(STACKED_KINDS)) {
    const letters = kind === 'Homophonic grid' ? 400 : 300;
    const results = await solved(ciphered(kind, letters, bench.sample(TEXTS)));
    const outcomes = results.map((result) => wrongShare(result) <= MOST_WRONG);
    bench.judge(`${kind}, ${letters} letters: right`, share(outcomes), 'higher', { target: 90 });
    lists.push(results);
  }
  const all = interleaved(lists);
  judgeMisleading(bench, 'All of these', all);
  judgeCuts(bench, 'All of these', all);
  bench.show('All of these: median time', median(timesOf(all.map(({ answer }) => answer))), 'ms');
}

/** Random letters of one length, as words and in groups of five. */
function nonsense(length: number) {
  const random = createRandom(length, 'nonsense');
  const words = range(length).map(() => randomKey(random, between(random, 2, 7)));
  return [words.join(' '), inFives(words.join(''))].map((text) => text.slice(0, length));
}

/** Each text has a process of its own, so that the peak of memory is its own. */
const judgeNonsense = (bench: Bench) =>
  withFiles((save) => {
    const runs = NONSENSE_LENGTHS.flatMap((length) =>
      nonsense(length).slice(0, bench.sample(2)),
    ).map((text) => runCommand(['solve', save('nonsense.txt', text), '--json']));
    const seconds = runs.map(({ ms }) => ms / 1000);
    const isGivenUp = runs.map(({ stdout }) => JSON.parse(stdout).plausibility === 'poor');
    const name = 'Nonsense, 30 to 100,000 characters';
    bench.judge(`${name}: called poor`, share(isGivenUp), 'higher');
    bench.show(`${name}: median time`, median(seconds), 's', ['≤', 2]);
    bench.show(`${name}: longest time`, Math.max(...seconds), 's', ['≤', 6]);
    const peak = peakMemory(Math.max(...runs.map(({ megabytes }) => megabytes)));
    bench.judge(`${name}: peak memory`, peak, 'lower', { unit: 'MB', target: 350 });
  });

export default async function benchStages(bench: Bench) {
  await judgeNonsense(bench);
  if (hasShared) await judgeStacks(bench);
  else bench.skip(SHARED_IS_ABSENT);
}
