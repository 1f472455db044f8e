import { chanceLogp } from '../../../message/chance';
import type { Language } from '../../../language/language';
import { OPEN } from '../../../language/alphabet';
import { symbolsIn } from '../../../message/message';
import type { Depth } from '../../../search/effort';
import { letterBeam, ngramsOf } from './letter-beam';
import { lexiconBeam } from './lexicon-beam';
import { agreesWith, completed, decipherer, type PartialKey } from '../partial-key';
import { NBestList } from './n-best-list';
import { scaled, type BeamSearch, type SubstitutionProblem } from './search';
import { Segmenter } from '../../../language/segmentation/segmenter';

/**
 * By depth: the letter beam's width, how many of its keys are estimated by single words, the lexicon
 * beam's width, how many keys of each beam are scored in full, and how many start a hill climb. Each is
 * divided by the number of letters, as a long message constrains itself.
 */
const PASSES = [
  { width: 18_000, estimated: 6_000, lexiconWidth: 0, scored: 250, climbed: 0 },
  { width: 45_000, estimated: 15_000, lexiconWidth: 12_000, scored: 500, climbed: 0 },
  { width: 180_000, estimated: 60_000, lexiconWidth: 75_000, scored: 1_800, climbed: 60 },
  { width: 900_000, estimated: 450_000, lexiconWidth: 450_000, scored: 8_000, climbed: 240 },
];
/** A shorter message gains little from a still wider beam. */
const FEWEST_LETTERS = 30;
/** For each letter. A beam whose best key reads so much worse than random symbols is not worth scoring by words. */
const HOPELESS_MARGIN = 0.1;

/** For a message without word breaks: two beams that fail on different messages find the finalists, and trigrams rescore them. */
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

  const hopeless = chanceLogp(message, 'none') - HOPELESS_MARGIN * letters;

  function* run(start: PartialKey, depth: Depth, share: number): Generator<void, void, void> {
    const { width, estimated, lexiconWidth, scored, climbed } = PASSES[depth];
    const count = (work: number): number => scaled(work / Math.max(letters, FEWEST_LETTERS), share);
    const beam = letterBeam(ngrams, language.letterNgrams, start, count(width));
    if (beam.scores[0] < hopeless) return yield void list.add(completed(beam.key(0)));
    const byLetters = beam
      .best(count(estimated))
      .map((key) => ({ key, estimate: scorer.estimate(key) }))
      .sort((a, b) => b.estimate - a.estimate)
      .slice(0, count(scored))
      .map(({ key }) => list.add(completed(key)));
    yield;
    const keys =
      lexiconWidth > 0
        ? lexiconBeam(ngrams, language, start, count(lexiconWidth)).best(count(scored))
        : [];
    const byWords = keys.map((key) => list.add(completed(key)));
    const finalists = [...new Set([...byLetters, ...byWords])].sort((a, b) => b.score - a.score);
    yield;
    for (const finalist of finalists.slice(0, count(climbed))) list.climb(finalist, start);
    if (list.best && agreesWith(start, list.best.key)) list.climb(list.best, start);
    yield;
  }
  return { list, run };
}
