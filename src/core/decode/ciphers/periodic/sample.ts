import { uniqBy } from 'es-toolkit';
import { cached } from '../../../cached';
import { fromCodes, isSymbol, KEPT, toCodes } from '../../language/alphabet';
import { FLAG_PREFIXES, prefixLogOdds } from '../../message/flags';
import type { Message } from '../../message/message';
import { ADVANCES, blanksAt, type Advance } from './advance';
import { LONGEST_KEY } from './prior';
import { BLANK, decipher, type Columns } from './tableau';

/** Sixteen letters for each of the longest key's. */
export const SAMPLE_LENGTH = 16 * LONGEST_KEY;

/** The start of a message, parted into what the key reads and what it passes over. */
export interface Sample {
  symbols: Uint8Array;
  /** With a BLANK wherever a letter of the key goes by unused. */
  letters: Uint8Array;
  /** Beside `letters`: the plain letters that come next and use up no key, being accented or leetspeak. */
  keptAfter: (number[] | undefined)[];
  /** How many letters come before a flag's brace, if there is one. */
  brace?: number;
}

export function sampleOf(message: Message, length: number, advance?: Advance): Sample {
  const symbols = message.symbols.subarray(0, length);
  const letters: number[] = [];
  const keptAfter: Sample['keptAfter'] = [];
  let [count, last] = [0, -1];
  let brace: number | undefined;
  symbols.forEach((symbol, at) => {
    if (count > 0 && message.gaps[at].startsWith('{')) brace ??= count;
    for (let blanks = advance ? blanksAt(message, at, advance) : 0; blanks > 0; blanks--)
      letters.push(BLANK);
    if (isSymbol(symbol)) {
      last = letters.push(symbol) - 1;
      count++;
    } else if (count > 0) (keptAfter[last] ??= []).push(symbol - KEPT);
  });
  return {
    symbols,
    letters: Uint8Array.from(letters),
    keptAfter: letters.map((_, at) => keptAfter[at]),
    brace,
  };
}

/** A message as a key that advances in one way runs along it. */
export interface Stream {
  message: Message;
  sample: Sample;
  advance?: Advance;
}

/** Prose has fewer blanks than letters, and the search's work grows with them. */
const MOST_BLANKS_A_LETTER = 2;

/** Each way to advance that differs from the others on this message, the usual one first. */
export const streamsOf = cached((message: Message): Stream[] => {
  const advances = message.kind === 'letters' ? ADVANCES : [];
  const streams = [undefined, ...advances]
    .map((advance) => ({ message, advance, sample: sampleOf(message, SAMPLE_LENGTH, advance) }))
    .filter(
      ({ sample }) => sample.letters.length <= (1 + MOST_BLANKS_A_LETTER) * sample.symbols.length,
    );
  // Each way counts all that the one before it does, so two with as many blanks are alike.
  return uniqBy(streams, ({ sample }) => sample.letters.length);
});

/** The usual prefixes of a flag, each with the place where it would start. */
export const prefixCribs = ({ brace = 0 }: Sample): { crib: Uint8Array; start: number }[] =>
  FLAG_PREFIXES.map((prefix) => ({ crib: toCodes(prefix), start: brace - prefix.length })).filter(
    ({ start }) => start >= 0,
  );

/** What a key gains by giving one of them. */
export const flagLogOdds = ({ brace }: Sample, columns: Columns, key: Uint8Array): number =>
  brace ? prefixLogOdds(fromCodes(decipher(columns, key).subarray(0, brace))) : 0;
