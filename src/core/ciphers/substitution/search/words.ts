import { APOSTROPHE, MOST_LETTERS, OPEN, SPACE } from '../../../language/alphabet';
import { KnownWords } from '../../../language/words/known-words';
import type { Language } from '../../../language/language';
import { symbolsIn } from '../../../message/message';
import type { Candidate, Depth } from '../../cipher';
import { letterBeam, ngramsOf } from './letter-beam';
import { agreesWith, completed, decipherer, usedLetters, type PartialKey } from '../partial-key';
import { NBestList } from './n-best-list';
import { scaled, type BeamSearch, type SubstitutionProblem } from './search';
import { proseWords } from '../../../language/layout/tokens';
import { plaintextScorer } from '../../../language/plaintext';
import { cipherWords } from '../../../message/cipher-words';
import { wordBeam } from './word-beam';

/** Beam width times words. Long messages constrain themselves and need less width. */
const WORD_BEAM_WORK = 30_000;
const LETTER_BEAM_WIDTH = 300;
/** Finalists times words. */
const RESCORING_WORK = 6_000;
const CLIMBS = 3;
const CLIMBING_MARGIN = 30;
/** By depth. An unknown word early in the order can lose the true key, so the last takes another order. */
const PASSES = [
  { work: 0.07, reachWeight: 0.5 },
  { work: 0.25, reachWeight: 0.5 },
  { work: 1, reachWeight: 0.5 },
  { work: 1, reachWeight: 1.5 },
];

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
  const list = new NBestList(symbols, { score: (key): number => logpOf(decipher(key)) }, keyLogp);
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

  function* run(start: PartialKey, depth: Depth, share: number): Generator<void, void, void> {
    const words = tokens.words.length;
    const work = PASSES[depth].work * share;
    const rescore = (keys: PartialKey[], count: number): Candidate[] =>
      [...new Set(keys.slice(0, scaled(count, work)).map((key) => list.add(fillOpen(key))))].sort(
        (a, b) => b.score - a.score,
      );

    const width = scaled(WORD_BEAM_WORK / Math.max(words, 4), work);
    const keys = wordBeam(language, tokens, start, width, PASSES[depth].reachWeight);
    const byWords = rescore(keys, RESCORING_WORK / words).slice(0, scaled(CLIMBS, work));
    yield;
    // Letters alone can read a message that is mostly names or nonsense words.
    const spelled = letterBeam(ngrams, language.spelling, start, scaled(LETTER_BEAM_WIDTH, work));
    const byLetters = rescore(spelled, RESCORING_WORK / words / 4);
    const climbers = [...byWords, byLetters[0]];
    if (list.best && agreesWith(start, list.best.key)) climbers.push(list.best);
    const best = Math.max(...climbers.map(({ score }) => score));
    for (const candidate of climbers) {
      if (candidate.score > best - CLIMBING_MARGIN) list.climb(candidate, start);
    }
    yield;
  }
  return { list, run };
}
