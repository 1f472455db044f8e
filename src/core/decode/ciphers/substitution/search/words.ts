import { APOSTROPHE, MOST_LETTERS, OPEN, SPACE } from '../../../language/alphabet';
import { KnownWords } from '../../../language/words/known-words';
import type { Language } from '../../../language/language';
import { symbolsIn } from '../../../message/message';
import type { Depth } from '../../../search/effort';
import type { Candidate } from '../../key-search';
import { letterBeam, ngramsOf } from './letter-beam';
import { agreesWith, completed, decipherer, usedLetters, type PartialKey } from '../partial-key';
import { NBestList } from './n-best-list';
import { scaled, type BeamSearch, type SubstitutionProblem } from './search';
import { proseWords } from '../../../language/layout/tokens';
import { plaintextScorer } from '../../../language/plaintext';
import { cipherWords } from '../../../message/cipher-words';
import { NONE } from '../../../language/lexicon/word-trie';
import { spellingLogp, UNKNOWN_LOGP } from '../../../language/words/unknown-word';
import { wordBeam } from './word-beam';

/**
 * By depth: the word beam's width and how many of its keys are scored in full, both divided by the number
 * of words, as a long message constrains itself; how many of those start a hill climb; and the letter
 * beam's width. An unknown word early in the order can lose the true key, so the last takes another order.
 */
const PASSES = [
  { width: 1_000, scored: 150, climbed: 1, letterWidth: 20, overlapWeight: 0.5 },
  { width: 4_000, scored: 800, climbed: 1, letterWidth: 60, overlapWeight: 0.5 },
  { width: 20_000, scored: 3_000, climbed: 3, letterWidth: 300, overlapWeight: 0.5 },
  { width: 30_000, scored: 4_000, climbed: 3, letterWidth: 600, overlapWeight: 1.5 },
];
const FEWEST_WORDS = 4;
/** Prose uses each of its words fewer times than this, on average. */
const USUAL_USES = 2;
/** The letter beam has this share of the word beam's finalists. */
const LETTER_FINALISTS = 0.25;
/** No climb starts further than this below the best. */
const CLIMBING_MARGIN = 30;
/** For each letter of the distinct words. Prose scores about −2.3. If the best key is below this, no words are sought. */
const HOPELESS_LOGP = -3.05;

/** For a message with word breaks. */
export function searchWords(
  language: Language,
  { sample: message, keyLogp }: SubstitutionProblem,
): BeamSearch {
  const tokens = cipherWords(message, proseWords(language));
  const known = new KnownWords(language, tokens.tokens);
  const symbols = symbolsIn(message.symbols);
  const logpOf = plaintextScorer(language, message, 'words');
  const decipher = decipherer(message.symbols);
  const wordsUnder = tokens.words.map(decipherer);
  const uses = tokens.words.map((_, i) => tokens.tokens.filter(({ word }) => word === i).length);
  /** By single words, and by letters for those that the lexicon lacks. */
  function estimate(key: PartialKey): number {
    let total = 0;
    for (let i = 0; i < wordsUnder.length; i++) {
      const word = wordsUnder[i](key);
      const id = known.find(word);
      total +=
        uses[i] *
        (id === NONE
          ? UNKNOWN_LOGP + spellingLogp(language.spelling, word)
          : language.lexicon.logp[id]);
    }
    return total;
  }
  const list = new NBestList(
    symbols,
    { score: (key): number => logpOf(decipher(key)), estimate },
    keyLogp,
  );
  const ngrams = tokens.words.flatMap((word) => {
    const letters = Uint8Array.of(...word.filter((symbol) => symbol !== APOSTROPHE), SPACE);
    return ngramsOf(letters, language.spelling, SPACE);
  });
  const wordsWith = symbols.map((symbol) =>
    tokens.words.filter((word) => word.includes(symbol)).map(decipherer),
  );

  /** Gives each letter that only unknown words hold its likeliest value. */
  function fillOpen(partial: PartialKey): PartialKey {
    const key = partial.slice();
    symbols.forEach((symbol, i) => {
      if (key[symbol] !== OPEN) return;
      const used = usedLetters(key);
      let best = { letter: OPEN, logp: -Infinity };
      for (let letter = 0; letter < MOST_LETTERS; letter++) {
        if (used & (1 << letter)) continue;
        key[symbol] = letter;
        let logp = 0;
        for (const wordUnder of wordsWith[i]) logp += known.unknownLogp(wordUnder(key));
        if (logp > best.logp) best = { letter, logp };
      }
      key[symbol] = best.letter;
    });
    return completed(key);
  }

  // Each use of a word is scored in its context, so a few words over and over are as dear as many.
  const size = Math.max(tokens.words.length, tokens.tokens.length / USUAL_USES, FEWEST_WORDS);

  function* run(start: PartialKey, depth: Depth, share: number): Generator<void, void, void> {
    const { width, scored, climbed, letterWidth, overlapWeight } = PASSES[depth];
    const count = (work: number): number => scaled(work / size, share);
    const rescore = (keys: PartialKey[]): Candidate[] =>
      [...new Set(keys.map((key) => list.add(fillOpen(key))))].sort((a, b) => b.score - a.score);

    // Letters alone can read a message that is mostly names or nonsense words.
    const byLetters = letterBeam(ngrams, language.spelling, start, scaled(letterWidth, share));
    if (byLetters.scores[0] < HOPELESS_LOGP * ngrams.length)
      return yield void rescore(byLetters.best(1));
    const byWords = wordBeam(language, tokens, start, count(width), overlapWeight);
    const climbers = rescore(byWords.best(count(scored))).slice(0, scaled(climbed, share));
    yield;
    climbers.push(rescore(byLetters.best(count(scored * LETTER_FINALISTS)))[0]);
    if (list.best && agreesWith(start, list.best.key)) climbers.push(list.best);
    const best = Math.max(...climbers.map(({ score }) => score));
    for (const candidate of climbers) {
      if (candidate.score > best - CLIMBING_MARGIN) list.climb(candidate, start);
    }
    yield;
  }
  return { list, run };
}
