import { readFileSync } from 'node:fs';
import { sum } from '../../src/core/arrays';
import type { Lexicon } from '../../src/core/decode/language/lexicon/lexicon';
import type { SphinxModel } from './sphinx';

export type Probabilities = Map<string, number>;

const SPELLINGS = '/usr/share/dict/american-english-large';
/** The Sphinx model leans to speech, so counts from books get this share of each unigram. */
const BOOK_SHARE = 0.35;
/** For a word that is known only to be correctly spelled. */
const RAREST = { word: 2e-8, name: 5e-9 };

/** Above this rank, speech and books know better, and Wikipedia's own jargon lies. */
const COMMON_WORDS = 2_000;
const WIKIPEDIA_WORDS = 150_000;
const WIKIPEDIA_SHARE = 0.6;
const WIKIPEDIA_POWER = 1.5;
const PEOPLE = 25_000;
const PEOPLE_SHARE = 2e-4;

const isSpellable = (word: string): boolean => /^[a-z]+(?:'[a-z]+)*$/.test(word);

export const spokenWords = ({ words, unigramLogp }: SphinxModel): Probabilities =>
  new Map(
    words.flatMap((word, id) => (isSpellable(word) ? [[word, Math.exp(unigramLogp[id])]] : [])),
  );

const readSpellings = (): string[] => readFileSync(SPELLINGS, 'utf8').split('\n');

/** 1 for each word that the dictionary never writes in lower case: names, acronyms and noise. */
export function nameFlags(lexicon: Lexicon): Uint8Array {
  const spellings = new Set(readSpellings());
  return Uint8Array.from(lexicon.logp, (_, word) => Number(!spellings.has(lexicon.spell(word))));
}

/** Adds the rare words and names that speech lacks. `bookCounts` has lines of "word count". */
export function allWords(spoken: Probabilities, bookCounts: string): Probabilities {
  const counts = Array.from(bookCounts.matchAll(/([a-z']+) (\d+)/g), ([, word, count]) => ({
    word,
    count: Number(count),
  }));
  const total = sum(counts.map(({ count }) => count));
  const words: Probabilities = new Map();
  // The book counts have no real figures for contractions, so those keep their spoken share.
  for (const [word, p] of spoken) words.set(word, word.includes("'") ? p : (1 - BOOK_SHARE) * p);
  for (const { word, count } of counts) {
    if (!/^[a-z]+$/.test(word)) continue;
    words.set(word, (words.get(word) ?? 0) + (BOOK_SHARE * count) / total);
  }
  for (const spelling of readSpellings()) {
    const word = spelling.toLowerCase();
    if (!/^[A-Za-z][a-z]{3,}$/.test(spelling)) continue;
    words.set(word, Math.max(words.get(word) ?? 0, RAREST[word === spelling ? 'word' : 'name']));
  }
  return words;
}

/** Adds names and places, from lists in order of frequency: Wikipedia's words, and people's names. */
export function withNames(
  words: Probabilities,
  wikipedia: string[],
  people: string[][],
): Probabilities {
  const all = new Map(words);
  const add = (word: string, p: number): void => {
    // Short strangers are mostly abbreviations, and would fit anywhere.
    if (words.has(word) || /^[a-z]{4,}$/.test(word)) all.set(word, (all.get(word) ?? 0) + p);
  };
  wikipedia
    .slice(COMMON_WORDS, WIKIPEDIA_WORDS)
    .forEach((word, i) => add(word, WIKIPEDIA_SHARE / (COMMON_WORDS + i) ** WIKIPEDIA_POWER));
  for (const names of people)
    names.slice(0, PEOPLE).forEach((name, rank) => add(name, PEOPLE_SHARE / (rank + 100)));
  return all;
}
