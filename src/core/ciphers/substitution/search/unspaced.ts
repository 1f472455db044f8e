import type { Language } from '../../../language/language';
import { OPEN } from '../../../language/alphabet';
import { symbolsIn } from '../../../message/message';
import type { Depth } from '../../cipher';
import { letterBeam, ngramsOf } from './letter-beam';
import { agreesWith, completed, decipherer, type PartialKey } from '../partial-key';
import { NBestList } from './n-best-list';
import { scaled, type BeamSearch, type SubstitutionProblem } from './search';
import { Segmenter } from '../../../language/segmentation/segmenter';

/**
 * By depth: the beam's width, how many of its keys are estimated by single words, how many of those are
 * scored in full, and how many start a hill climb. Each is divided by the number of letters, as a long
 * message constrains itself.
 */
const PASSES = [
  { width: 18_000, estimated: 6_000, scored: 250, climbed: 0 },
  { width: 60_000, estimated: 20_000, scored: 800, climbed: 0 },
  { width: 240_000, estimated: 80_000, scored: 2_500, climbed: 60 },
  { width: 900_000, estimated: 450_000, scored: 10_000, climbed: 240 },
];
/** A shorter message gains little from a still wider beam. */
const FEWEST_LETTERS = 30;

/** For a message without word breaks: letters find the finalists, and words rescore them. */
export function searchUnspaced(
  language: Language,
  { sample: message, keyLogp }: SubstitutionProblem,
): BeamSearch {
  const segmenter = new Segmenter(language, message);
  const decipher = decipherer(message.symbols);
  const scorer = {
    score: (key: PartialKey): number => segmenter.logp(decipher(key)),
    estimate: (key: PartialKey): number => segmenter.unigramLogp(decipher(key)),
  };
  const list = new NBestList(symbolsIn(message.symbols), scorer, keyLogp);
  const ngrams = ngramsOf(message.symbols, language.letterNgrams, OPEN);
  const letters = message.symbols.length;

  function* run(start: PartialKey, depth: Depth, share: number): Generator<void, void, void> {
    const { width, estimated, scored, climbed } = PASSES[depth];
    const count = (work: number): number => scaled(work / Math.max(letters, FEWEST_LETTERS), share);
    const finalists = letterBeam(ngrams, language.letterNgrams, start, count(width))
      .best(count(estimated))
      .map((key) => ({ key, estimate: scorer.estimate(key) }))
      .sort((a, b) => b.estimate - a.estimate)
      .slice(0, count(scored))
      .map(({ key }) => list.add(completed(key)))
      .sort((a, b) => b.score - a.score);
    yield;
    for (const finalist of finalists.slice(0, count(climbed))) list.climb(finalist, start);
    if (list.best && agreesWith(start, list.best.key)) list.climb(list.best, start);
    yield;
  }
  return { list, run };
}
