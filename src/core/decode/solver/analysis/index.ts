import { countEach, range } from '../../../arrays';
import { LATIN } from '../../language/alphabet';
import type { Language } from '../../language/language';
import type { Message } from '../../message/message';
import { coincidenceAt, expectedCoincidence } from './coincidence';
import { alphabetSize, patternOf, type Pattern } from './pattern';

/** What a cryptanalyst would count first, for a message that the solver could not read. */
export interface Analysis {
  /** Of each symbol that occurs, as it is written. Letters are in lower case. */
  counts: Record<string, number>;
  /** The index of coincidence. */
  coincidence: number;
  /** The index among symbols that are a multiple of each period apart, from period 1. */
  periods: { period: number; coincidence: number }[];
  /** The index of the language, and of symbols that are drawn evenly. */
  expected: { language: number; random: number };
  /** What the figures suggest, in a sentence. */
  suggestion: string;
}

const LONGEST_PERIOD = 40;
/** With fewer symbols under each letter of a key, the index is all noise. */
const FEWEST_ROWS = 5;

interface Terms {
  language: string;
  /** "letters", "numbers" or "symbols". */
  kind: string;
  length: number;
  size: number;
}

function describe(pattern: Pattern, { language, kind, length, size }: Terms): string {
  const flattener =
    size > LATIN.length
      ? `several ${kind} for each letter`
      : 'a key too long for this much text to show, a cipher of letter pairs';
  switch (pattern.name) {
    case 'too short':
      return `The message is too short for its counts to tell one kind of cipher from another: it has ${length} ${length === 1 ? kind.slice(0, -1) : kind}.`;
    case 'repetitive':
      return `The same few ${kind} recur more than in any language known here, which suggests a code with several ${kind} for each letter, or no prose at all.`;
    case 'periodic':
      return `Coincidence rises to that of a language at a period of ${new Intl.ListFormat('en-GB', { type: 'disjunction' }).format(pattern.periods.map(String))}, which suggests a repeating key of that length, as in Vigenère.`;
    case 'transposition':
      return `The common letters are those of ${language}, which suggests a transposition: the right letters in another order.`;
    case 'one alphabet':
      return `The counts are as uneven as a language’s but do not match ${language} letter for letter, which suggests one cipher alphabet, perhaps with a transposition or in another language.`;
    case 'flattened':
      return `The counts are flatter than in ${language} but not random, and no period has a clear peak, which suggests ${flattener} or a mix of ciphers.`;
    case 'flat':
      return `The counts are as flat as those of random ${kind}, and no period has a clear peak, which suggests ${flattener} or no message at all.`;
  }
}

export function analysisOf(
  { symbols: all, names, kind }: Message,
  { name: language, letterShares }: Pick<Language, 'name' | 'letterShares'>,
): Analysis {
  // A letter that was never enciphered has no name, and uses up no key.
  const symbols = all.filter((symbol) => Boolean(names[symbol]));
  const { length } = symbols;
  const longest = Math.max(1, Math.min(LONGEST_PERIOD, Math.floor(length / FEWEST_ROWS)));
  const periods = range(longest).map((i) => coincidenceAt(symbols, i + 1));
  const size = alphabetSize(symbols);
  const pattern = patternOf({ symbols, areLetters: kind === 'letters', periods }, letterShares);
  return {
    counts: Object.fromEntries(
      [...countEach(symbols.toSorted())].map(([symbol, count]) => [names[symbol], count]),
    ),
    coincidence: periods[0].coincidence,
    periods: periods.map(({ period, coincidence }) => ({ period, coincidence })),
    expected: { language: expectedCoincidence(letterShares), random: 1 / size },
    suggestion: describe(pattern, { language, kind, length, size }),
  };
}
