import { range, sum } from '../../src/core/arrays';
import { readAsChapter } from '../../src/core/decode/message/reading/read-message';
import { Experiment } from '../../src/core/decode/sampler/experiment';
import { chapterScorer } from '../../src/core/decode/sampler/scores/chapter';
import type { RuleId } from '../../src/core/decode/sampler/rules';
import { runSeed } from '../../src/core/decode/sampler/seeds/seed-run';
import { finalScore } from '../../src/core/decode/sampler/seeds/seed-summary';
import { SubstitutionTarget } from '../../src/core/decode/sampler/targets/substitution';
import { finish } from '../../src/core/progress';
import { TOP_SCORE, type CHAINS } from './chapter';

const mean = (values: number[]) => sum(values) / values.length;
const sd = (values: number[]) => Math.sqrt(mean(values.map((v) => v * v)) - mean(values) ** 2);

export const chapterExperiment = (text: string, lexicon, temperature = null) =>
  new Experiment(new SubstitutionTarget(chapterScorer(readAsChapter(text), lexicon)), {
    steps: 250_000,
    temperature,
  });

export function runSeeds(experiment: Experiment, rule: RuleId, steps: number, seeds: number) {
  const runs = range(seeds).map((i) =>
    finish(runSeed(new Experiment(experiment.target, { steps, temperature: null }), rule, i + 1)),
  );
  const scores = runs.map(finalScore);
  const rates = runs.map((run) => run.acceptance);
  const reached = mean(scores.map((score) => Number(score > TOP_SCORE - 1e-3)));
  return {
    seeds,
    mean: mean(scores),
    sd: sd(scores),
    acceptance: mean(rates),
    acceptanceSd: sd(rates),
    reached,
  };
}

/** The largest gap from the reference in standard errors, less what its rounding can explain. */
export function standardErrorsApart(
  ours: ReturnType<typeof runSeeds>,
  reference: (typeof CHAINS)[number],
) {
  const spread = Math.sqrt(1 / ours.seeds + 1 / reference.seeds);
  const gap = (
    name: 'mean' | 'sd' | 'acceptance' | 'reached',
    rounding: number,
    deviation: number,
  ) => (Math.abs(ours[name] - reference[name]) - rounding) / (deviation * spread);
  return Math.max(
    gap('mean', 0.05, reference.sd),
    gap('sd', 0.05, reference.sd),
    gap('acceptance', 0.0005, ours.acceptanceSd),
    gap('reached', 0.0005, Math.sqrt(reference.reached * (1 - reference.reached))),
  );
}
