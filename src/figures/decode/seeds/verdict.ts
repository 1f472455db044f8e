import type { Extent } from '../../../core/arrays';
import type { Goal } from '../../../core/decode/sampler/goal';
import { RULES, type RuleId } from '../../../core/decode/sampler/rules';
import {
  judgeDecoding,
  type PairedComparison,
  type RuleDecoding,
} from '../../../core/decode/sampler/seeds/decoding';
import { SEED_COUNT } from '../../../core/decode/sampler/seeds/seed-run';
import type { SeedSummary } from '../../../core/decode/sampler/seeds/seed-summary';
import { countOf, formatFixed, formatNumber, formatPercent } from '../../../ui/format';

export interface Reference {
  name: string;
  goal: Goal;
}

export interface Verdict {
  headline: string;
  /** The figures behind it, a sentence each. */
  details: string[];
}

/** With fewer, the normal approximation behind the interval of the mean does not hold. */
const FEWEST_FOR_VERDICT = 30;

export const between = ([low, high]: Extent, format: (value: number) => string): string =>
  `${format(low)} to ${format(high)}`;
export const formatScore = (value: number): string => formatFixed(value, 1);
const formatStep = (step: number): string => formatNumber(Math.round(step));
const named = (rule: RuleId): string => `“${RULES[rule].name}”`;

/** Such as "the true text". */
export const goalName = ({ name, goal: { tolerance } }: Reference): string =>
  `${tolerance > 0 ? `${formatPercent(1 - tolerance, 0)} of ` : ''}the ${name.toLowerCase()}`;

function onScores({ lead: scores }: SeedSummary, seeds: number): string {
  if (!scores) return 'Switch on a second rule to compare.';
  const [leader, runnerUp] = [scores.leader, scores.runnerUp].map(named);
  const lead = `${formatScore(scores.gap)} in mean best score over ${seeds} seeds (95% interval ${between(scores.interval, formatScore)})`;
  // A verdict that is looked at again and again will sooner or later be wrong by chance.
  if (seeds < SEED_COUNT) return `So far, ${leader} leads ${runnerUp} by ${lead}.`;
  return scores.isWithinNoise
    ? `The difference in score is within noise: ${leader} leads ${runnerUp} by only ${lead}.`
    : `${leader} did better on score: it leads ${runnerUp} by ${lead}.`;
}

function onRule({ rule, share, shareInterval, step }: RuleDecoding, goal: string): string {
  const often = `${named(rule)} decodes to ${goal} in ${formatPercent(share)} of runs (95% interval ${between(shareInterval, formatPercent)})`;
  if (!step) return `${often}.`;
  const interval = step.interval ? between(step.interval, formatStep) : 'too few for an interval';
  return `${often}, at a median step of ${formatStep(step.median)} (${interval}).`;
}

function onComparisons(often: PairedComparison, soon: PairedComparison): Verdict {
  const [first, second] = [often.leader, often.runnerUp].map(named);
  const headline = [
    often.isWithinNoise
      ? `In how often ${first} and ${second} decode, the difference is within noise.`
      : `${first} decodes more often than ${second}.`,
  ];
  const counts = [
    `${first} decodes without ${second} on ${countOf(often.wins, 'seed')}, and the reverse on ${often.losses}.`,
  ];
  if (soon.wins > 0) {
    const [quicker, slower] = [soon.leader, soon.runnerUp].map(named);
    headline.push(
      soon.isWithinNoise
        ? 'In how soon, the difference is within noise.'
        : `${quicker} gets there sooner.`,
    );
    counts.push(
      `Where both do, ${quicker} is first on ${soon.wins} and ${slower} on ${soon.losses}.`,
    );
  }
  return { headline: headline.join(' '), details: counts };
}

export function verdictOn(summary: SeedSummary, reference: Reference | undefined): Verdict {
  const seeds = summary.rules[0].runs.length;
  if (seeds < FEWEST_FOR_VERDICT) {
    const headline = `Only ${countOf(seeds, 'seed')} so far: too few for a verdict.`;
    return { headline, details: [] };
  }
  const scores = onScores(summary, seeds);
  if (!reference) {
    const detail = 'With no true text and no final answer from the solver, only scores compare.';
    return { headline: scores, details: [detail] };
  }
  const goal = goalName(reference);
  const { rules, often, soon } = judgeDecoding(
    summary.rules.map(({ runs }) => runs),
    reference.goal,
  );
  if (rules.every(({ share }) => share === 0)) {
    const most = formatPercent(rules[0].shareInterval[1]);
    return {
      headline: `No run decodes to ${goal}. ${scores}`,
      details: [`For each rule, the 95% interval of the share that decodes is 0% to ${most}.`],
    };
  }
  const figures = rules.map((rule) => onRule(rule, goal));
  if (!often || !soon) return { headline: figures[0], details: [scores] };
  if (seeds < SEED_COUNT) return { headline: `So far, over ${seeds} seeds:`, details: figures };
  const { headline, details } = onComparisons(often, soon);
  // Where most runs fail, their scores still tell the rules apart.
  const mostFail = rules.every(({ share }) => share < 0.5);
  return { headline, details: [...figures, ...details, ...(mostFail ? [scores] : [])] };
}
