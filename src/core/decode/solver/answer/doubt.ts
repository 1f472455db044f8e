import { countEach, maxBy, sum } from '../../../arrays';
import { FIRST_CIPHER } from '../../ciphers';
import type { Candidate } from '../../ciphers/cipher';
import { isSymbol } from '../../language/alphabet';
import type { LanguageId } from '../../language/languages';
import { rivalResults } from '../confidence/evidence';
import { shareDiffering } from '../confidence/likeness';
import type { Confidence } from '../confidence/probability';
import { logPriorOf } from '../hypotheses';
import type { Parameters } from '../parameters';
import { proseLogpOf, sampleSize } from '../rank/log-joint';
import type { Ranking } from '../rank/ranking';
import type { Result } from '../search/run-task';
import { deciphererOf } from './decipherment';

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

/** The best few candidates that differ from the best one and from each other. */
function distinctRivals({ hypothesis, candidates }: Result, wrongShare: number): Candidate[] {
  const { decipher } = hypothesis.problem;
  const shown = [candidates[0]];
  for (const candidate of candidates) {
    const letters = decipher(candidate.key);
    if (shown.every(({ key }) => shareDiffering(decipher(key), letters) > 2 * wrongShare))
      shown.push(candidate);
    if (shown.length > MOST_RIVALS) break;
  }
  return shown.slice(1);
}

/**
 * For an answer that is not good. There is a doubt to report if the text itself reads as well as a true
 * one would, so that it is the key that the message is too short to settle.
 */
export function doubtAbout(
  { results: [leader] }: Ranking,
  { weights, plausibility }: Confidence,
  parameters: Parameters,
): Doubt | undefined {
  const { hypothesis, candidates } = leader;
  // The other kinds have keys as long as need be, under which any paste reads fairly well.
  if (hypothesis.cipher !== FIRST_CIPHER && plausibility === 'poor') return undefined;
  const { sample, pinned } = hypothesis.problem;
  const counts = countEach(sample.symbols.filter(isSymbol));
  const open = [...counts.keys()].filter((symbol) => !pinned?.includes(symbol));
  const least = proseLogpOf(hypothesis) + parameters.choices.readableLogp * sampleSize(hypothesis);
  if (open.length === 0 || candidates[0].textLogp < least) return undefined;
  const decipher = deciphererOf(leader, parameters);
  return {
    rivals: distinctRivals(leader, parameters.choices.wrongShare).map(
      (rival) => decipher(rival).text,
    ),
    helpfulSymbol:
      pinned &&
      maxBy(
        open,
        (symbol) => entropy(candidates, weights, symbol) * Math.sqrt(counts.get(symbol) ?? 0),
      ),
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
      text: deciphererOf(other, parameters)(other.candidates[0]).text,
    }));
}
