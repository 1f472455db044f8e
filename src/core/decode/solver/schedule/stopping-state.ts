import { falseBreaksLogp } from '../../message/spacing';
import type { Hypothesis } from '../hypotheses';
import { LANGUAGES } from '../../language/languages';
import { confidenceIn } from '../confidence/probability';
import type { Parameters } from '../parameters';
import type { Ranking } from '../rank/ranking';

/** What the best reading so far means for the rest of the search. */
export interface StoppingState {
  isGood: boolean;
  /** Whether it is a quick model's, and leaves no doubt, so that the full model is not needed. */
  isFinal: boolean;
  /**
   * ln p of the key that an unsearched hypothesis is expected to have. To beat a good reading it needs a key
   * like that one's: French under a shift is read with the same shift in English. Otherwise any will do.
   */
  keyLogp: number;
  /** Likewise for what that reading pays for an outer key and for false word breaks. */
  stagesLogp: number;
}

export const stagesLogpOf = ({ parse, problem }: Hypothesis): number =>
  parse.keyLogp + (problem.spacing === 'none' ? falseBreaksLogp(problem.message) : 0);

export function stoppingStateOf(ranking: Ranking, parameters: Parameters): StoppingState {
  const { leader } = ranking;
  const confidence = leader && confidenceIn(ranking, parameters);
  if (!leader || confidence?.plausibility !== 'good')
    return { isGood: false, isFinal: false, keyLogp: 0, stagesLogp: 0 };
  const isQuick =
    leader.task.pass === 'probe' && LANGUAGES[leader.language.id].answerTier === 'quick';
  return {
    isGood: true,
    isFinal:
      isQuick && !leader.search.lacksKeyword && confidence.weights[0] >= parameters.finalShare,
    keyLogp: leader.candidates[0].keyLogp,
    stagesLogp: stagesLogpOf(leader.hypothesis),
  };
}
