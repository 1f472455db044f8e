import { cached } from '../../../cached';
import type { Spacing } from '../../message/message';
import { logPriorOf } from '../hypotheses';
import type { Parameters } from '../parameters';
import { proseLogpOf, sampleSize, scaleOf } from '../rank/log-joint';
import type { Ranking } from '../rank/ranking';
import type { Result } from '../schedule/run-task';
import { difference, shareDifferingUnaligned } from './likeness';

/** All that bears on whether the best reading is right. Each score is relative to that reading's. */
export interface Evidence {
  spacing: Spacing;
  letters: number;
  /** Readings that are the best one but for a few letters, the best one first. */
  near: number[];
  /** Readings that are another message. */
  rivals: number[];
  chance: number;
  /** What prose would score under a usual key of this cipher, with no code to pay for. */
  prose: number;
}

/** A reading further behind the best than this has no weight at any temperature in use. */
export const NEGLIGIBLE = -25;

export const plaintextOf = cached(({ hypothesis, candidates }: Result): Uint8Array =>
  hypothesis.problem.decipher(candidates[0].key).slice(),
);

/** How far behind the best one each of a result's candidates is, and in what share of its letters it differs. */
const runnersUpOf = cached((result: Result): { behind: number; differs: number }[] => {
  const { hypothesis, candidates } = result;
  const best = plaintextOf(result);
  return candidates
    .map(({ key, score }) => ({ key, behind: score - candidates[0].score }))
    .filter(({ behind }) => behind >= NEGLIGIBLE)
    .map(({ key, behind }) => ({
      behind,
      differs: difference(best, hypothesis.problem.decipher(key)),
    }));
});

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
  const [near, rivals]: number[][] = [[], []];
  for (const { behind, differs } of runnersUpOf(leader))
    (differs <= wrongShare ? near : rivals).push(behind);
  for (const other of rivalResults(results, wrongShare)) {
    const offset = other.logJoint - logJoint - other.candidates[0].score;
    rivals.push(
      ...other.candidates.map(({ score }) => score + offset).filter((x) => x > NEGLIGIBLE),
    );
  }
  const { problem } = hypothesis;
  const [{ textLogp, keyLogp, channelLogp = 0 }] = candidates;
  const asProse = proseLogpOf(hypothesis) + problem.keyLogp + (problem.channelLogp ?? 0);
  return {
    spacing: problem.spacing,
    letters: sampleSize(hypothesis),
    near,
    rivals,
    // On the sample alone, which then pays for the whole key: to repeat a message does not make it surer.
    chance: (chance - logJoint + keyLogp) / scaleOf(hypothesis) - keyLogp,
    prose: asProse - (textLogp + keyLogp + channelLogp + logPriorOf(hypothesis, parameters)),
  };
}
