import { CIPHERS, type CipherId } from '../../ciphers';
import type { Family } from '../../ciphers/cipher';
import { CODES } from '../../ciphers/codes';
import type { Language } from '../../language/language';
import type { Message, Spacing } from '../../message/message';
import { doubtfulIOrJ } from '../../message/restore-j';
import { confidenceIn, type Plausibility } from '../confidence/probability';
import type { Parse } from '../hypotheses/parse';
import type { Parameters } from '../parameters';
import type { Ranking } from '../rank/ranking';
import { deciphererOf, type Decipherment } from './decipherment';
import { doubtAbout, languageRivals, type Doubt, type LanguageRival } from './doubt';
import type { LanguageId } from '../../language/languages';
import { obscenitiesIn } from '../../language/words/obscenities';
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
  /** The places in `best.text` of each i or j that might be the other. */
  iOrJ: number[];
  keyName: string | null;
  keyword?: string;
  /** That the answer is right, but for a tenth of its letters at most. */
  probability: number;
  plausibility: Plausibility;
  /** Set if the answer reads well, and yet is one of several that do. */
  doubt?: Doubt;
  /** Other languages in which the message reads nearly as well. */
  rivals: LanguageRival[];
  looksLike?: Family;
  /** Unless it is unsolved. */
  cipher?: {
    id: CipherId;
    variant?: string;
    /** As people write it. */
    key?: string;
    /** The key's period or width. */
    shape?: number;
  };
  /** If no reading was worth showing. `best` is then the paste itself. */
  unsolved?: { searched: CipherId[]; resembles?: CipherId };
}

const MOST_ALTERNATIVES = 5;

export const familyOfLayers = ({ layers }: Parse): Family | undefined =>
  layers.map(({ code }) => CODES[code].family).find(Boolean);

/** Drops each other reading that has an obscenity which the best one lacks. */
export function withoutObscenities(answer: Answer): Answer {
  const { best, alternatives, doubt, rivals } = answer;
  const isDecent = (text: string, language: LanguageId = answer.language.id): boolean => {
    const found = obscenitiesIn(text, language);
    const allowed = found.length > 0 ? obscenitiesIn(best.text, language) : [];
    return found.every((word) => allowed.includes(word));
  };
  return {
    ...answer,
    alternatives: alternatives.filter(({ text }) => isDecent(text)),
    doubt: doubt && { ...doubt, rivals: doubt.rivals.filter((text) => isDecent(text)) },
    rivals: rivals.filter(({ text, id }) => isDecent(text, id)),
  };
}

/** Writes out the best reading of a ranking that has one. */
export function answerOf(ranking: Ranking, parameters: Parameters): Answer {
  const confidence = confidenceIn(ranking, parameters);
  const { probability, plausibility } = confidence;
  const doubt = plausibility === 'good' ? undefined : doubtAbout(ranking, confidence, parameters);
  const isNonsense = plausibility === 'poor' && !doubt;
  const [result] = ranking.results;
  const { hypothesis, language, candidates, isLoose } = result;
  const { message, spacing, variant, writeKey, keySpaces } = hypothesis.problem;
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
    iOrJ:
      CIPHERS[hypothesis.cipher].lacksJ && !isNonsense ? doubtfulIOrJ(language, best, spacing) : [],
    keyName: (!isNonsense && candidates[0].name) || null,
    keyword: isNonsense ? undefined : candidates[0].keyword,
    probability,
    plausibility,
    doubt,
    rivals: isNonsense ? [] : languageRivals(ranking, parameters),
    looksLike: CIPHERS[hypothesis.cipher].family ?? familyOfLayers(hypothesis.parse),
    cipher: {
      id: hypothesis.cipher,
      variant,
      key: writeKey(best.key),
      shape: keySpaces?.shapeOf(best.key),
    },
  });
}
