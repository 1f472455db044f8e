import { countEach, sum } from '../arrays';
import { isSymbol, LETTERS, OPEN } from '../language/alphabet';
import type { Language } from '../language/language';
import type { LanguageId } from '../language/languages';
import { textOf, type Message, type Spacing, type Writing } from '../message/message';
import type { PartialKey } from '../cipher/partial-key';
import type { Plausibility } from './verdict/plausibility';
import type { Reading } from './search/pool';

export interface Decipherment extends Writing {
  text: string;
  key: PartialKey;
  /** Its share of the weight of all readings found. */
  weight: number;
}

interface SymbolVerdict {
  symbol: number;
  /** As it is written in the message, in lower case. */
  name: string;
  letter: string;
  count: number;
  isPinned: boolean;
  isSure: boolean;
}

export interface Answer {
  message: Message;
  spacing: Spacing;
  best: Decipherment;
  alternatives: Decipherment[];
  /** The symbols that occur, in their natural order. */
  symbols: SymbolVerdict[];
  keyName: string | null;
  plausibility: Plausibility;
  /** ln p of the best reading and its kind of key. Readings in any language compare by it. */
  score: number;
  /** How many letters the score is of: all but those that an excerpt leaves out. */
  judgedLetters: number;
  /** Other languages in which the message reads nearly as well. */
  rivals: { id: LanguageId; name: string; text: string }[];
  language: Pick<Language, 'id' | 'name' | 'letterShares'>;
}

/** The model is surer of itself than it should be, so its scores are divided by this. */
const TEMPERATURE = 1.8;
const SURE_WEIGHT = 0.95;
const MOST_ALTERNATIVES = 5;

export interface Findings {
  /** Best first. */
  readings: Reading[];
  pinned: PartialKey;
  plausibility: Plausibility;
  write(key: PartialKey): Writing;
}

export function weigh(
  message: Message,
  { readings, pinned, plausibility, write }: Findings,
): Pick<Answer, 'best' | 'alternatives' | 'symbols'> {
  const [top] = readings;
  const weights = readings.map(({ score }) => Math.exp((score - top.score) / TEMPERATURE));
  const total = sum(weights);
  const [best, ...alternatives] = readings.slice(0, 1 + MOST_ALTERNATIVES).map(({ key }, i) => {
    const writing = write(key);
    return { ...writing, text: textOf(writing), key, weight: weights[i] / total };
  });
  const symbols = [...countEach(message.symbols.filter(isSymbol))]
    .toSorted(([a], [b]) => a - b)
    .map(([symbol, count]): SymbolVerdict => {
      const agreeing = sum(weights.filter((_, i) => readings[i].key[symbol] === top.key[symbol]));
      const isPinned = pinned[symbol] !== OPEN;
      return {
        symbol,
        name: message.names[symbol],
        letter: LETTERS[top.key[symbol]],
        count,
        isPinned,
        isSure: isPinned || (plausibility === 'good' && agreeing / total >= SURE_WEIGHT),
      };
    });
  return { best, alternatives, symbols };
}

/** From each symbol, as it is written, to its letter. */
export const keyTable = ({ symbols }: Answer): Record<string, string> =>
  Object.fromEntries(symbols.map(({ name, letter }) => [name, letter]));
