import { range, sum } from '../../src/core/arrays';
import { lookUp, type Lexicon } from '../../src/core/decode/language/lexicon/lexicon';
import {
  BACKOFF_SHIFT,
  CLASS_COUNT,
  NGRAM_SLOTS,
  NGRAM_STEP,
  ngramSlot,
  SENTENCE_EDGE,
  SENTENCE_END_LOGP,
  type WordModelArrays,
} from '../../src/core/decode/language/model/word-model';
import { NONE } from '../../src/core/decode/language/lexicon/word-trie';
import type { Bigram, SphinxModel } from './sphinx';
import { wordClasses, type WordClasses } from './word-classes';

interface Entry {
  list: number;
  word: number;
  byte: number;
}

const DROPPED_TRIGRAMS = 0.2;

const toByte = (steps: number): number => Math.max(0, Math.min(255, Math.round(steps)));
/** Costs are rounded to so many steps, which makes them a third smaller and loses no accuracy. */
const COARSENESS = 4;
const cost = (logp: number): number =>
  toByte(COARSENESS * Math.round(-logp / NGRAM_STEP / COARSENESS));
const backoff = (logWeight: number): number => toByte(BACKOFF_SHIFT - logWeight / NGRAM_STEP);
const inOrder = (a: Entry, b: Entry): number => a.list - b.list || a.word - b.word;
const pairId = (first: number, second: number): number => first * NGRAM_SLOTS + second;

function layOut(entries: Entry[], lists: number): [Uint32Array, Uint16Array, Uint8Array] {
  const sorted = entries.toSorted(inOrder);
  const start = new Uint32Array(lists + 1);
  for (const { list } of sorted) start[list + 1]++;
  for (let list = 0; list < lists; list++) start[list + 1] += start[list];
  return [
    start,
    Uint16Array.from(sorted, ({ word }) => word),
    Uint8Array.from(sorted, ({ byte }) => byte),
  ];
}

