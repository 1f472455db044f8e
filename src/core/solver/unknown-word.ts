import { APOSTROPHE } from '../language/alphabet';
import type { Language } from '../language/language';
import { OPEN, SPACE, type LetterModel } from '../language/letter-model';
import { NONE } from '../language/word-trie';
import type { PartialKey } from './partial-key';

/** ln p that a word is outside the lexicon, whatever its spelling. */
export const UNKNOWN_LOGP = -6;
/** The average for a letter of a rare word. */
const OPEN_LETTER_LOGP = -2.2;
const APOSTROPHE_LOGP = -2;
const SHORTEST_STEM = 3;

export function wordStartContext(model: LetterModel): number {
  let context = 0;
  for (let i = 0; i < model.contextLength; i++) context = model.extend(context, SPACE);
  return context;
}

function spellingLogp(model: LetterModel, word: Uint8Array, key: PartialKey): number {
  let context = wordStartContext(model);
  let logp = 0;
  for (const symbol of word) {
    if (symbol === APOSTROPHE) continue;
    const letter = key[symbol];
    logp += letter === OPEN ? OPEN_LETTER_LOGP : model.logp(context, letter);
    context = model.extend(context, letter);
  }
  return logp + model.logp(context, SPACE);
}

/** ln p of a word that the lexicon lacks: by its spelling, or as a known word with an ending. */
export function unknownWordLogp(language: Language, word: Uint8Array, key: PartialKey): number {
  const { lexicon, spelling, endings } = language;
  let best = UNKNOWN_LOGP + spellingLogp(spelling, word, key);
  if (word.includes(APOSTROPHE)) best += APOSTROPHE_LOGP;
  for (const { codes, logp } of endings) {
    const stemLength = word.length - codes.length;
    if (stemLength < SHORTEST_STEM) continue;
    let matched = 0;
    while (matched < codes.length && key[word[stemLength + matched]] === codes[matched]) matched++;
    if (matched < codes.length) continue;
    const stem = lexicon.trie.find(word, 0, stemLength, key);
    if (stem !== NONE) best = Math.max(best, lexicon.logp[stem] + logp);
    else if (codes[0] === APOSTROPHE) {
      const stemLogp = UNKNOWN_LOGP + spellingLogp(spelling, word.subarray(0, stemLength), key);
      best = Math.max(best, stemLogp + logp / 2);
    }
  }
  return best;
}
