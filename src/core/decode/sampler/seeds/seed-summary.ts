import { quantile, type Extent } from '../../../arrays';
import type { RuleId } from '../rules';
import { meanWithInterval, shareInterval, Z_95 } from './intervals';
import type { SeedRun } from './seed-run';

export interface RuleSummary {
  rule: RuleId;
  /** In order of seed. */
  runs: SeedRun[];
  /** The 10%, 50% and 90% points of the best score at each checkpoint. */
  band: { low: number; median: number; high: number }[];
  mean: number;
  meanInterval: Extent;
  /** The share of runs that reach the best score that any run found. */
  reached: number;
  reachedInterval: Extent;
}

interface Lead {
  leader: RuleId;
  runnerUp: RuleId;
  /** In mean best score. */
  gap: number;
  interval: Extent;
  isWithinNoise: boolean;
}

export interface SeedSummary {
  top: SeedRun;
  rules: RuleSummary[];
  lead: Lead | null;
}

/** 95% over all pairs of two, three or four rules (Bonferroni), as the leader is picked afterwards. */
const Z_BY_RULES = [Z_95, 2.394, 2.638];
const SAME_SCORE = 1e-6;

export const finalScore = ({ bestScores }: SeedRun): number => bestScores[bestScores.length - 1];

/** Chains reach one reading by different sums, so their scores for it differ in the last digits. */
const roundedScore = (run: SeedRun): number => Math.round(finalScore(run) * 1e6);

export const allTie = (runs: SeedRun[]): boolean => new Set(runs.map(roundedScore)).size === 1;

/** From best to worst: by score, and where that ties, by how soon it was reached. */
export const rankRuns = (runs: SeedRun[]): SeedRun[] =>
  runs.toSorted((a, b) => roundedScore(b) - roundedScore(a) || a.bestStep - b.bestStep);

function summarizeRule(runs: SeedRun[], topScore: number): RuleSummary {
  const scores = runs.map(finalScore);
  const [mean, meanInterval] = meanWithInterval(scores, Z_95);
  const successes = scores.filter((score) => score > topScore - SAME_SCORE).length;
  const band = runs[0].bestScores.map((_, checkpoint) => {
    const sorted = Float64Array.from(runs, ({ bestScores }) => bestScores[checkpoint]).sort();
    return {
      low: quantile(sorted, 0.1),
      median: quantile(sorted, 0.5),
      high: quantile(sorted, 0.9),
    };
  });
  const reachedInterval = shareInterval(successes, runs.length);
  return {
    rule: runs[0].rule,
    runs,
    band,
    mean,
    meanInterval,
    reached: successes / runs.length,
    reachedInterval,
  };
}

/** The two best rules, compared seed by seed, since a seed gives both the same start. */
function leadIn(rules: RuleSummary[]): Lead | null {
  const [first, second] = rules.toSorted((a, b) => b.mean - a.mean);
  if (!second) return null;
  const leads = first.runs.map((run, i) => finalScore(run) - finalScore(second.runs[i]));
  const [gap, interval] = meanWithInterval(leads, Z_BY_RULES[Math.min(rules.length, 4) - 2]);
  return {
    leader: first.rule,
    runnerUp: second.rule,
    gap,
    interval,
    isWithinNoise: interval[0] <= SAME_SCORE,
  };
}

/** Takes each seed's runs, one for each rule. The order in which seeds finished makes no difference. */
export function summarizeSeeds(bySeed: SeedRun[][]): SeedSummary {
  const ordered = bySeed.toSorted(([a], [b]) => a.seed - b.seed);
  const top = ordered
    .flat()
    .reduce((best, run) => (finalScore(run) > finalScore(best) ? run : best));
  const rules = ordered[0].map((_, i) =>
    summarizeRule(
      ordered.map((runs) => runs[i]),
      finalScore(top),
    ),
  );
  return { top, rules, lead: leadIn(rules) };
}
