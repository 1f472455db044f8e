import type { Word } from '../language/layout/layout';
import { writtenLetters, type Message, type Spacing, type Writing } from './message';
import { gapsInFlags } from './flags';
import { gapsBetweenWords } from './spacing';
import { APOSTROPHE, isSymbol, MARKS } from '../language/alphabet';
import type { Language } from '../language/language';
import { NONE } from '../language/lexicon/word-trie';

function restoreAccents({ lexicon, marks }: Language, letters: string[], words: Word[]): void {
  if (!marks) return;
  for (const { start, end, id } of words) {
    if (id === NONE) continue;
    for (let at = start, from = lexicon.wordStart[id]; at < end; from++) {
      if (lexicon.codes[from] === APOSTROPHE) continue;
      if (marks[from] > 0) letters[at] = (letters[at] + MARKS[marks[from]]).normalize();
      at++;
    }
  }
}

/** A message's plaintext, with its accents, and with word breaks put in where it had none. */
export function writeOut(
  language: Language,
  message: Message,
  spacing: Spacing,
  plaintext: Uint8Array,
  words: Word[],
): Writing {
  const letters = writtenLetters(message, plaintext);
  const inFlag = gapsInFlags(message);
  const prose = words.filter(({ end }) => !inFlag[end]);
  // A message that has kept some accents has kept them all.
  if (message.symbols.every(isSymbol)) restoreAccents(language, letters, prose);
  if (spacing === 'words') return { letters, gaps: message.gaps };
  const gaps = gapsBetweenWords(message, words);
  for (const { end, id } of words) {
    const isElided = id !== NONE && language.lexicon.codesOf(id).at(-1) === APOSTROPHE;
    if (isElided && gaps[end] === ' ') gaps[end] = "'";
  }
  return { letters, gaps };
}
