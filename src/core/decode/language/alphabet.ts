/** A language's letters, in its own order. */
export type Alphabet = string;
export const LATIN: Alphabet = 'abcdefghijklmnopqrstuvwxyz';

/** Words are spelled in codes: each letter's place here, and APOSTROPHE. An alphabet is a first part of this. */
export const LETTERS = `${LATIN}ñ`;
export const MOST_LETTERS = LETTERS.length;
export const APOSTROPHE = LETTERS.length;
/** Letter models take this for the space between words, and never see an apostrophe. */
export const SPACE = LETTERS.length;
/** A letter that is not known yet. */
export const OPEN = SPACE + 1;
/** Plus a letter's code: that letter, left unenciphered in a message, as accented ones often are. */
export const KEPT = OPEN + 1;

/** Whether a code in a message is one that a key reads. */
export const isSymbol = (code: number): boolean => code < MOST_LETTERS;

/** The accents that a lexicon can put back, as combining marks. */
export const MARKS = ['', '\u0301', '\u0300', '\u0302', '\u0308', '\u0303', '\u0327'];

/** The characters that people and word processors type for an apostrophe, as a regex class body. */
export const APOSTROPHES = "'’‘ʼ`´′";

const SPELLING = `${LETTERS}'`;
const LIGATURES: Record<string, string> = { ß: 'ss', æ: 'ae', œ: 'oe', ø: 'o', ĳ: 'ij' };

/** In lower case, and without the accents and ligatures that the alphabet lacks. */
export const fold = (text: string, alphabet: Alphabet): string =>
  text
    .normalize()
    .toLowerCase()
    .replace(/[^\0-\x7f]/gu, (character) =>
      alphabet.includes(character)
        ? character
        : (LIGATURES[character] ?? character.normalize('NFD').replace(/\p{M}/gu, '')),
    );

/** The code of one of the alphabet's letters, in either case, or −1. */
export function letterCode(character: string, alphabet: Alphabet = LATIN): number {
  const letter = character.toLowerCase();
  return letter.length === 1 && alphabet.includes(letter) ? LETTERS.indexOf(letter) : -1;
}

/** For a folded word of letters and apostrophes. */
export function toCodes(word: string): Uint8Array {
  const codes = new Uint8Array(word.length);
  for (let i = 0; i < word.length; i++) {
    const code = LETTERS.indexOf(word[i]);
    codes[i] = code < 0 ? APOSTROPHE : code;
  }
  return codes;
}

export const fromCodes = (codes: ArrayLike<number>): string =>
  Array.from(codes, (code) => SPELLING[code]).join('');

/** Equal for two words exactly when some key turns one into the other: "here" is "abcb". */
export function letterPattern(codes: Uint8Array): string {
  const seen: number[] = [];
  let pattern = '';
  for (const code of codes) {
    if (isSymbol(code) && !seen.includes(code)) seen.push(code);
    pattern += isSymbol(code) ? LETTERS[seen.indexOf(code)] : String.fromCharCode(code);
  }
  return pattern;
}
