import { APOSTROPHE, OPEN, SPACE } from '../alphabet';
import type { Language } from '../language';
import { type LetterModel } from '../model/letter-model';
import type { Lexicon } from '../lexicon/lexicon';
import { NONE, ROOT } from '../lexicon/word-trie';

/** ln p that a word is outside the lexicon, whatever its spelling. */
export const UNKNOWN_LOGP = -6;
/** The average for a letter of a rare word. */
const OPEN_LETTER_LOGP = -2.2;
const APOSTROPHE_LOGP = -2;
const COMMONEST_PART_LOGP = -8;
const SHORTEST_STEM = 3;
/** The weight of spelling for a word built from known ones, as much nonsense can be cut into rare words. */
const SPELLING_SHARE = 0.3;

export function wordStartContext(model: LetterModel): number {
  let context = 0;
  for (let i = 0; i < model.contextLength; i++) context = model.extend(context, SPACE);
  return context;
}

export function spellingLogp(model: LetterModel, word: Uint8Array): number {
  let context = wordStartContext(model);
  let logp = 0;
  for (let i = 0; i < word.length; i++) {
    const letter = word[i];
    if (letter === APOSTROPHE) continue;
    logp += letter === OPEN ? OPEN_LETTER_LOGP : model.logp(context, letter);
    context = model.extend(context, letter);
  }
  return logp + model.logp(context, SPACE);
}

function spells(word: Uint8Array, at: number, codes: Uint8Array): boolean {
  for (let i = 0; i < codes.length; i++) if (word[at + i] !== codes[i]) return false;
  return true;
}

function stemLogp({ trie, logp }: Lexicon, word: Uint8Array, start: number, end: number): number {
  const stem = trie.find(word, start, end);
  return stem === NONE ? -Infinity : logp[stem];
}

/** Function words seldom form compounds, so no part counts as very common. */
const partLogp = ({ logp }: Lexicon, part: number): number =>
  Math.min(COMMONEST_PART_LOGP, logp[part]);

/** ln p of a word as two known words run together. */
function compoundLogp(language: Language, word: Uint8Array): number {
  const { lexicon } = language;
  const { trie } = lexicon;
  let best = -Infinity;
  for (let end = 1, node = ROOT; end <= word.length - SHORTEST_STEM; end++) {
    node = trie.child(node, word[end - 1]);
    if (node === NONE) break;
    const first = end < SHORTEST_STEM ? NONE : trie.wordAt[node];
    if (first === NONE) continue;
    for (const joint of language.compoundJoints) {
      const start = end + joint.codes.length;
      if (word.length - start < SHORTEST_STEM || !spells(word, end, joint.codes)) continue;
      const second = trie.find(word, start, word.length);
      if (second !== NONE)
        best = Math.max(best, joint.logp + partLogp(lexicon, first) + partLogp(lexicon, second));
    }
  }
  return best;
}

/** ln p of a word that the lexicon lacks: by its spelling, or as built from known words. */
export function unknownWordLogp(language: Language, word: Uint8Array): number {
  const { lexicon, spelling, beginnings, endings } = language;
  const spelled =
    UNKNOWN_LOGP + spellingLogp(spelling, word) + (word.includes(APOSTROPHE) ? APOSTROPHE_LOGP : 0);
  let best = spelled;
  for (const { codes, logp } of beginnings) {
    if (word.length - codes.length < SHORTEST_STEM || !spells(word, 0, codes)) continue;
    best = Math.max(best, logp + stemLogp(lexicon, word, codes.length, word.length));
  }
  for (const { codes, logp } of endings) {
    const end = word.length - codes.length;
    if (end < SHORTEST_STEM || !spells(word, end, codes)) continue;
    best = Math.max(best, logp + stemLogp(lexicon, word, 0, end));
    // A possessive ending may follow an unknown name too.
    if (codes[0] !== APOSTROPHE) continue;
    best = Math.max(best, UNKNOWN_LOGP + spellingLogp(spelling, word.subarray(0, end)) + logp / 2);
  }
  best = Math.max(best, compoundLogp(language, word));
  return best + SPELLING_SHARE * (spelled - best);
}
