import type { Language } from '../../language/language';
import type { Message, Spacing } from '../../message/message';
import { confidenceIn, type Plausibility } from '../confidence/probability';
import type { Parse } from '../hypotheses/parse';
import type { Parameters } from '../parameters';
import type { OtherCipher } from '../rank/other-ciphers';
import type { Ranking } from '../rank/ranking';
import { deciphererOf, type Decipherment } from './decipherment';
import { doubtAbout, languageRivals, type Doubt, type LanguageRival } from './doubt';
import { withoutObscenities } from './obscenities';
import { symbolVerdicts, type SymbolVerdict } from './symbols';

export interface Answer {
  parse: Parse;
  message: Message;
  spacing: Spacing;
  language: Pick<Language, 'id' | 'name' | 'letterShares'>;
  isLooselySpelt: boolean;
  best: Decipherment;
  alternatives: Decipherment[];
  /** The symbols that occur, in their natural order. */
  symbols: SymbolVerdict[];
  keyName: string | null;
  keyword?: string;
  /** That the answer is right, but for a tenth of its letters at most. */
  probability: number;
  plausibility: Plausibility;
  /** Set if the answer reads well, and yet is one of several that do. */
  doubt?: Doubt;
  /** Other languages in which the message reads nearly as well. */
  rivals: LanguageRival[];
  looksLike?: OtherCipher;
}

const MOST_ALTERNATIVES = 5;

/** Writes out the best reading of a ranking that has one. */
export function answerOf(ranking: Ranking, parameters: Parameters): Answer {
  const confidence = confidenceIn(ranking, parameters);
  const { probability, plausibility } = confidence;
  const doubt = plausibility === 'good' ? undefined : doubtAbout(ranking, confidence, parameters);
  const isNonsense = plausibility === 'poor' && !doubt;
  // Nonsense is no better for being foreign, or backwards.
  const plainest = ranking.results.find(
    ({ hypothesis }) => !hypothesis.isForeign && !hypothesis.parse.isFallback,
  );
  const result = (isNonsense && plainest) || ranking.results[0];
  const { hypothesis, language, candidates, isLoose } = result;
  const { message, spacing } = hypothesis.problem;
  const decipher = deciphererOf(result, parameters);
  const [best, ...alternatives] = candidates.slice(0, 1 + MOST_ALTERNATIVES).map(decipher);
  return withoutObscenities({
    parse: hypothesis.parse,
    message,
    spacing,
    language: { id: language.id, name: language.name, letterShares: language.letterShares },
    isLooselySpelt: isLoose,
    best,
    alternatives,
    symbols: symbolVerdicts(result, confidence, parameters),
    keyName: (!isNonsense && candidates[0].name) || null,
    keyword: isNonsense ? undefined : candidates[0].keyword,
    probability,
    plausibility,
    doubt,
    rivals: isNonsense ? [] : languageRivals(ranking, parameters),
  });
}
