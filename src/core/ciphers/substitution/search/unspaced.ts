import type { Language } from '../../../language/language';
import { OPEN } from '../../../language/alphabet';
import { symbolsIn } from '../../../message/message';
import type { Depth } from '../../cipher';
import { letterBeam, ngramsOf } from './letter-beam';
import { agreesWith, completed, decipherer, type PartialKey } from '../partial-key';
import { NBestList } from './n-best-list';
import { scaled, type BeamSearch, type SubstitutionProblem } from './search';
import { Segmenter } from '../../../language/segmentation/segmenter';

/** Beam width times letters. Long messages constrain themselves and need less width. */
const BEAM_WORK = 600_000;
const WIDEST_BEAM = 15_000;
/** Finalists times letters. */
const RESCORING_WORK = 20_000;
const CLIMBING_WORK = 300;
/** The share of that work, by depth. */
const PASSES = [0.04, 0.05, 0.2, 1];

/** For a message without word breaks: letters find the finalists, and words judge them. */
export function searchUnspaced(
  language: Language,
  { sample: message, keyLogp }: SubstitutionProblem,
): BeamSearch {
  const segmenter = new Segmenter(language, message);
  const decipher = decipherer(message.symbols);
  const judge = {
    score: (key: PartialKey): number => segmenter.logp(decipher(key)),
    roughScore: (key: PartialKey): number => segmenter.unigramLogp(decipher(key)),
  };
  const list = new NBestList(symbolsIn(message.symbols), judge, keyLogp);
  const ngrams = ngramsOf(message.symbols, language.letterNgrams, OPEN);
  const letters = message.symbols.length;

  function* run(start: PartialKey, depth: Depth, share: number): Generator<void, void, void> {
    const work = PASSES[depth] * share;
    const width = scaled(Math.min(WIDEST_BEAM, BEAM_WORK / letters), work);
    const finalists = letterBeam(ngrams, language.letterNgrams, start, width)
      .map((key) => ({ key, rough: judge.roughScore(key) }))
      .sort((a, b) => b.rough - a.rough)
      .slice(0, scaled(RESCORING_WORK / letters, work))
      .map(({ key }) => list.add(completed(key)))
      .sort((a, b) => b.score - a.score);
    yield;
    const climbers = finalists.slice(0, scaled(CLIMBING_WORK / letters, work));
    if (list.best && agreesWith(start, list.best.key)) climbers.push(list.best);
    for (const candidate of climbers) list.climb(candidate, start);
    yield;
  }
  return { list, run };
}
