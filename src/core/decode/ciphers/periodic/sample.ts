import { fromCodes, isSymbol, KEPT, toCodes } from '../../language/alphabet';
import { FLAG_PREFIXES, prefixLogOdds } from '../../message/flags';
import type { Message } from '../../message/message';
import { LONGEST_KEY } from './prior';
import { decipher, type Columns } from './tableau';

/** Sixteen letters for each of the longest key's. */
export const SAMPLE_LENGTH = 16 * LONGEST_KEY;

/** The start of a message, parted into what the key reads and what it passes over. */
export interface Sample {
  symbols: Uint8Array;
  letters: Uint8Array;
  /** Beside `letters`: the plain letters that come next and use up no key, being accented or leetspeak. */
  keptAfter: (number[] | undefined)[];
  /** How many of `letters` come before a flag's brace, if there is one. */
  brace?: number;
}

export function sampleOf({ symbols: all, gaps }: Message, length: number): Sample {
  const symbols = all.subarray(0, length);
  const letters = symbols.filter(isSymbol);
  const keptAfter: Sample['keptAfter'] = Array.from(letters, () => undefined);
  let count = 0;
  let brace: number | undefined;
  symbols.forEach((symbol, at) => {
    if (count > 0 && gaps[at].startsWith('{')) brace ??= count;
    if (isSymbol(symbol)) count++;
    else if (count > 0) (keptAfter[count - 1] ??= []).push(symbol - KEPT);
  });
  return { symbols, letters, keptAfter, brace };
}

/** The usual prefixes of a flag, each with the place where it would start. */
export const prefixCribs = ({ brace = 0 }: Sample): { crib: Uint8Array; start: number }[] =>
  FLAG_PREFIXES.map((prefix) => ({ crib: toCodes(prefix), start: brace - prefix.length })).filter(
    ({ start }) => start >= 0,
  );

/** What a key gains by giving one of them. */
export const flagLogOdds = ({ brace }: Sample, columns: Columns, key: Uint8Array): number =>
  brace ? prefixLogOdds(fromCodes(decipher(columns, key).subarray(0, brace))) : 0;
