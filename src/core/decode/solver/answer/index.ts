import type { Span } from '../../message/spans';
import { familyOf } from '../../ciphers/codes';
import { isKeyed, type Stage } from '../../ciphers/stage';
import type { Reversal } from '../../message/direction';
import { rankedReadings } from './readings';
import { uniqBy } from 'es-toolkit';
import { CIPHERS, type CipherId } from '../../ciphers';
import type { DigitKey } from '../../ciphers/digits';
import type { Family } from '../../ciphers/cipher';
import type { Language } from '../../language/language';
import type { Message, Spacing } from '../../message/message';
import { doubtfulIOrJ } from '../../message/restore-j';
import type { Analysis } from '../analysis';
import { confidenceIn, type Plausibility } from '../confidence/probability';
import type { Parse } from '../hypotheses/parse';
import type { Parameters } from '../parameters';
import type { Ranking } from '../rank/ranking';
import { closeCallsOf, deciphermentOf, type Decipherment } from './decipherment';
import { doubtAbout, isNonsense, languageRivals, type Doubt, type LanguageRival } from './doubt';
import type { LanguageId } from '../../language/languages';
import { obscenitiesIn } from '../../language/words/obscenities';
import { symbolVerdicts, type SymbolVerdict } from './symbols';

interface Alternative extends Decipherment {
  /** Whether it is the best reading's hypothesis under another key. */
  differsInKeyOnly: boolean;
  /** Set if it is the best reading with its digits under this other key. */
  digitKey?: DigitKey;
}

/** A stretch of an answer that has one key, or that does not read. */
export interface Part {
  /** In `best.text`. The parts cover it, in order. */
  span: Span;
  /** None if it is unread. */
  stages: Stage[];
  /** An unread part is poor. */
  plausibility: Plausibility;
  /** What was found at its start, in a sentence: "The key changes here." */
  finding?: string;
}

export interface Answer {
  parse: Parse;
  message: Message;
  spacing: Spacing;
  language: Pick<Language, 'id' | 'name' | 'letterShares'>;
  isLooselySpelt: boolean;
  best: Decipherment;
  alternatives: Alternative[];
  /** The symbols that occur, in their natural order. */
  symbols: SymbolVerdict[];
  /** The places in `best.text` of each i or j that might be the other. */
  iOrJ: number[];
  /** Set if the numbers at these places in `best.text` have other readings, which are among the alternatives. */
  digits?: { key: DigitKey; numbers: Span[]; isGiven: boolean };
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
  /** Set where the key changes or slips, or a stretch is unread. `cipher` is then that of the first part that reads. */
  parts?: Part[];
  /** The innermost keyed stage, unless it is unsolved. */
  cipher?: {
    id: CipherId;
    variant?: string;
    reversal?: Reversal;
    /** As people write it. */
    key?: string;
    /** The key's period or width. */
    shape?: number;
  };
  /** If no reading was worth showing. `best` is then the paste itself. */
  unsolved?: { searched: CipherId[]; resembles?: CipherId; analysis: Analysis };
}

const MOST_ALTERNATIVES = 5;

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
    alternatives: alternatives.filter(({ text, language }) => isDecent(text, language)),
    doubt: doubt && { ...doubt, rivals: doubt.rivals.filter((text) => isDecent(text)) },
    rivals: rivals.filter(({ text, id }) => isDecent(text, id)),
  };
}

/** That of the outermost keyed stage that has one, or else of a code. */
export const familyIn = (stages: Stage[]): Family | undefined =>
  [...stages.filter(isKeyed), ...stages].map(familyOf).find(Boolean);

/** Writes out the best reading of a ranking that has one. */
export function answerOf(ranking: Ranking, parameters: Parameters): Answer {
  const confidence = confidenceIn(ranking, parameters);
  const { probability, plausibility } = confidence;
  const reads = !isNonsense(ranking, confidence, parameters);
  const [result] = ranking.results;
  const { hypothesis, language, candidates, isLoose } = result;
  const { message, spacing, variant, reversal, writeKey, keySpaces } = hypothesis.problem;
  const readings = rankedReadings(ranking.results, parameters);
  // Two hypotheses may sample a long message differently, and yet give one text.
  const [best, ...others] = uniqBy(
    readings.slice(0, 1 + MOST_ALTERNATIVES).map((reading) => ({
      ...deciphermentOf(reading),
      differsInKeyOnly: reading.result.hypothesis === hypothesis,
    })),
    ({ text }) => text.replace(/\s/g, ''),
  );
  const closeCalls = reads ? closeCallsOf(readings[0], best) : [];
  const alternatives = [
    ...others,
    ...closeCalls.map((call) => ({ ...call, differsInKeyOnly: false })),
  ]
    .sort((a, b) => b.weight - a.weight)
    .slice(0, MOST_ALTERNATIVES);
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
      CIPHERS[hypothesis.cipher].lacksJ?.(best.key) && reads
        ? doubtfulIOrJ(language, best, spacing)
        : [],
    keyName: (reads && candidates[0].name) || null,
    keyword: reads ? candidates[0].keyword : undefined,
    probability,
    plausibility,
    doubt: doubtAbout(readings, confidence, parameters),
    rivals: reads ? languageRivals(ranking, parameters) : [],
    looksLike: familyIn(best.stages),
    cipher: {
      id: hypothesis.cipher,
      variant,
      reversal,
      key: writeKey(best.key),
      shape: keySpaces?.shapeOf(best.key),
    },
  });
}
