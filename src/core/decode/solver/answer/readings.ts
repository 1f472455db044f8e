import { expectedSpacing } from '../../ciphers/key-problem';
import { sum } from '../../../arrays';
import type { Candidate } from '../../ciphers/key-search';
import { fromCodes } from '../../language/alphabet';
import { NEGLIGIBLE } from '../confidence/evidence';
import type { Parameters } from '../parameters';
import type { Result } from '../schedule/run-task';

/** One key under one hypothesis. */
export interface Reading {
  result: Result;
  candidate: Candidate;
  /** Of the sample's plaintext. */
  letters: Uint8Array;
  /** Its share of the weight of all readings, with that of any others that give the same text. */
  weight: number;
}

const MOST_RANKED = 60;

/** The different readings of all hypotheses in one list, the best first. `results` are in order. */
export function rankedReadings(results: Result[], { calibration }: Parameters): Reading[] {
  const [leader] = results;
  const { temperature } = calibration[expectedSpacing(leader.hypothesis.problem)].full;
  const all = results
    .filter(({ logJoint }) => logJoint - leader.logJoint > NEGLIGIBLE)
    .flatMap((result) =>
      result.candidates.map((candidate) => {
        const behind =
          result.logJoint - leader.logJoint + candidate.score - result.candidates[0].score;
        return { result, candidate, weight: Math.exp(behind / temperature) };
      }),
    )
    .sort((a, b) => b.weight - a.weight);
  const total = sum(all.map(({ weight }) => weight));
  const byText = new Map<string, Reading>();
  for (const { result, candidate, weight } of all.slice(0, MOST_RANKED)) {
    const { decipher, sample } = result.hypothesis.problem;
    const letters = decipher(candidate.key).slice();
    const text = fromCodes(letters) + sample.gaps.join('').replace(/\D/g, '');
    const reading = byText.get(text) ?? { result, candidate, letters, weight: 0 };
    reading.weight += weight / total;
    byText.set(text, reading);
  }
  const [best, ...others] = byText.values();
  return [best, ...others.sort((a, b) => b.weight - a.weight)];
}
