import { NONE } from '../lexicon/word-trie';

/** Stands before the first word of a sentence and after its last. */
export const SENTENCE_EDGE = -2;
/** N-grams name a word by its id + 1 in 16 bits, and the sentence edge by 0. */
export const NGRAM_SLOTS = 65_536;
/** Probabilities are stored as one byte of −ln p, in these steps. */
export const NGRAM_STEP = 1 / 10;
/** A back-off weight can exceed 1, so its byte is shifted by this. */
export const BACKOFF_SHIFT = 50;
export const CLASS_COUNT = 256;

/** Sorted lists laid end to end: list `i` runs from `start[i]` to `start[i + 1]`. */
export type WordModelArrays = {
  /** By word id + 1, with the sentence edge first. */
  classOf: Uint8Array;
  /** For a pair of words that was never seen: a weight by their classes, stored as a back-off. */
  classAffinity: Uint8Array;
  wordBackoff: Uint8Array;
  bigramStart: Uint32Array;
  bigramWord: Uint16Array;
  bigramCost: Uint8Array;
  pairStart: Uint32Array;
  pairWord: Uint16Array;
  pairBackoff: Uint8Array;
  trigramStart: Uint32Array;
  trigramWord: Uint16Array;
  trigramCost: Uint8Array;
};

export const SENTENCE_END_LOGP = -2.6;

export function ngramSlot(word: number): number {
  if (word === SENTENCE_EDGE) return 0;
  return word >= 0 && word + 1 < NGRAM_SLOTS ? word + 1 : NONE;
}

function search(start: Uint32Array, words: Uint16Array, list: number, slot: number): number {
  let low = start[list];
  let high = start[list + 1] - 1;
  while (low <= high) {
    const middle = (low + high) >>> 1;
    const word = words[middle];
    if (word < slot) low = middle + 1;
    else if (word > slot) high = middle - 1;
    else return middle;
  }
  return NONE;
}

/** Word trigrams with back-off. NONE in the context stands for a word that is not known. */
export class WordModel {
  constructor(
    private readonly arrays: WordModelArrays,
    private readonly unigramLogp: ArrayLike<number>,
  ) {}

  unigram(word: number): number {
    return word === SENTENCE_EDGE ? SENTENCE_END_LOGP : this.unigramLogp[word];
  }

  bigram(previous: number, word: number): number {
    if (previous === NONE) return this.unigram(word);
    const { bigramStart, bigramWord, bigramCost, wordBackoff, classOf, classAffinity } =
      this.arrays;
    const context = ngramSlot(previous);
    const at = context === NONE ? NONE : search(bigramStart, bigramWord, context, ngramSlot(word));
    if (at !== NONE) return -NGRAM_STEP * bigramCost[at];
    const from = Math.max(0, previous + 1);
    const to = Math.max(0, word + 1);
    const affinity = classAffinity[classOf[from] * CLASS_COUNT + classOf[to]];
    return NGRAM_STEP * (2 * BACKOFF_SHIFT - wordBackoff[from] - affinity) + this.unigram(word);
  }

  trigram(earlier: number, previous: number, word: number): number {
    const { pairStart, pairWord, pairBackoff, trigramStart, trigramWord, trigramCost } =
      this.arrays;
    const first = ngramSlot(earlier);
    const pair = first === NONE ? NONE : search(pairStart, pairWord, first, ngramSlot(previous));
    if (pair === NONE) return this.bigram(previous, word);
    const at = search(trigramStart, trigramWord, pair, ngramSlot(word));
    if (at !== NONE) return -NGRAM_STEP * trigramCost[at];
    return NGRAM_STEP * (BACKOFF_SHIFT - pairBackoff[pair]) + this.bigram(previous, word);
  }
}

/** The n-grams' ln p, whether from a model's arrays or derived from another model. */
export type WordNgrams = Pick<WordModel, 'unigram' | 'bigram' | 'trigram'>;
