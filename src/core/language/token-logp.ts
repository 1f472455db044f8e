import type { Token } from '../message/tokens';
import type { Language } from './language';
import { NONE } from './lexicon/word-trie';

/** The chance of picking an earlier word, which spares a repeated name from paying in full each time. */
const REPEAT_CHANCE = 0.07;
/** For each of a set of initials, which may be any letter. */
const INITIAL_LOGP = -3.6;
/** How much likelier a capital in mid-sentence makes an unknown word. */
const NAME_BONUS = 2;
/** Few names are commoner than this. */
const NAME_LOGP = -9;
export const CUT_SHORT_LOGP = -3;
/** The share of a word's score that heeds less context, as the user's text is not the model's. */
export const PLAIN_SHARE = 0.2;
const LOWER_CASE_LOGP = { unknown: -2, name: -3, capitalized: -5 };

export const logSum = (a: number, b: number): number =>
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

/** Adjusts the model's `logp` for what the token itself shows. `id` is NONE for an unknown word. */
export function tokenLogp(language: Language, token: Token, id: number, logp: number): number {
  let adjusted = logp + casingLogp(language, token, id);
  if (token.initials > 0) adjusted = logSum(adjusted, INITIAL_LOGP * token.initials);
  return token.repeatShare > 0
    ? logSum(adjusted, Math.log(REPEAT_CHANCE * token.repeatShare))
    : adjusted;
}
