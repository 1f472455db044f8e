import { countEach, maxBy, sum } from '../../arrays';
import { logKeyCount } from '../../ciphers/substitution/key';
import type { PartialKey } from '../../ciphers/substitution/partial-key';
import { isSymbol } from '../../language/alphabet';
import type { Language } from '../../language/language';
import type { Message, Spacing } from '../../message/message';
import { TEMPERATURE, weightsOf } from '../answer';
import type { Reading } from '../../ciphers/substitution/search/n-best-list';

/** A good answer reads like the language, and is the only one that does. */
export type Plausibility = 'good' | 'weak' | 'poor';

export interface Doubt {
  /** The texts of readings that are nothing like the best one. */
  rivals: string[];
  /** The symbol on which the readings disagree most. */
  helpfulSymbol: number;
}

/**
 * How far a reading falls short of prose, in ln p a letter. Prose seldom does by 0.8; the best key for
 * a long stretch of random letters or of Vigenère does by 1.4.
 */
const SHORTFALL = { weak: 0.8, poor: 1.18 };
/** A named key was not fitted to the message, so a few odd words count less against it. */
const NAMED_KEY_ALLOWANCE = 15;
/** Readings that differ in more than this share of their letters are different messages. */
export const DIFFERENT_SHARE = 0.2;
/** A good answer and its near copies hold this share of the weight. */
const LEAST_HOLD = 0.85;
/** All the keys that the search never met weigh as if each had this ln p a letter. */
const UNSEEN_LOGP: Record<Spacing, number> = { words: -4.1, none: -3.5 };
const MOST_RIVALS = 2;
const MOST_WEIGHED = 2_000;

function fluency(
  { textLogp, name }: Reading,
  letters: number,
  { proseLogp }: Language,
): Plausibility {
  const isNamed = name !== undefined;
  const shortfall = proseLogp - (textLogp + (isNamed ? NAMED_KEY_ALLOWANCE : 0)) / letters;
  if (shortfall > SHORTFALL.poor) return 'poor';
  return shortfall > SHORTFALL.weak && !isNamed ? 'weak' : 'good';
}

function entropy(readings: Reading[], weights: number[], symbol: number): number {
  const shares = new Map<number, number>();
  readings.forEach(({ key }, i) =>
    shares.set(key[symbol], (shares.get(key[symbol]) ?? 0) + weights[i]),
  );
  return -sum([...shares.values()].map((share) => (share > 0 ? share * Math.log(share) : 0)));
}

/** `ranked` has the best reading first. `textOf` writes a key's reading out. */
export function judge(
  ranked: Reading[],
  { symbols }: Message,
  spacing: Spacing,
  language: Language,
  { open, textOf }: { open: number[]; textOf(key: PartialKey): string },
): { plausibility: Plausibility; doubt?: Doubt } {
  const readings = ranked.slice(0, MOST_WEIGHED);
  const [best] = readings;
  const plausibility = fluency(best, symbols.length, language);
  if (plausibility === 'poor' || open.length === 0) return { plausibility };

  const counts = countEach(symbols.filter(isSymbol));
  const differ = (a: Reading, b: Reading): boolean =>
    sum(open.map((symbol) => (a.key[symbol] === b.key[symbol] ? 0 : (counts.get(symbol) ?? 0)))) >
    DIFFERENT_SHARE * symbols.length;
  const weights = weightsOf(readings);
  const unseenScore = UNSEEN_LOGP[spacing] * symbols.length + logKeyCount(open.length);
  const unseen = weights[0] * Math.exp((unseenScore - best.score) / TEMPERATURE);
  const near = sum(weights.filter((_, i) => !differ(best, readings[i])));
  if (near / (1 + unseen) >= LEAST_HOLD) return { plausibility };

  const shown = [best];
  for (const reading of readings) {
    if (shown.length <= MOST_RIVALS && shown.every((other) => differ(other, reading)))
      shown.push(reading);
  }
  const helpfulSymbol = maxBy(
    open,
    (symbol) => entropy(readings, weights, symbol) * Math.sqrt(counts.get(symbol) ?? 0),
  );
  return {
    plausibility: 'weak',
    doubt: { rivals: shown.slice(1).map(({ key }) => textOf(key)), helpfulSymbol },
  };
}
