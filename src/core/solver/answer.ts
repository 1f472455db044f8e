import { countEach, sum } from '../arrays';
import { PLAIN_SPAN } from '../ciphers/codes/code';
import type { PartialKey } from '../ciphers/substitution/partial-key';
import { isSymbol, LETTERS, OPEN } from '../language/alphabet';
import type { Language } from '../language/language';
import type { LanguageId } from '../language/languages';
import { textOf, type Message, type Spacing, type Writing } from '../message/message';
import type { Reading } from '../ciphers/substitution/search/n-best-list';
import type { OtherCipher } from './verdict/other-ciphers';
import type { Doubt, Plausibility } from './verdict/plausibility';
import type { Span } from './hypotheses/plain-spans';
import type { Way } from './hypotheses/parse';

export interface Decipherment extends Writing {
  text: string;
  /** The parts of `text` that were plain already. */
  plainSpans: Span[];
  key: PartialKey;
  /** Its share of the weight of all readings found. */
  weight: number;
}

export interface SymbolVerdict {
  symbol: number;
  /** As it is written in the message, in lower case unless its case matters. */
  name: string;
  letter: string;
  count: number;
  isPinned: boolean;
  isSure: boolean;
}

export interface Answer {
  way: Way;
  message: Message;
  spacing: Spacing;
  best: Decipherment;
  alternatives: Decipherment[];
  /** The symbols that occur, in their natural order. */
  symbols: SymbolVerdict[];
  keyName: string | null;
  keyword?: string;
  plausibility: Plausibility;
  /** Set if the answer reads well, and yet is one of several that do. */
  doubt?: Doubt;
  looksLike?: OtherCipher;
  /** ln p of the best reading, with the head start of a named key. */
  score: number;
  /** How many letters the score is of: all but those that an excerpt leaves out. */
  judgedLetters: number;
  /** ln p of the whole paste, with its way, its language and its key paid for. All answers compare by it. */
  standing: number;
  /** Other languages in which the message reads nearly as well. */
  rivals: { id: LanguageId; name: string; text: string }[];
  language: Pick<Language, 'id' | 'name' | 'letterShares'>;
}

type WrittenOut = Pick<Answer, 'best' | 'alternatives' | 'symbols'>;

/** An answer that is judged but not yet written out, which is costly, and which most never need. */
export type Candidate = Omit<Answer, keyof WrittenOut> & { writeOut(): WrittenOut };

export const answerOf = ({ writeOut, ...judged }: Candidate): Answer => ({
  ...judged,
  ...writeOut(),
});

/** The model is surer of itself than it should be, so its scores are divided by this. */
export const TEMPERATURE = 1.8;
const SURE_WEIGHT = 0.95;
const MOST_ALTERNATIVES = 5;

/** Each reading's share of the whole. They must be in order, best first. */
export function weightsOf(readings: Reading[]): number[] {
  const weights = readings.map(({ score }) => Math.exp((score - readings[0].score) / TEMPERATURE));
  const total = sum(weights);
  return weights.map((weight) => weight / total);
}

/** For each symbol, the weight of the readings that give it the best one's letter. */
export function shareOfLetters(readings: Reading[], symbols: number[]): number[] {
  const weights = weightsOf(readings);
  return symbols.map((symbol) =>
    weights.reduce(
      (total, weight, i) =>
        readings[i].key[symbol] === readings[0].key[symbol] ? total + weight : total,
      0,
    ),
  );
}

const PLAIN_SPAN_PLACE = new RegExp(`\\s*${PLAIN_SPAN}\\s*`, 'g');

/** Puts the plain text back where it stood. */
export function withPlainSpans(
  writing: Writing,
  texts: string[],
): Omit<Decipherment, 'key' | 'weight'> {
  if (texts.length === 0) return { ...writing, text: textOf(writing), plainSpans: [] };
  const plainSpans: Span[] = [];
  let at = 0;
  const gaps = writing.gaps.map((gap, i) => {
    const [first, ...rest] = gap.split(PLAIN_SPAN_PLACE);
    let whole = first;
    for (const part of rest) {
      const aside = texts[plainSpans.length] ?? '';
      plainSpans.push([at + whole.length, at + whole.length + aside.length]);
      whole += aside + part;
    }
    at += whole.length + (writing.letters[i]?.length ?? 0);
    return whole;
  });
  return { ...writing, gaps, text: textOf({ ...writing, gaps }), plainSpans };
}

export interface Findings {
  /** Best first. */
  readings: Reading[];
  pinned: PartialKey;
  plausibility: Plausibility;
  write(key: PartialKey): Omit<Decipherment, 'key' | 'weight'>;
}

export function weigh(
  message: Message,
  { readings, pinned, plausibility, write }: Findings,
): WrittenOut {
  const weights = weightsOf(readings);
  const [best, ...alternatives] = readings
    .slice(0, 1 + MOST_ALTERNATIVES)
    .map(({ key }, i) => ({ ...write(key), key, weight: weights[i] }));
  const counts = [...countEach(message.symbols.filter(isSymbol))].toSorted(([a], [b]) => a - b);
  const shares = shareOfLetters(
    readings,
    counts.map(([symbol]) => symbol),
  );
  const symbols = counts.map(([symbol, count], i): SymbolVerdict => {
    const isPinned = pinned[symbol] !== OPEN;
    return {
      symbol,
      name: message.names[symbol],
      letter: LETTERS[best.key[symbol]],
      count,
      isPinned,
      isSure: isPinned || (plausibility === 'good' && shares[i] >= SURE_WEIGHT),
    };
  });
  return { best, alternatives, symbols };
}

/** From each symbol, as it is written, to its letter. */
export const keyTable = ({ symbols }: Answer): Record<string, string> =>
  Object.fromEntries(symbols.map(({ name, letter }) => [name, letter]));
