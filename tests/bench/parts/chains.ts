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
import { fixed, share } from '../harness/measurement';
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
  const steps = bench.size(2_000_000, 500_000);
  const experiment = chapterExperiment(MESSAGE, wikipediaLexicon());
  const baseline = python(bench, sharedPath('baselines/chain.py'))[0]?.steps_per_second;
  if (baseline) bench.show('chain.py', baseline, 'steps/s');
  for (const rule of RULE_IDS) {
    let seed = 0;
    const { ms, loops } = timed(() =>
      new Recorder(experiment.startChain(rule, ++seed)).advance(steps),
    );
    const rate = (1000 * steps) / ms;
    bench.judge(`${RULES[rule].name}: time`, loops, 'lower', { unit: 'loops' });
    bench.show(`${RULES[rule].name}, with its trace`, rate / 1e6, 'M/s');
    if (baseline)
      bench.show(
        `${RULES[rule].name}, against chain.py`,
        rate / baseline,
        '×',
        RULES[rule].inChapter ? ['≥', 250] : undefined,
      );
  }

  if (!bench.options.quick) benchAgainstReference(bench, experiment);
  const reached = range(bench.size(100, 14)).map(
    (i) => finalScore(finish(runSeed(experiment, 'word', i + 1))) > TOP_SCORE - 1e-3,
  );
  bench.judge('Whole word: seeds that reach −35.784', share(reached), 'higher', { target: 95 });
}
