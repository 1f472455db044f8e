import type { Extent } from '../../../arrays';
import { reaches, type Goal } from '../goal';
import type { RuleId } from '../rules';
import { medianWithInterval, shareInterval, signTest } from './intervals';
import type { SeedRun } from './seed-run';

export interface RuleDecoding {
  rule: RuleId;
  /** For each seed, the step at which its run decoded, or Infinity. */
  steps: number[];
  share: number;
  shareInterval: Extent;
  /** Over the runs that decoded, if any did. */
  step: { median: number; interval: Extent | null } | null;
}

/** Two rules compared seed by seed, since a seed gives both the same start. Ties are left out. */
export interface PairedComparison {
  leader: RuleId;
  runnerUp: RuleId;
  wins: number;
  losses: number;
  isWithinNoise: boolean;
}

export interface Decoding {
  rules: RuleDecoding[];
  /** Between the two rules that decode most often, on the seeds where only one does. */
  often: PairedComparison | null;
  /** Between the same two, on the seeds where both do. */
  soon: PairedComparison | null;
}

function judgeRule(runs: SeedRun[], goal: Goal): RuleDecoding {
  const steps = runs.map((run) => (reaches(run.letters, goal) ? run.bestStep : Infinity));
  const reached = steps.filter(Number.isFinite);
  return {
    rule: runs[0].rule,
    steps,
    share: reached.length / runs.length,
    shareInterval: shareInterval(reached.length, runs.length),
    step: reached.length > 0 ? medianWithInterval(reached) : null,
  };
}

/** Takes each rule's runs, in the same order of seed. The runs are over, so the goal cannot help them. */
export function judgeDecoding(byRule: SeedRun[][], goal: Goal): Decoding {
  const rules = byRule.map((runs) => judgeRule(runs, goal));
  if (rules.length < 2) return { rules, often: null, soon: null };
  const [first, second] = rules.toSorted(
    (a, b) => b.share - a.share || (a.step?.median ?? 0) - (b.step?.median ?? 0),
  );
  // 5% over all pairs (Bonferroni), as the two are picked afterwards.
  const level = 0.05 / ((rules.length * (rules.length - 1)) / 2);

  function compare(decodedBy: 1 | 2): PairedComparison {
    const pairs = first.steps
      .map((step, seed) => [step, second.steps[seed]])
      .filter((pair) => pair.filter(Number.isFinite).length === decodedBy);
    const ahead = pairs.filter(([a, b]) => a < b).length;
    const behind = pairs.filter(([a, b]) => a > b).length;
    const [leader, runnerUp] = ahead >= behind ? [first, second] : [second, first];
    return {
      leader: leader.rule,
      runnerUp: runnerUp.rule,
      wins: Math.max(ahead, behind),
      losses: Math.min(ahead, behind),
      isWithinNoise: signTest(ahead, behind) > level,
    };
  }
  return { rules, often: compare(1), soon: compare(2) };
}
