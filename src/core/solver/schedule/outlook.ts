import { LANGUAGES } from '../../language/languages';
import { confidenceIn } from '../confidence/probability';
import type { Parameters } from '../parameters';
import type { Ranking } from '../rank/ranking';

/**
 * ln p of the key that an unsearched hypothesis is expected to have. To beat a good reading it needs a
 * key like that one's: French under a shift is read with the same shift in English. Otherwise any will do.
 */
export function expectedKeyLogp(ranking: Ranking, parameters: Parameters): number {
  const { leader } = ranking;
  const isGood = leader && confidenceIn(ranking, parameters).plausibility === 'good';
  return isGood ? leader.candidates[0].keyLogp : 0;
}

/** Whether the leader is a quick model's reading that leaves no doubt, so that the full model is not needed. */
export function isQuickAnswerFinal(ranking: Ranking, parameters: Parameters): boolean {
  const { leader } = ranking;
  if (leader?.task.stage !== 'probe' || LANGUAGES[leader.language.id].answerTier !== 'quick')
    return false;
  const { plausibility, weights } = confidenceIn(ranking, parameters);
  return plausibility === 'good' && weights[0] >= parameters.finalShare;
}
