import { APOSTROPHES, fold, MARKS } from '../../../src/core/decode/language/alphabet';
import type { Description } from '../../../src/core/decode/language/description';

/** A word as it is written, and as a cipher's alphabet spells it. */
export interface Spelling {
  written: string;
  folded: string;
  share: number;
}

const RESPELLED_SHARE = 0.4;
const ANY_APOSTROPHE = new RegExp(`[${APOSTROPHES}]`, 'g');

/** The words of a list's entry, in their own case. None if it holds anything but words. */
export function wordsIn(entry: string, { elides }: Description): string[] {
  const bare = entry
    .normalize()
    .replace(ANY_APOSTROPHE, "'")
    .replace(/^["(¿¡«]+|[.,;:!?")»]+$/g, '');
  const words = bare.split(elides ? /[ -]|(?<=')(?=\p{L})/u : /[ -]/);
  const isWord = elides ? /^\p{L}+'?$/u : /^\p{L}+(?:'\p{L}+)?$/u;
  return words.every((word) => isWord.test(word)) ? words : [];
}

/** For a word in lower case. None if the alphabet cannot spell it. */
export function spellingsOf(word: string, { alphabet, respellings }: Description): Spelling[] {
  const respelled = Array.from(word, (letter) => respellings[letter] ?? letter).join('');
  const forms = respelled === word ? [word] : [word, respelled];
  return forms
    .map((form, i) => ({
      // A respelling of the same length has only lost a mark, which can be put back.
      written: form.length === word.length ? word : form,
      folded: fold(form, alphabet),
      share: forms.length === 1 ? 1 : [1 - RESPELLED_SHARE, RESPELLED_SHARE][i],
    }))
    .filter(({ folded }) =>
      [...folded].every((letter) => letter === "'" || alphabet.includes(letter)),
    );
}

/** For each letter of `folded`, the index in MARKS of the accent that `written` gives it. */
export function marksOf({ written, folded }: Spelling): number[] {
  const marks = [...written].flatMap((letter) => {
    const [base, mark = ''] = letter.normalize('NFD');
    const bare = fold(base, '');
    return bare.length > 1 ? Array.from(bare, () => 0) : Math.max(0, MARKS.indexOf(mark));
  });
  return Array.from(folded, (letter, i) => (letter > 'z' ? 0 : marks[i]));
}
