import { readFileSync } from 'node:fs';

/** A back-off word model, with natural logarithms and word ids as in `words`. */
export interface SphinxModel {
  words: string[];
  unigramLogp: number[];
  unigramBackoff: number[];
  bigrams: Bigram[];
}

export interface Bigram {
  first: number;
  second: number;
  logp: number;
  /** The back-off weight of this pair as a context. */
  backoff: number;
  /** The trigrams that end in this pair. */
  trigrams: { before: number; logp: number }[];
}

const SOURCE = '/usr/share/pocketsphinx/model/en-us/en-us.lm.bin';
const SIGNATURE = 'Trie Language Model';
const TO_NATURAL_LOG = Math.log(1.0001);
const TABLE_BYTES = 4 * 65_536;
const UNIGRAM_BYTES = 12;
const BIGRAM_BITS = 70;
const TRIGRAM_BITS = 33;

/** Reads Debian's pocketsphinx-en-us. Its trie runs backwards: a word's children come before it. */
export function readSphinxModel(): SphinxModel {
  const file = readFileSync(SOURCE);
  if (file.toString('latin1', 0, SIGNATURE.length) !== SIGNATURE) {
    throw new Error(`${SOURCE} is not a Sphinx trie.`);
  }
  const countsAt = SIGNATURE.length + 1;
  const [words, bigrams, trigrams] = [0, 4, 8].map((at) => file.readUInt32LE(countsAt + at));
  const tablesAt = countsAt + 16;
  const unigramsAt = tablesAt + 3 * TABLE_BYTES;
  const bigramsAt = unigramsAt + UNIGRAM_BYTES * (words + 1);
  const trigramsAt = bigramsAt + Math.ceil((BIGRAM_BITS * (bigrams + 1)) / 8) + 8;
  const wordsAt = trigramsAt + Math.ceil((TRIGRAM_BITS * (trigrams + 1)) / 8) + 8;

  const logAt = (offset: number): number => file.readFloatLE(offset) * TO_NATURAL_LOG;
  const tableValue = (table: number, index: number): number =>
    logAt(tablesAt + table * TABLE_BYTES + 4 * index);
  const bits = (base: number, bit: number, width: number): number =>
    (file.readUInt32LE(base + Math.floor(bit / 8)) >>> (bit % 8)) & ((1 << width) - 1);
  const firstBigram = (word: number): number =>
    file.readUInt32LE(unigramsAt + UNIGRAM_BYTES * word + 8);
  const firstTrigram = (bigram: number): number => bits(bigramsAt, BIGRAM_BITS * bigram + 49, 21);

  const model: SphinxModel = {
    words: file.toString('latin1', wordsAt + 4).split('\0', words),
    unigramLogp: [],
    unigramBackoff: [],
    bigrams: [],
  };
  for (let second = 0; second < words; second++) {
    model.unigramLogp.push(logAt(unigramsAt + UNIGRAM_BYTES * second));
    model.unigramBackoff.push(logAt(unigramsAt + UNIGRAM_BYTES * second + 4));
    for (let b = firstBigram(second); b < firstBigram(second + 1); b++) {
      const bigram: Bigram = {
        first: bits(bigramsAt, BIGRAM_BITS * b, 17),
        second,
        backoff: tableValue(1, bits(bigramsAt, BIGRAM_BITS * b + 17, 16)),
        logp: tableValue(0, bits(bigramsAt, BIGRAM_BITS * b + 33, 16)),
        trigrams: [],
      };
      for (let t = firstTrigram(b); t < firstTrigram(b + 1); t++) {
        bigram.trigrams.push({
          before: bits(trigramsAt, TRIGRAM_BITS * t, 17),
          logp: tableValue(2, bits(trigramsAt, TRIGRAM_BITS * t + 17, 16)),
        });
      }
      model.bigrams.push(bigram);
    }
  }
  return model;
}
