import { cached } from '../../../cached';
import type { Language } from '../language';
import { Lexicon, lookUp } from '../lexicon/lexicon';
import { SpellingTable } from '../lexicon/spelling-table';
import { SLIP_LOGP } from './slips';

/** What each letter is written as by ear. */
const SOUND_ALIKE: Record<string, string> = {
  a: 'eou',
  e: 'aiou',
  i: 'eyu',
  o: 'aeu',
  u: 'aeo',
  y: 'ie',
  c: 'ks',
  k: 'c',
  s: 'zc',
  f: 'v',
  g: 'j',
};
const OFTEN_SILENT = 'ehcuw';
const MOST_SLIPS = 2;
/** Rarer misspellings are left to the model of unknown words. */
const LEAST_LOGP = -16;
const MOST_WORDS = 60_000;

function* slipsOf(word: string): Generator<[spelling: string, logp: number]> {
  const { dropped, droppedSilent, added, swapped, changed } = SLIP_LOGP;
  for (let at = 0; at < word.length; at++) {
    const [before, letter, after] = [word.slice(0, at), word[at], word.slice(at + 1)];
    const isSilent = letter === word[at - 1] || OFTEN_SILENT.includes(letter);
    if (at > 0 && word.length > 2)
      yield [before + after, (isSilent ? droppedSilent : dropped).loose];
    if (at > 0) yield [before + letter + letter + after, added.loose];
    if (at > 0 && after) yield [before + after[0] + letter + after.slice(1), swapped.loose];
    const alike = (SOUND_ALIKE[letter] ?? '') + (/[aeo]u$/.test(before + letter) ? 'w' : '');
    for (const other of alike) yield [before + other + after, changed.loose];
  }
}

function spellingsOf(lexicon: Lexicon): SpellingTable {
  const spellings = new SpellingTable();
  function add(spelling: string, id: number, logp: number, slips: number): void {
    if (!spellings.offer(spelling, id, logp)) return;
    if (slips === MOST_SLIPS || logp + SLIP_LOGP.droppedSilent.loose < LEAST_LOGP) return;
    for (const [slip, slipLogp] of slipsOf(spelling))
      if (logp + slipLogp > LEAST_LOGP) add(slip, id, logp + slipLogp, slips + 1);
  }
  for (let id = 0; id < Math.min(MOST_WORDS, lexicon.size); id++)
    add(lexicon.spell(id), id, lexicon.logp[id], 0);
  return spellings;
}

/** The language with likely misspellings added to its lexicon. Each has the n-grams of the word meant. */
export const looselySpelt = cached((language: Language): Language => {
  const { meant, ...arrays } = spellingsOf(language.lexicon).ranked();
  const lexicon = new Lexicon(arrays);
  // Ids below zero are no words, and mean the same in both lexicons.
  const word = (id: number): number => (id < 0 ? id : meant[id]);
  const slip = (id: number): number =>
    id < 0 ? 0 : lexicon.logp[id] - language.lexicon.logp[meant[id]];
  const { words } = language;
  return {
    ...language,
    lexicon,
    isName: new Uint8Array(meant.length).map((_, id) => language.isName[meant[id]]),
    marks: undefined,
    capitalized: new Set(
      [...language.capitalized].map((id) => lookUp(lexicon, language.lexicon.spell(id))),
    ),
    words: {
      unigram: (id) => words.unigram(word(id)) + slip(id),
      bigram: (before, id) => words.bigram(word(before), word(id)) + slip(id),
      trigram: (earlier, before, id) =>
        words.trigram(word(earlier), word(before), word(id)) + slip(id),
    },
  };
});
