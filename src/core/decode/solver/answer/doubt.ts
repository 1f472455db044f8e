import type { KeyProblem } from '../../ciphers/key-problem';
import type { Reading } from './readings';
import { countEach, maxBy, sum } from '../../../arrays';
import type { Candidate } from '../../ciphers/key-search';
import { isSymbol } from '../../language/alphabet';
import type { LanguageId } from '../../language/languages';
import { rivalResults } from '../confidence/evidence';
import { difference } from '../confidence/likeness';
import type { Confidence } from '../confidence/probability';
import { logPriorOf } from '../hypotheses';
import type { Parameters } from '../parameters';
import { proseLogpOf, sampleSize } from '../rank/log-joint';
import type { Ranking } from '../rank/ranking';
import type { Result } from '../schedule/run-task';
import { deciphermentOf } from './decipherment';

export interface Doubt {
  /** The texts of readings that are nothing like the best one. */
  rivals: string[];
  /** The symbol on which the readings disagree most, if each symbol has one letter. */
  helpfulSymbol?: number;
}

export interface LanguageRival {
  id: LanguageId;
  name: string;
  text: string;
}

const MOST_RIVALS = 2;

function entropy(candidates: Candidate[], weights: number[], symbol: number): number {
  const shares = new Map<number, number>();
  candidates.forEach(({ key }, i) =>
    shares.set(key[symbol], (shares.get(key[symbol]) ?? 0) + weights[i]),
  );
  return -sum([...shares.values()].map((share) => (share > 0 ? share * Math.log(share) : 0)));
}

/** The best few readings that differ from the best one and from each other. */
function distinctRivals([best, ...others]: Reading[], wrongShare: number): Reading[] {
  const shown = [best];
  for (const reading of others) {
    if (shown.every(({ letters }) => difference(letters, reading.letters) > 2 * wrongShare))
      shown.push(reading);
    if (shown.length > MOST_RIVALS) break;
  }
  return shown.slice(1);
}

/** The symbols that no clue has settled, with their counts. */
const openSymbols = ({ sample, pinned }: KeyProblem): Map<number, number> =>
  countEach(sample.symbols.filter((symbol) => isSymbol(symbol) && !pinned?.includes(symbol)));

/** Whether the text itself reads as well as a true one would, so that it is the key that the message is too short to settle. */
function isUnsettled(
  { hypothesis, candidates }: Result,
  { plausibility }: Confidence,
  { choices }: Parameters,
): boolean {
  const { problem } = hypothesis;
  // A key that is not one letter for each symbol can be as long as need be, and then any paste reads fairly well.
  if (plausibility === 'good' || (plausibility === 'poor' && !problem.pinned)) return false;
  const least = proseLogpOf(hypothesis) + choices.readableLogp * sampleSize(hypothesis);
  return openSymbols(problem).size > 0 && candidates[0].textLogp >= least;
}

/** Whether the best reading is not worth showing. */
export const isNonsense = (
  { results }: Ranking,
  confidence: Confidence,
  parameters: Parameters,
): boolean =>
  confidence.plausibility === 'poor' && !isUnsettled(results[0], confidence, parameters);

export function doubtAbout(
  readings: Reading[],
  confidence: Confidence,
  parameters: Parameters,
): Doubt | undefined {
  const [{ result }] = readings;
  if (!isUnsettled(result, confidence, parameters)) return undefined;
  const { problem } = result.hypothesis;
  const helpOf = ([symbol, count]: [number, number]): number =>
    entropy(result.candidates, confidence.weights, symbol) * Math.sqrt(count);
  return {
    rivals: distinctRivals(readings, parameters.choices.wrongShare).map(
      (rival) => deciphermentOf(rival).text,
    ),
    helpfulSymbol: problem.pinned && maxBy([...openSymbols(problem)], helpOf)[0],
  };
}

/** English wins a tie by its prior, but the user is still told of the tie. */
export function languageRivals({ results }: Ranking, parameters: Parameters): LanguageRival[] {
  const [leader] = results;
  const fit = ({ logJoint, hypothesis }: Result): number =>
    logJoint - logPriorOf(hypothesis, parameters) + hypothesis.logPrior;
  const nearly = Math.log(1 / parameters.choices.good - 1);
  return rivalResults(results, parameters.choices.wrongShare)
    .filter(
      (other) => Math.max(fit(other) - fit(leader), other.logJoint - leader.logJoint) > nearly,
    )
    .filter(
      ({ language }, i, all) => all.findIndex((other) => other.language.id === language.id) === i,
    )
    .filter(({ language }) => language.id !== leader.language.id)
    .map((other) => ({
      id: other.language.id,
      name: other.language.name,
      text: deciphermentOf({ result: other, candidate: other.candidates[0], weight: 0 }).text,
    }));
}
