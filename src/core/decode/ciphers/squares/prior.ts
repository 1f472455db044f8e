import { logFactorial, maxBy } from '../../../arrays';
import { fromCodes, LATIN } from '../../language/alphabet';
import type { Lexicon } from '../../language/lexicon/lexicon';
import { keywordLogp } from '../../search/keywords';
import type { Candidate } from '../key-search';
import { withOmission } from './key';
import { LONGEST_HEAD, CELLS, headLength, inSquare, J, LOG_SQUARES, omittedFrom } from './square';

/** The shares of squares that start with one word, with other letters such as a phrase's, and that are random. */
const SHARES = { word: 0.5, head: 0.3, random: 0.2 };
const SHORTEST_KEYWORD = 3;
/** ln of the odds on a square that omits another letter than J. */
const OMISSION_LOGP = -2;

const logArrangements = (cells: number): number =>
  logFactorial(CELLS) - logFactorial(CELLS - cells);

/** `logKeys` is ln of how many squares act differently. */
export const randomSquareLogp = (logKeys: number): number => Math.log(SHARES.random) - logKeys;

/** Of squares that act alike, the one that ends in the longest alphabetical run, as its maker would have written it. */
export const upright = (squares: Uint8Array[]): Uint8Array =>
  maxBy(squares, (square) => -headLength(square));

/** The commonest word that gives a square, or −1. */
function keywordOf(square: Uint8Array, { codes, wordStart, size }: Lexicon): number {
  const head = headLength(square);
  const omitted = omittedFrom(square);
  for (let word = 0; word < size && head <= LONGEST_HEAD; word++) {
    const end = wordStart[word + 1];
    let [at, cell, used] = [wordStart[word], 0, 1 << omitted];
    for (; at < end; at++) {
      const letter = inSquare(codes[at], omitted);
      if (letter >= LATIN.length || used & (1 << letter)) continue;
      if (letter !== square[cell++]) break;
      used |= 1 << letter;
    }
    if (at === end && cell >= Math.max(head, SHORTEST_KEYWORD)) return word;
  }
  return -1;
}

export function priorOf(
  square: Uint8Array,
  lexicon: Lexicon,
  logKeys: number = LOG_SQUARES,
): Pick<Candidate, 'keyLogp' | 'keyword'> {
  const head = headLength(square);
  const word = keywordOf(square, lexicon);
  const asHead =
    head <= LONGEST_HEAD ? Math.log(SHARES.head / LONGEST_HEAD) - logArrangements(head) : -Infinity;
  const keyLogp = Math.max(randomSquareLogp(logKeys), asHead);
  const omission = omittedFrom(square) === J ? 0 : OMISSION_LOGP;
  if (word < 0) return { keyLogp: keyLogp + omission };
  const asWord = Math.log(SHARES.word) + keywordLogp(lexicon, word);
  return { keyLogp: Math.max(keyLogp, asWord) + omission, keyword: lexicon.spell(word) };
}

/** As its keyword if it has one, and otherwise whole. */
export function writeSquare(square: Uint8Array, lexicon: Lexicon): string {
  const word = keywordOf(square, lexicon);
  return word < 0 ? fromCodes(square) : withOmission(lexicon.spell(word), omittedFrom(square));
}
