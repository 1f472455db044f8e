import { range } from '../../../src/core/arrays';
import { finish } from '../../../src/core/progress';
import { RULE_IDS, RULES } from '../../../src/core/decode/sampler/rules';
import { Recorder } from '../../../src/core/decode/sampler/recorder';
import { runSeed } from '../../../src/core/decode/sampler/seeds/seed-run';
import { finalScore } from '../../../src/core/decode/sampler/seeds/seed-summary';
import { chapterExperiment, runSeeds, standardErrorsApart } from '../../support/chains';
import { CHAINS, MESSAGE, TOP_SCORE } from '../../support/chapter';
import {
  hasShared,
  SHARED_IS_ABSENT,
  sharedPath,
  wikipediaLexicon,
} from '../../support/shared-data';
import type { Bench } from '../harness/bench';
import { fixed, ratioTo, share } from '../harness/measurement';
import { python } from '../harness/python';
import { timed } from '../harness/timing';

const SEEDS = 400;

/** The normal errors of this comparison do not hold for a few seeds. */
function benchAgainstReference(bench: Bench, experiment) {
  for (const reference of CHAINS.filter((chain) => chain.steps === 250_000)) {
    const ours = runSeeds(experiment, reference.rule, reference.steps, SEEDS);
    const name = `${RULES[reference.rule].name}, ${SEEDS} seeds`;
    bench.show(`${name}: mean best score (${reference.mean})`, ours.mean, '');
    bench.show(`${name}: its deviation (${reference.sd})`, ours.sd, '');
    bench.show(`${name}: acceptance (${reference.acceptance})`, ours.acceptance, '');
    bench.show(`${name}: reach the top (${reference.reached})`, ours.reached, '');
    const gap = fixed(standardErrorsApart(ours, reference), 3);
    bench.judge(`${name}: largest gap, in standard errors`, gap, 'lower', { target: 3 });
  }
}

export default function benchChains(bench: Bench) {
  if (!hasShared) return bench.skip(SHARED_IS_ABSENT);
  const steps = 2_000_000;
  const experiment = chapterExperiment(MESSAGE, wikipediaLexicon());
  const [{ steps_per_second: peer }] = python(sharedPath('baselines/chain.py'));
  bench.show('chain.py', peer, 'steps/s');
  for (const rule of RULE_IDS) {
    let seed = 0;
    const { ms, times } = timed(() =>
      new Recorder(experiment.startChain(rule, ++seed)).advance(steps),
    );
    const rate = (time: number) => (1000 * steps) / time;
    bench.show(`${RULES[rule].name}, with its trace`, rate(ms) / 1e6, 'M/s');
    bench.judge(
      `${RULES[rule].name}: speed against chain.py`,
      ratioTo(times.map(rate), peer),
      'higher',
      {
        target: RULES[rule].inChapter ? 250 : undefined,
      },
    );
  }

  if (!bench.options.sample) benchAgainstReference(bench, experiment);
  const reached = range(bench.sample(100)).map(
    (i) => finalScore(finish(runSeed(experiment, 'word', i + 1))) > TOP_SCORE - 1e-3,
  );
  bench.judge('Whole word: seeds that reach −35.784', share(reached), 'higher', { target: 95 });
}
