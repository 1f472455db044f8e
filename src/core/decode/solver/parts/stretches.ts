// Where a plaintext reads as language, and where it does not.
import { extent, sum } from '../../../arrays';
import { LATIN } from '../../language/alphabet';
import type { Language } from '../../language/language';
import type { Layout } from '../../language/layout/layout';
import { plaintextScorer } from '../../language/plaintext';
import type { Spacing } from '../../message/message';
import { plaintextOf } from '../confidence/evidence';
import type { Result } from '../schedule/run-task';
import type { Parameters } from '../parameters';
import { viterbi } from './viterbi';

export interface Stretch {
  start: number;
  end: number;
  isRead: boolean;
}

/** In ln p. One odd letter, such as a name's, must not count for much. */
const LEAST_LETTER_LOGP = -7;
/** Only so much of a stretch is asked about its words. */
const MOST_CHECKED = 200;

/** For each letter, ln of how much likelier it is as language than in a stretch that does not read. */
export function letterGains(
  letters: Uint8Array,
  { letterNgrams }: Language,
  { parts }: Parameters,
): Float32Array {
  const gains = new Float32Array(letters.length);
  let context = letterNgrams.emptyContext;
  letters.forEach((letter, at) => {
    gains[at] =
      Math.max(LEAST_LETTER_LOGP, letterNgrams.logp(context, letter)) + parts.unreadLetter;
    context = letterNgrams.extend(context, letter);
  });
  return gains;
}

/** Viterbi's algorithm over two states: language, and anything else. */
export function stretchesOf(gains: Float32Array, { parts }: Parameters): Stretch[] {
  if (gains.length === 0) return [];
  const runs = viterbi([gains, new Float32Array(gains.length)], (from, to) =>
    to === 1 ? parts.unread : from === undefined ? 0 : parts.resume,
  );
  return runs.map(({ state, start, end }) => ({ start, end, isRead: state === 0 }));
}

/** The gain of each stretch of a result's sample, which is negative where it does not read. */
function stretchGains(result: Result, parameters: Parameters): number[] {
  const gains = letterGains(plaintextOf(result), result.language, parameters);
  return stretchesOf(gains, parameters).map(({ start, end }) => sum(gains.subarray(start, end)));
}

/** Whether some stretch reads far too well for chance, even under a key that was fitted to it. */
export const readsInPart = (result: Result, parameters: Parameters): boolean =>
  Math.max(...stretchGains(result, parameters)) > 2 * parameters.parts.unread;

/** Whether one long stretch reads and another does not. A key that is only nearly right reads about as badly all through. */
export function isPlainlyMixed(result: Result, parameters: Parameters): boolean {
  const [least, most] = extent(stretchGains(result, parameters));
  return Math.min(-least, most) > 4 * parameters.parts.unread;
}

/** Letter n-grams know few names, so a stretch that they reject is given a second hearing by words. */
export function readsByWords(
  letters: Uint8Array,
  { capitals, gaps }: Layout,
  { start, end }: Omit<Stretch, 'isRead'>,
  spacing: Spacing,
  language: Language,
): boolean {
  const stop = Math.min(end, start + MOST_CHECKED);
  const layout = {
    capitals: capitals.slice(start, stop),
    gaps: ['…', ...gaps.slice(start + 1, stop), '…'],
  };
  const asRandom = -(stop - start) * Math.log(LATIN.length);
  return plaintextScorer(language, layout, spacing)(letters.subarray(start, stop)) > asRandom;
}
