import type { Language } from '../../../language/language';
import { OPEN } from '../../../language/alphabet';
import { symbolsIn, type Message } from '../../../message/message';
import { letterBeam, ngramsOf } from './letter-beam';
import { completed, type PartialKey } from '../partial-key';
import { NBestList } from './n-best-list';
import { scaled, type Search } from './search';
import { Segmenter } from '../../../language/segmenter';

/** Beam width times letters. Long messages constrain themselves and need less width. */
const BEAM_WORK = 600_000;
const WIDEST_BEAM = 15_000;
/** Finalists times letters. */
const RESCORING_WORK = 20_000;
const CLIMBING_WORK = 300;
/** Each pass is wider than the last, by its share of the whole work. */
const PASSES = [0.04, 0.2, 1];
/** How far a convincing reading may fall short of prose, in ln p a letter, and what it must have over that,
 * since a short message has many readings that good. */
const CONVINCING = { shortfall: 0.45, surplus: 9 };
/** The same, for a reading that a wider pass has failed to better. */
const CONFIRMED = { shortfall: 0.85, surplus: 18 };

/** For a message without word breaks: letters find the finalists, and words judge them. */
export function searchUnspaced(language: Language, message: Message): Search {
  const segmenter = new Segmenter(language, message);
  const pool = new NBestList(symbolsIn(message.symbols), segmenter);
  const ngrams = ngramsOf(message.symbols, language.running, OPEN);
  const letters = message.symbols.length;
  const reaches = ({ shortfall, surplus }: typeof CONVINCING): boolean =>
    (pool.best?.textLogp ?? -Infinity) > (language.proseLogp - shortfall) * letters + surplus;

  function* run(start: PartialKey, effort: number): Generator<void, void, void> {
    // A part of the usual effort is one pass.
    for (const share of effort < 1 ? [effort] : PASSES) {
      const before = share > PASSES[0] && pool.best;
      const width = scaled(Math.min(WIDEST_BEAM, BEAM_WORK / letters), share);
      const finalists = letterBeam(ngrams, language.running, start, width)
        .map((key) => ({ key, rough: segmenter.roughScore(key) }))
        .sort((a, b) => b.rough - a.rough)
        .slice(0, scaled(RESCORING_WORK / letters, share))
        .map(({ key }) => pool.add(completed(key)))
        .sort((a, b) => b.score - a.score);
      yield;
      for (const reading of finalists.slice(0, scaled(CLIMBING_WORK / letters, share))) {
        pool.climb(reading, start);
      }
      yield;
      if (reaches(CONVINCING) || (pool.best === before && reaches(CONFIRMED))) return;
    }
  }
  return { pool, run };
}
