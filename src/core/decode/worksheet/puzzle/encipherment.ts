import { CIPHER_IDS, CIPHERS, type CipherId } from '../../ciphers';
import { InputError, quote } from '../../../input-error';
import { fold, LATIN } from '../../language/alphabet';

const LAYOUTS = ['words', 'groups'] as const;
const GROUP = /.{5}(?=.)/gu;
/** Letters whose mark Unicode does not take for an accent, and that no language model here has. */
const UNFOLDED: Record<string, string> = { ł: 'l', đ: 'd', ð: 'd', þ: 'th', ħ: 'h', ı: 'i' };

/** All that turns a plain text into a puzzle. */
export interface Encipherment {
  cipher: CipherId;
  layout: (typeof LAYOUTS)[number];
  key: string;
}

/** A puzzle's true text, and how it was enciphered. */
export interface PuzzleAnswer extends Encipherment {
  plain: string;
}

/** "Æsop’s café" is "AEsop’s cafe". A cipher would leave the accented letters in the clear. */
export const withoutAccents = (text: string): string =>
  text.normalize().replace(/\p{Script=Latin}\p{M}*/gu, (letter) => {
    const bare = fold(letter, LATIN);
    const folded = UNFOLDED[bare] ?? bare;
    return letter === letter.toLowerCase() ? folded : folded.toUpperCase();
  });

export const lettersIn = (text: string): string =>
  withoutAccents(text)
    .toLowerCase()
    .replace(/[^a-z]/g, '');

/** Throws an InputError if the key is not one of the cipher's. */
export function ciphertextOf({ plain, cipher, layout, key }: PuzzleAnswer): string {
  const { encipher } = CIPHERS[cipher];
  const bare = withoutAccents(plain);
  if (layout === 'words') return encipher(bare, key);
  const unbroken = encipher(bare.replace(/[^\p{L}\p{N}]/gu, '').toUpperCase(), key);
  // Symbols that are numbers need the spaces between them.
  return isInNumbers(unbroken) ? unbroken : unbroken.replaceAll(' ', '').replace(GROUP, '$& ');
}

/** Whether its symbols are whole numbers. In groups of five, each digit is a symbol. */
export const isInNumbers = (ciphertext: string): boolean =>
  /^[\d /]+$/.test(ciphertext) && !/^\d{5}(?: \d{5})*(?: \d{1,4})?$/.test(ciphertext);

export const writeEncipherment = ({ cipher, layout, key }: Encipherment): string =>
  [cipher, layout, CIPHERS[cipher].storedKey?.write(key) ?? key].join();

export function readEncipherment(text: string): Encipherment {
  const [first, second, ...rest] = text.split(',');
  const cipher = CIPHER_IDS.find((id) => id === first);
  const layout = LAYOUTS.find((name) => name === second);
  if (!cipher || !layout)
    throw new InputError(
      `${quote(text)} is not a cipher, a layout and a key, as in “vigenere,words,lemon”.`,
    );
  const stored = rest.join();
  const key = CIPHERS[cipher].storedKey?.read(stored) ?? stored;
  // This refuses a key of the wrong form.
  CIPHERS[cipher].encipher('', key);
  return { cipher, layout, key };
}
