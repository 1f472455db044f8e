import type { Spacing } from '../../message/message';
import { logPriorOf } from '../hypotheses';
import type { Parameters } from '../parameters';
import { proseLogpOf, sampleSize, scaleOf } from '../rank/log-joint';
import type { Ranking } from '../rank/ranking';
import type { Result } from '../search/run-task';
import { isNearCopy, shareDifferingUnaligned } from './likeness';

/** All that bears on whether the best reading is right. Each score is relative to that reading's. */
export interface Evidence {
  spacing: Spacing;
  letters: number;
  /** Readings that are the best one but for a few letters, the best one first. */
  near: number[];
  /** Readings that are another message. */
  rivals: number[];
  chance: number;
  /** What prose would score, with no key or code to pay for. */
  prose: number;
}

/** A reading further behind the best than this has no weight at any temperature in use. */
const NEGLIGIBLE = -25;

export const plaintextOf = ({ hypothesis, candidates }: Result): Uint8Array =>
  hypothesis.problem.decipher(candidates[0].key);

/** The results of other hypotheses that are close behind the leader, and read otherwise. */
export function rivalResults([leader, ...others]: Result[], wrongShare: number): Result[] {
  const best = plaintextOf(leader);
  return others.filter(
    (other) =>
      other.logJoint - leader.logJoint > NEGLIGIBLE &&
      shareDifferingUnaligned(best, plaintextOf(other)) > wrongShare,
  );
}

export function evidenceIn({ results, chance }: Ranking, parameters: Parameters): Evidence {
  const [leader] = results;
  const { hypothesis, candidates, logJoint } = leader;
  const { wrongShare } = parameters.choices;
  const best = plaintextOf(leader);
  const [near, rivals]: number[][] = [[], []];
  for (const { key, score } of candidates) {
    const behind = score - candidates[0].score;
    if (behind < NEGLIGIBLE) break;
    const isNear = isNearCopy(best, hypothesis.problem.decipher(key), wrongShare);
    (isNear ? near : rivals).push(behind);
  }
  for (const other of rivalResults(results, wrongShare)) {
    const offset = other.logJoint - logJoint - other.candidates[0].score;
    rivals.push(
      ...other.candidates.map(({ score }) => score + offset).filter((x) => x > NEGLIGIBLE),
    );
  }
  return {
    spacing: hypothesis.problem.spacing,
    letters: sampleSize(hypothesis),
    near,
    rivals,
    chance: (chance - logJoint) / scaleOf(hypothesis),
    prose:
      proseLogpOf(hypothesis) -
      candidates[0].textLogp -
      candidates[0].keyLogp -
      logPriorOf(hypothesis, parameters),
  };
}
