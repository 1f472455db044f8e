import { logFactorial, maxBy, range } from '../../../arrays';
import { fromCodes, LATIN } from '../../language/alphabet';
import type { Lexicon } from '../../language/lexicon/lexicon';
import { keywordLogp } from '../../search/keywords';
import type { Candidate } from '../key-search';
import { withOmission } from './key';
import { cellAt, CELLS, headLength, inSquare, J, LOG_SQUARES, omittedFrom, SIDE } from './square';

/** The shares of squares that start with one word, with other letters such as a phrase's, and that are random. */
const SHARES = { word: 0.5, head: 0.3, random: 0.2 };
export const LONGEST_HEAD = 18;
const SHORTEST_KEYWORD = 3;
/** ln of the odds on a square that omits another letter than J. */
const OMISSION_LOGP = -2;

const logArrangements = (cells: number): number =>
  logFactorial(CELLS) - logFactorial(CELLS - cells);

export const RANDOM_SQUARE_LOGP = Math.log(SHARES.random) - LOG_SQUARES;

/** The rotation that ends in the longest alphabetical run, as its maker would have written it. */
const upright = (square: Uint8Array): Uint8Array =>
  maxBy(
    range(CELLS).map((by) =>
      square.map(
        (_, cell) => square[cellAt(Math.floor(cell / SIDE) + Math.floor(by / SIDE), cell + by)],
      ),
    ),
    (rotated) => -headLength(rotated),
  );

/** The commonest word that gives an upright square, or −1. */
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

export function priorOf(key: Uint8Array, lexicon: Lexicon): Pick<Candidate, 'keyLogp' | 'keyword'> {
  const square = upright(key);
  const head = headLength(square);
  const word = keywordOf(square, lexicon);
  const asHead =
    head <= LONGEST_HEAD ? Math.log(SHARES.head / LONGEST_HEAD) - logArrangements(head) : -Infinity;
  const keyLogp = Math.max(RANDOM_SQUARE_LOGP, asHead);
  const omission = omittedFrom(key) === J ? 0 : OMISSION_LOGP;
  if (word < 0) return { keyLogp: keyLogp + omission };
  const asWord = Math.log(SHARES.word) + keywordLogp(lexicon, word);
  return { keyLogp: Math.max(keyLogp, asWord) + omission, keyword: lexicon.spell(word) };
}

export function writeKey(key: Uint8Array, lexicon: Lexicon): string {
  const { keyword } = priorOf(key, lexicon);
  return keyword ? withOmission(keyword, omittedFrom(key)) : fromCodes(upright(key));
}
