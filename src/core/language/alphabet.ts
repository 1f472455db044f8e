export const LETTERS = 'abcdefghijklmnopqrstuvwxyz';
export const LETTER_COUNT = 26;
/** Words are spelled in codes: 0–25 for a–z, and this. */
export const APOSTROPHE = 26;

const SPELLING = `${LETTERS}'`;

/** The characters that people and word processors type for an apostrophe, as a regex class body. */
export const APOSTROPHES = "'’‘ʼ`´′";

/** The code of a letter in either case, or −1. */
export function letterCode(character: string): number {
  const code = (character.charCodeAt(0) | 32) - 97;
  return character.length === 1 && code >= 0 && code < LETTER_COUNT ? code : -1;
}

/** For a word of letters and apostrophes. */
export const toCodes = (word: string): Uint8Array =>
  Uint8Array.from(word, (character) => {
    const code = letterCode(character);
    return code < 0 ? APOSTROPHE : code;
  });

export const fromCodes = (codes: ArrayLike<number>): string =>
  Array.from(codes, (code) => SPELLING[code]).join('');

/** Equal for two words exactly when some key turns one into the other: "here" is "abcb". */
export function letterPattern(codes: Uint8Array): string {
  const seen: number[] = [];
  let pattern = '';
  for (const code of codes) {
    if (code !== APOSTROPHE && !seen.includes(code)) seen.push(code);
    pattern += code === APOSTROPHE ? "'" : LETTERS[seen.indexOf(code)];
  }
  return pattern;
}
