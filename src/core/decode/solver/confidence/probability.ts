import { expectedSpacing } from '../../ciphers/key-problem';
import { sum } from '../../../arrays';
import { weightsOf } from '../../ciphers/weights';
import { valueAt, type Calibration, type Parameters } from '../parameters';
import type { Ranking } from '../rank/ranking';
import { PASSES } from '../schedule/passes';
import type { Result } from '../schedule/run-task';
import { evidenceIn, type Evidence } from './evidence';

/** Bands of the probability that the answer is right. */
export type Plausibility = 'good' | 'weak' | 'poor';

export interface Confidence {
  probability: number;
  plausibility: Plausibility;
  /** The shares of the leader's candidates among themselves. */
  weights: number[];
}

/**
 * The share of all weight that the best reading and its near copies hold. Against them stand the rivals
 * that were found, the chance that the paste is no message, and a true reading that the search missed.
 */
export function probabilityOf(evidence: Evidence, calibration: Calibration): number {
  const { temperature, chanceLogp, missed } = calibration;
  const weigh = (scores: number[]): number =>
    sum(scores.map((score) => Math.exp(score / temperature)));
  const unseen = [evidence.chance + chanceLogp, evidence.prose + valueAt(missed, evidence.letters)];
  const near = weigh(evidence.near);
  return near / (near + weigh(evidence.rivals) + weigh(unseen));
}

/** The shares of a result's candidates among themselves. One temperature serves both models, so that they compare. */
const weightsIn = ({ hypothesis, candidates }: Result, { calibration }: Parameters): number[] =>
  weightsOf(candidates, calibration[expectedSpacing(hypothesis.problem)].full.temperature);

/** For a ranking that has a leader. */
export function confidenceIn(ranking: Ranking, parameters: Parameters): Confidence {
  const evidence = evidenceIn(ranking, parameters);
  const [leader] = ranking.results;
  const calibration = parameters.calibration[evidence.spacing][PASSES[leader.task.pass].tier];
  const probability = probabilityOf(evidence, calibration);
  const { good, weak } = parameters.choices;
  return {
    probability,
    plausibility: probability >= good ? 'good' : probability >= weak ? 'weak' : 'poor',
    weights: weightsIn(leader, parameters),
  };
}
