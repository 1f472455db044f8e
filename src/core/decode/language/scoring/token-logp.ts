// The one definition of a word's score in context. `earlier` and `previous` are the ids of the two
// words before it, or NONE where a word is unknown.
import type { Token } from '../layout/tokens';
import type { Language } from '../language';
import { NONE } from '../lexicon/word-trie';
import { SENTENCE_EDGE } from '../model/word-model';

/** The weight of the cache model, in which a word repeats an earlier one. It makes a repeated name cheap. */
const REPEAT_CHANCE = 0.07;
/** The cache model counts at least so many earlier words, so that the first few do not dominate it. */
const SMALLEST_CACHE = 20;
/** For each of a set of initials, which may be any letter. */
const INITIAL_LOGP = -3.6;
/** How much likelier a capital in mid-sentence makes an unknown word. */
const NAME_BONUS = 2;
/** Few names are commoner than this. */
const NAME_LOGP = -9;
/** ln p that a text with no full stop breaks off in mid-sentence. */
export const CUT_SHORT_LOGP = -3;
/** The weight of a lower-order n-gram, as users' texts differ from the model's training text. */
const LOWER_ORDER_WEIGHT = 0.2;
const LOWER_CASE_LOGP = { unknown: -2, name: -3, capitalized: -5 };

const logSum = (a: number, b: number): number =>
  Math.max(a, b) + Math.log1p(Math.exp(-Math.abs(a - b)));

/** What a word's case says about it. */
function casingLogp({ lexicon, capitalized, isName }: Language, token: Token, id: number): number {
  if (token.casing === 'lower') {
    if (id === NONE) return LOWER_CASE_LOGP.unknown;
    if (capitalized.has(id)) return LOWER_CASE_LOGP.capitalized;
    return isName[id] * LOWER_CASE_LOGP.name;
  }
  if (token.casing === 'unknown' || token.joint === 'stop' || capitalized.has(id)) return 0;
  // The commoner a word, the less likely it is to be a name.
  if (id === NONE) return NAME_BONUS;
  return isName[id] ? 0 : -Math.max(0, lexicon.logp[id] - NAME_LOGP) / 2;
}

/** Log-linear interpolation of an n-gram's ln p with that of a shorter one. */
export const interpolate = (logp: number, lowerOrderLogp: number): number =>
  logp + LOWER_ORDER_WEIGHT * (lowerOrderLogp - logp);

/** ln p of a known word by the n-grams, given what separates it from the words before. */
export function ngramLogp(
  { words }: Language,
  joint: Token['joint'],
  earlier: number,
  previous: number,
  id: number,
): number {
  if (joint === 'cut') return words.unigram(id);
  if (joint === 'stop') return words.bigram(SENTENCE_EDGE, id);
  const logp = words.trigram(earlier, previous, id);
  if (joint === 'space')
    return earlier === NONE ? logp : interpolate(logp, words.bigram(previous, id));
  // After a comma or a bracket, the sentence may go on or begin anew.
  const opening = words.bigram(SENTENCE_EDGE, id);
  return interpolate(logSum(logp, opening) - Math.LN2, opening);
}

/** The share of the words before the one at `place` that are the same as it. */
export const repeatShare = (repeats: number, place: number): number =>
  repeats / Math.max(SMALLEST_CACHE, place);

/**
 * ln p that a token is the word `id`. For an unknown word, `id` is NONE and `spellingLogp` is its
 * whole ln p. For a known one, that is the ln p of writing it as it is written here.
 */
export function tokenLogp(
  language: Language,
  token: Token,
  earlier: number,
  previous: number,
  id: number,
  spellingLogp: number,
  repeated: number,
): number {
  let logp = spellingLogp;
  if (id !== NONE) logp += ngramLogp(language, token.joint, earlier, previous, id);
  logp += casingLogp(language, token, id);
  if (token.initials > 0) logp = logSum(logp, INITIAL_LOGP * token.initials);
  return repeated > 0 ? logSum(logp, Math.log(REPEAT_CHANCE * repeated)) : logp;
}

/** ln p of the punctuation before a token. */
export function jointLogp(
  { words }: Language,
  { joint }: Token,
  earlier: number,
  previous: number,
): number {
  if (joint === 'stop') return words.trigram(earlier, previous, SENTENCE_EDGE);
  // The model has no commas, but a word that can end a sentence can end a phrase.
  if (joint === 'pause')
    return words.bigram(previous, SENTENCE_EDGE) - words.unigram(SENTENCE_EDGE);
  return 0;
}

/** ln p that the text ends after these two words. */
export function endLogp(
  { words }: Language,
  earlier: number,
  previous: number,
  hasFullStop: boolean,
): number {
  const logp = words.trigram(earlier, previous, SENTENCE_EDGE);
  return hasFullStop ? logp : logSum(logp, CUT_SHORT_LOGP);
}
