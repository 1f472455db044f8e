import { LATIN, LETTERS } from '../../language/alphabet';
import { substitute, type Message } from '../../message/message';
import { randomIndex } from '../../../random';
import type { KeySpace } from '../key-space';
import { LETTER_ENTROPY } from './likelihood';

const LONGEST = 800;
const STEPS_A_SYMBOL = 1_500;
/** Letter n-grams cannot settle a symbol that is used once or twice. */
const TOLERANCE = 0.02;

/** A move gives one symbol another letter. */
export function keySpaceOf({ symbols: all, names }: Message): KeySpace {
  const symbols = all.subarray(0, LONGEST);
  const symbolCounts = new Int32Array(names.length);
  for (const symbol of symbols) symbolCounts[symbol]++;
  const letterCounts = new Int32Array(LETTERS.length);
  const nLogN = Float64Array.from({ length: symbols.length + 1 }, (_, n) => n && n * Math.log(n));
  const ofSymbols = symbolCounts.reduce((total, count) => total + nLogN[count], 0);
  return {
    parts: names.length,
    randomKey: (random) => Uint8Array.from(names, () => randomIndex(random, LATIN.length)),
    move(key, part, random): void {
      key[part] = (key[part] + 1 + randomIndex(random, LATIN.length - 1)) % LATIN.length;
    },
    length: symbols.length,
    decipher: (key, into) => void substitute(symbols, key, into),
    partAt: (_key, place) => symbols[place],
    // With each homophone as likely as its count says, which is far quicker than the solver's estimate.
    channelLogp(key): number {
      letterCounts.fill(0);
      for (let symbol = 0; symbol < key.length; symbol++)
        letterCounts[key[symbol]] += symbolCounts[symbol];
      let logp = ofSymbols;
      for (const count of letterCounts) logp -= nLogN[count];
      return logp;
    },
    usualChannelLogp: Math.min(
      0,
      ofSymbols - nLogN[symbols.length] + LETTER_ENTROPY * symbols.length,
    ),
    tolerance: TOLERANCE,
    logKeyCount: names.length * Math.log(LATIN.length),
    cycleSteps: STEPS_A_SYMBOL * names.length,
    diagram: (key) => ({ rows: [Array.from(key, (letter) => LETTERS[letter])], labels: names }),
  };
}
