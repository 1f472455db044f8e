import { expectedSpacing } from '../../ciphers/key-problem';
import { cached } from '../../../cached';
import type { Candidate } from '../../ciphers/key-search';
import { fromCodes } from '../../language/alphabet';
import { logKeyCount } from '../../ciphers/substitution/key';
import { symbolsIn, type Spacing } from '../../message/message';
import { hasKeyedCode, logPriorOf } from '../hypotheses';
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

/** Prose has more new runs of four letters than this share, even in the longest sample. */
const USUAL_NOVELTY = 0.5;
const RUN_LENGTH = 4;

/**
 * The share of a reading's score that counts as evidence: all of it for prose, and little for a few words
 * over and over, as "dot dash dot" gives under any key. To repeat a word does not make it surer.
 */
const freshShareOf = cached((result: Result): number => {
  const text = fromCodes(plaintextOf(result));
  const runs = new Set(Array.from(text, (_, at) => text.slice(at, at + RUN_LENGTH)));
  return text === '' ? 1 : Math.min(1, runs.size / text.length / USUAL_NOVELTY);
});

/** How far behind the best one each of a result's candidates is, and in what share of its letters it differs. */
const runnersUpOf = cached((result: Result): { behind: number; differs: number }[] => {
  const { hypothesis, candidates } = result;
  const best = plaintextOf(result);
  const repeated = 1 - freshShareOf(result);
  const scoreOf = ({ score, textLogp }: Candidate): number => score - repeated * textLogp;
  return candidates
    .map((one) => ({ key: one.key, behind: scoreOf(one) - scoreOf(candidates[0]) }))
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
  // A code with a key is a substitution, so a reading that was missed would need a whole alphabet in its place.
  const usualKeyLogp = hasKeyedCode(hypothesis)
    ? -logKeyCount(symbolsIn(problem.sample.symbols).length)
    : problem.keyLogp;
  // Under a key that is given there is no search to miss anything: that key would have to be wrong.
  const otherKeyLogp =
    hypothesis.parse.key === undefined
      ? usualKeyLogp
      : parameters.paste.hints.wrong + parameters.screening.keywordLogp;
  const asProse = proseLogpOf(hypothesis) + otherKeyLogp + (problem.channelLogp ?? 0);
  return {
    spacing: expectedSpacing(problem),
    letters: sampleSize(hypothesis),
    near,
    rivals,
    // On the sample alone, which then pays for the whole key: to repeat a message does not make it surer.
    chance: (freshShareOf(leader) * (chance - logJoint + keyLogp)) / scaleOf(hypothesis) - keyLogp,
    prose: asProse - (textLogp + keyLogp + channelLogp + logPriorOf(hypothesis, parameters)),
  };
}
