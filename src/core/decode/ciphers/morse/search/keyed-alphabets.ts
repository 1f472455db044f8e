// Fractionated Morse's alphabet mostly starts with a word or a phrase, its head, and goes on in order.
import { LATIN } from '../../../language/alphabet';
import type { Lexicon } from '../../../language/lexicon/lexicon';
import { NONE, ROOT } from '../../../language/lexicon/word-trie';
import { keywordLogp, likeliestKeywords } from '../../../search/keywords';
import type { Candidate } from '../../key-search';
import { invertKey, logKeyCount } from '../../substitution/key';
import type { StreamReader } from './reader';

const SIZE = LATIN.length;
export const LONGEST_HEAD = 16;
/** The shares of alphabets that start with one word, with other letters such as a phrase's, and that are random. */
const SHARES = { word: 0.7, head: 0.2, random: 0.1 };
const RANDOM_LOGP = Math.log(SHARES.random) - logKeyCount(SIZE);
export const HEAD_LOGPS = Array.from({ length: SIZE + 1 }, (_, length) =>
  Math.max(RANDOM_LOGP, Math.log(SHARES.head / LONGEST_HEAD) - logKeyCount(length)),
);
/** Of a key that the lexicon would miss: a name of six different letters. */
export const MISSED_KEY_LOGP = HEAD_LOGPS[6];

/** A keyword is read so many symbols at a time, up to the most, and dropped once it is so far behind random letters. */
const TRIAL = { step: 3, most: 60, shortfall: 12 };

/** Writes the place of each letter in the alphabet that starts with these codes, and gives the length of its head. */
export function writeKeyOf(
  codes: ArrayLike<number>,
  start: number,
  stop: number,
  key: Uint8Array,
): number {
  let [used, place] = [0, 0];
  for (let at = start; at < stop; at++) {
    if (codes[at] >= SIZE || used & (1 << codes[at])) continue;
    used |= 1 << codes[at];
    key[codes[at]] = place++;
  }
  const head = place;
  for (let letter = 0; letter < SIZE; letter++) if (!(used & (1 << letter))) key[letter] = place++;
  return head;
}

export function keyOf(word: ArrayLike<number>): Uint8Array {
  const key = new Uint8Array(SIZE);
  writeKeyOf(word, 0, word.length, key);
  return key;
}

/** The letters before the last run in alphabetical order. */
export function headOf(key: Uint8Array): number[] {
  const alphabet = [...invertKey(key)];
  return alphabet.slice(0, alphabet.findLastIndex((letter, at) => letter > alphabet[at + 1]) + 1);
}

/** The commonest word that gives the key, or Infinity. Each of its letters is the alphabet's next, or a repeat. */
function keywordOf(key: Uint8Array, { trie }: Lexicon): number {
  const [alphabet, head] = [invertKey(key), headOf(key).length];
  function commonestUnder(node: number, placed: number): number {
    if (node === NONE) return Infinity;
    const own = placed >= head && trie.wordAt[node] !== NONE ? trie.wordAt[node] : Infinity;
    const longer = Array.from(alphabet.subarray(0, placed + 1), (letter, at) =>
      commonestUnder(trie.child(node, letter), Math.max(placed, at + 1)),
    );
    return Math.min(own, ...longer);
  }
  return commonestUnder(ROOT, 0);
}

export function priorOf(key: Uint8Array, lexicon: Lexicon): Pick<Candidate, 'keyLogp' | 'keyword'> {
  const [asHead, word] = [HEAD_LOGPS[headOf(key).length], keywordOf(key, lexicon)];
  if (word === Infinity) return { keyLogp: asHead };
  const asWord = Math.log(SHARES.word) + keywordLogp(lexicon, word);
  return { keyLogp: Math.max(asHead, asWord), keyword: lexicon.spell(word) };
}

/** The keys of the likeliest keywords, of those under which the opening reads at all. */
export function keywordKeys(
  reader: StreamReader,
  lexicon: Lexicon,
  words: Parameters<typeof likeliestKeywords>[1],
): Uint8Array[] {
  const key = new Uint8Array(SIZE);
  const length = Math.min(TRIAL.most, reader.symbols.length);
  const evenLogp = -Math.log(SIZE);
  return likeliestKeywords(lexicon, words, (codes, start, stop) => {
    writeKeyOf(codes, start, stop, key);
    reader.restart();
    let logp = 0;
    for (let at = 0; at < length; at += TRIAL.step) {
      const end = Math.min(length, at + TRIAL.step);
      logp += reader.read(at, end, key);
      if (logp < evenLogp * end - TRIAL.shortfall) return -Infinity;
    }
    return logp;
  }).map(keyOf);
}
