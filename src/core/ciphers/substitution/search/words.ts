import { APOSTROPHE, MOST_LETTERS, OPEN, SPACE } from '../../../language/alphabet';
import { KnownWords } from '../../../language/known-words';
import type { Language } from '../../../language/language';
import { symbolsIn, type Message } from '../../../message/message';
import { letterBeam, ngramsOf } from './letter-beam';
import { completed, usedLetters, type PartialKey } from '../partial-key';
import { NBestList, type Reading } from './n-best-list';
import { scaled, type Search } from './search';
import { sentenceScorer } from '../../../language/sentence-score';
import { proseWords, tokenize } from '../../../message/tokens';
import { wordBeam } from './word-beam';

/** Beam width times words. Long messages constrain themselves and need less width. */
const WORD_BEAM_WORK = 30_000;
const LETTER_BEAM_WIDTH = 300;
/** Finalists times words. */
const RESCORING_WORK = 6_000;
const CLIMBS = 3;
const CLIMBING_MARGIN = 30;
/**
 * The search ends after a pass whose best reading is within `shortfall` a letter of prose, with
 * `surplus` to spare, and the beam over letters is then as narrow as that pass. An unknown word early
 * in the order can lose the true key, so the last pass takes the words in another.
 */
const PASSES = [
  { share: 0.25, reachWeight: 0.5, shortfall: 0.7, surplus: 16 },
  { share: 1, reachWeight: 0.5, shortfall: 0.3, surplus: 0 },
  { share: 1, reachWeight: 1.5, shortfall: 0, surplus: 0 },
];

/** For a message with word breaks. */
export function searchWords(language: Language, message: Message): Search {
  const tokens = tokenize(message, proseWords(language));
  const known = new KnownWords(language, tokens.words);
  const symbols = symbolsIn(message.symbols);
  const pool = new NBestList(symbols, { score: sentenceScorer(language, tokens) });
  const ngrams = tokens.words.flatMap((word) => {
    const letters = Uint8Array.of(...word.filter((symbol) => symbol !== APOSTROPHE), SPACE);
    return ngramsOf(letters, language.spelling, SPACE);
  });
  const wordsWith = symbols.map((symbol) => tokens.words.filter((word) => word.includes(symbol)));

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
        for (const word of wordsWith[i]) logp += known.unknownLogp(word, key);
        if (logp > best.logp) best = { letter, logp };
      }
      key[symbol] = best.letter;
    });
    return completed(key);
  }

  function* run(start: PartialKey, effort: number): Generator<void, void, void> {
    const words = tokens.words.length;
    const rescore = (keys: PartialKey[], count: number): Reading[] =>
      [...new Set(keys.slice(0, scaled(count, effort)).map((key) => pool.add(fillOpen(key))))].sort(
        (a, b) => b.score - a.score,
      );

    const byWords: Reading[] = [];
    let letterEffort = effort;
    // A part of the usual effort is narrow already.
    for (const { share, reachWeight, shortfall, surplus } of PASSES.slice(Number(effort < 1))) {
      const width = scaled(WORD_BEAM_WORK / Math.max(words, 4), effort * share);
      const keys = wordBeam(language, tokens, start, width, reachWeight);
      const found = rescore(keys, RESCORING_WORK / words).slice(0, scaled(CLIMBS, effort));
      byWords.push(...found);
      yield;
      if (found[0].score > (language.proseLogp - shortfall) * message.symbols.length + surplus) {
        letterEffort *= share;
        break;
      }
    }
    // Letters alone can read a message that is mostly names or nonsense words.
    const spelled = letterBeam(
      ngrams,
      language.spelling,
      start,
      scaled(LETTER_BEAM_WIDTH, letterEffort),
    );
    const byLetters = rescore(spelled, RESCORING_WORK / words / 4);
    const climbers = [...byWords, byLetters[0]];
    const best = Math.max(...climbers.map(({ score }) => score));
    for (const reading of climbers) {
      if (reading.score > best - CLIMBING_MARGIN) pool.climb(reading, start);
    }
    yield;
  }
  return { pool, run };
}