/** Names the words by their slots in the lexicon, and drops the n-grams of words that have none. */
function renumber({ words, bigrams }: SphinxModel, lexicon: Lexicon): Bigram[] {
  const slotIf = (edge: string): number[] =>
    words.map((word) => {
      if (word === edge) return ngramSlot(SENTENCE_EDGE);
      return /^[a-z']+$/.test(word) ? ngramSlot(lookUp(lexicon, word)) : NONE;
    });
  const [leading, following] = [slotIf('<s>'), slotIf('</s>')];
  return bigrams
    .filter(({ first, second }) => leading[first] !== NONE && following[second] !== NONE)
    .map((bigram) => ({
      ...bigram,
      first: leading[bigram.first],
      second: following[bigram.second],
      trigrams: bigram.trigrams.map(({ before, logp }) => ({ before: leading[before], logp })),
    }));
}

/** The `count` bigrams whose loss would change the model most, without their trigrams. */
function prune(bigrams: Bigram[], unigram: Float64Array, count: number): Bigram[] {
  const worth = ({ first, second, logp }: Bigram): number =>
    unigram[first] * Math.exp(logp) * Math.abs(logp - Math.log(unigram[second]));
  return bigrams
    .map((bigram) => ({ bigram, worth: worth(bigram) }))
    .toSorted((a, b) => b.worth - a.worth)
    .slice(0, count)
    .map(({ bigram }) => ({ ...bigram, trigrams: [] }));
}

/** Drops the share of trigrams that say least beyond their bigrams. */
function thinTrigrams(bigrams: Bigram[], unigram: Float64Array): Bigram[] {
  const pairLogp = new Map(bigrams.map(({ first, second, logp }) => [pairId(first, second), logp]));
  const worth = (bigram: Bigram, { before, logp }: Bigram['trigrams'][number]): number =>
    before === NONE
      ? 0
      : unigram[before] *
        Math.exp((pairLogp.get(pairId(before, bigram.first)) ?? -Infinity) + logp) *
        Math.abs(logp - bigram.logp);
  const worths = Float64Array.from(
    bigrams.flatMap((bigram) => bigram.trigrams.map((trigram) => worth(bigram, trigram))),
  ).toSorted();
  const least = worths[Math.floor(DROPPED_TRIGRAMS * worths.length)];
  return bigrams.map((bigram) => ({
    ...bigram,
    trigrams: bigram.trigrams.filter((trigram) => worth(bigram, trigram) > least),
  }));
}

/** The weights that make the probabilities after each word add up to one. */
function wordBackoffs(bigrams: Bigram[], unigram: Float64Array, classes: WordClasses): Uint8Array {
  const { classOf, affinity } = classes;
  const weight = (from: number, to: number): number => Math.exp(affinity[from * CLASS_COUNT + to]);
  const classShare = new Float64Array(CLASS_COUNT);
  unigram.forEach((p, slot) => (classShare[classOf[slot]] += p));
  const classTotal = range(CLASS_COUNT).map((from) =>
    sum(classShare.map((share, to) => share * weight(from, to))),
  );
  const left = unigram.map(() => 1);
  const unseen = unigram.map((_, slot) => classTotal[classOf[slot]]);
  for (const { first, second, logp } of bigrams) {
    left[first] -= Math.exp(logp);
    unseen[first] -= unigram[second] * weight(classOf[first], classOf[second]);
  }
  return Uint8Array.from(left, (p, slot) => backoff(Math.log(Math.max(p, 1e-3) / unseen[slot])));
}

export const unigramsBySlot = ({ logp }: Lexicon): Float64Array =>
  Float64Array.from([SENTENCE_END_LOGP, ...logp], Math.exp);

/** The model's bigrams and most of its trigrams or, given `mostBigrams`, only so many bigrams. */
export function wordModelArrays(
  model: SphinxModel,
  lexicon: Lexicon,
  mostBigrams?: number,
): WordModelArrays {
  const unigram = unigramsBySlot(lexicon);
  const all = renumber(model, lexicon);
  const classes = wordClasses(all, lexicon);
  const bigrams =
    mostBigrams === undefined ? thinTrigrams(all, unigram) : prune(all, unigram, mostBigrams);
  return packNgrams(bigrams, unigram, classes);
}

/** Takes bigrams whose words are named by their slots. */
export function packNgrams(
  bigrams: Bigram[],
  unigram: Float64Array,
  classes: WordClasses,
): WordModelArrays {
  const contexts = new Set<number>();
  for (const { first, trigrams } of bigrams) {
    for (const { before } of trigrams) contexts.add(pairId(before, first));
  }
  const pairs = bigrams
    .filter(({ first, second }) => contexts.has(pairId(first, second)))
    .map((pair): Entry => ({ list: pair.first, word: pair.second, byte: backoff(pair.backoff) }))
    .toSorted(inOrder);
  const pairIndex = new Map(pairs.map(({ list, word }, index) => [pairId(list, word), index]));
  const trigrams = bigrams.flatMap(({ first, second, trigrams: endingHere }) =>
    endingHere.flatMap(({ before, logp }): Entry[] => {
      const list = pairIndex.get(pairId(before, first));
      return list === undefined ? [] : [{ list, word: second, byte: cost(logp) }];
    }),
  );

  const [bigramStart, bigramWord, bigramCost] = layOut(
    bigrams.map(({ first, second, logp }) => ({ list: first, word: second, byte: cost(logp) })),
    NGRAM_SLOTS,
  );
  const [pairStart, pairWord, pairBackoff] = layOut(pairs, NGRAM_SLOTS);
  const [trigramStart, trigramWord, trigramCost] = layOut(trigrams, pairs.length);
  return {
    classOf: classes.classOf,
    classAffinity: Uint8Array.from(classes.affinity, backoff),
    wordBackoff: wordBackoffs(bigrams, unigram, classes),
    bigramStart,
    bigramWord,
    bigramCost,
    pairStart,
    pairWord,
    pairBackoff,
    trigramStart,
    trigramWord,
    trigramCost,
  };
}
