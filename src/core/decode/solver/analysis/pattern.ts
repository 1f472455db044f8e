// Which classical pattern a message's counts show. Each is claimed only beyond the noise of a text of that length.
import { maxBy, range, sum } from '../../../arrays';
import { letterFitsOf } from '../../ciphers/keyed/letter-fits';
import { LATIN } from '../../language/alphabet';
import { coincidenceNoise, expectedCoincidence, type Coincidence } from './coincidence';

export type Pattern =
  | { name: 'too short' | 'flat' | 'flattened' | 'repetitive' | 'transposition' | 'one alphabet' }
  | { name: 'periodic'; periods: number[] };

export interface Sample {
  symbols: Uint8Array;
  /** Whether each symbol is the code of the letter that it is written as. */
  areLetters: boolean;
  /** From period 1, which is the whole text. */
  periods: Coincidence[];
}

/** The standard deviation of the index among long texts of one language, by their subject and style. */
const STYLE_NOISE = 0.0025;
/** Of the languages that are known here, Dutch has the highest index, at about 0.08. */
const HIGHEST_OF_LANGUAGES = 0.085;
/** In standard deviations. It is high, as dozens of periods are tried and a repeated word matches many times. */
const CLEAR_PEAK = 4.5;
/** A multiple or a divisor of the true period peaks too, and is named if it comes this near. */
const RIVAL_PEAK = 1.5;
/** The log odds, against even letters, at which the counts are taken for the language's own. */
const CLEAR_LOG_ODDS = 6;
/** With so many uses of an average symbol, any other that the cipher has would have turned up. */
const ENOUGH_USES = 8;

const hasShownAllSymbols = (symbols: Uint8Array): boolean =>
  symbols.length >= ENOUGH_USES * new Set(symbols).size;

/** The number of symbols that the message seems to be drawn from. */
export const alphabetSize = (symbols: Uint8Array): number =>
  Math.max(new Set(symbols).size, hasShownAllSymbols(symbols) ? 1 : LATIN.length);

function isBelowLanguage(
  { period, coincidence }: Coincidence,
  length: number,
  shares: readonly number[],
): boolean {
  const noise = Math.hypot(coincidenceNoise(shares, length, period), STYLE_NOISE);
  return coincidence < expectedCoincidence(shares) - 2.5 * noise;
}

/** The periods at which the index rises clearly above the whole text's, and to the language's. */
function peaksOf({ symbols, periods }: Sample, shares: readonly number[]): number[] {
  const [{ coincidence: whole }, ...others] = periods;
  // In standard deviations of shuffled symbols. The root of Poisson's deviance holds for few matches too.
  function rise({ period, coincidence, pairs }: Coincidence): number {
    if (coincidence <= whole) return 0;
    const deviance =
      2 * pairs * (coincidence * Math.log(coincidence / whole) - (coincidence - whole));
    return Math.sqrt(deviance / (1 - 1 / period));
  }
  const restored = others.filter((one) => !isBelowLanguage(one, symbols.length, shares));
  const highest = restored.length > 0 ? rise(maxBy(restored, rise)) : 0;
  return highest > CLEAR_PEAK
    ? restored.filter((one) => rise(one) > highest - RIVAL_PEAK).map(({ period }) => period)
    : [];
}

/** Whether the language's common letters are the common ones here. Undefined if it is too soon to say. */
function hasOwnLetters(
  { symbols, areLetters }: Sample,
  shares: readonly number[],
): boolean | undefined {
  if (!areLetters) return false;
  const fits = letterFitsOf(shares);
  const logOdds = sum(Array.from(symbols, (letter) => fits[letter] ?? 0));
  const mean = sum(shares.map((share, letter) => share * fits[letter]));
  const variance = sum(shares.map((share, letter) => share * (fits[letter] - mean) ** 2));
  const expected = mean * symbols.length;
  if (logOdds > Math.max(CLEAR_LOG_ODDS, expected / 2)) return true;
  return logOdds < expected - 3 * Math.sqrt(variance * symbols.length) ? false : undefined;
}

/** `shares` are those of the language's letters. */
export function patternOf(sample: Sample, shares: readonly number[]): Pattern {
  const { symbols, periods } = sample;
  const { length } = symbols;
  const [whole] = periods;
  if (periods.length < 2) return { name: 'too short' };
  const noise = coincidenceNoise(shares, length);
  if (whole.coincidence > HIGHEST_OF_LANGUAGES + 3 * noise) return { name: 'repetitive' };

  const size = alphabetSize(symbols);
  const even = range(size).map(() => 1 / size);
  const isEven = whole.coincidence < 1 / size + 3 * coincidenceNoise(even, length);
  // Sixteen even symbols have the index of a language, without being uneven.
  const isFlat = isEven && hasShownAllSymbols(symbols);
  const isFlatter = isFlat || isBelowLanguage(whole, length, shares);
  const isOwn = hasOwnLetters(sample, shares);
  if (isOwn && !isFlat) return { name: 'transposition' };
  // Playfair, or a key of two or three letters, lies about half way from even letters to a language.
  const halfWay = (1 / LATIN.length + expectedCoincidence(shares)) / 2;
  if (!isFlatter && whole.coincidence > halfWay + 1.5 * noise)
    return { name: isOwn === false ? 'one alphabet' : 'too short' };

  const peaks = peaksOf(sample, shares);
  if (peaks.length > 0) return { name: 'periodic', periods: peaks };
  if (!isFlatter) return { name: 'too short' };
  return { name: isEven ? 'flat' : 'flattened' };
}
