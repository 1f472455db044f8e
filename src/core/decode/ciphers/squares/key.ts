// A square as people write it.
import { InputError } from '../../../input-error';
import { fold, LATIN, letterCode, toCodes } from '../../language/alphabet';
import { CAPITALS } from '../keyed/letters';
import { CELLS, inSquare, J, joinsIAndJ, keyedSquare, omittedFrom } from './square';

/** As in "monarchy (no Q)". */
export const OMISSION = /\(no ([a-z])\)\s*$/i;
/** Of 25 letters. No phrase has so few repeats, so they are meant as a square. */
const FEWEST_DIFFERENT = 23;

export const lettersIn = (text: string): string =>
  fold(text.replace(OMISSION, ''), LATIN).replace(/[\s,/|'’-]/g, '');

export function isWholeSquare(text: string): boolean {
  const letters = lettersIn(text);
  return letters.length === CELLS && new Set(letters).size >= FEWEST_DIFFERENT;
}

/** Whether a written key leaves open which letter its square omits. */
export const isBareKeyword = (text: string): boolean =>
  !OMISSION.test(text) && !isWholeSquare(text);

export const withOmission = (text: string, omitted: number): string =>
  omitted === J ? text : `${text} (no ${CAPITALS[omitted]})`;

/** `forms` is a sentence that says what the cipher's keys look like. */
export function readSquare(text: string, forms: string): Uint8Array {
  const letters = lettersIn(text);
  if (!/^[a-z]+$/.test(letters))
    throw new InputError(
      `${forms} For a square that has J, write a keyword as in “monarchy (no Q)”.`,
    );
  const codes = toCodes(letters);
  const named = OMISSION.exec(text)?.[1];
  if (!isWholeSquare(text)) return keyedSquare(codes, named ? letterCode(named) : J);
  const repeat = codes.find((code, at) => codes.indexOf(code) < at);
  if (repeat !== undefined)
    throw new InputError(`A square has each letter once, but this has ${CAPITALS[repeat]} twice.`);
  if (named && letterCode(named) !== omittedFrom(codes))
    throw new InputError(`This square has ${named.toUpperCase()} in it.`);
  return codes;
}

/** What a cell may hold. J comes last, so that it is left over when the rest is filled in order. */
export const SQUARE_LETTERS = [...CAPITALS.filter((letter) => letter !== 'J'), 'J'];

/** The ways to type a key's letters into cells. A cell for both I and J may hold either. */
export function spellingsOf(letters: Uint8Array): string[][] {
  const omitted = omittedFrom(letters);
  const other = letters.map((letter) => inSquare(letter, inSquare(omitted, omitted)));
  return (joinsIAndJ(omitted) ? [letters, other] : [letters]).map((codes) =>
    Array.from(codes, (code) => CAPITALS[code]),
  );
}

/** The two parts of a key such as "garden, window". Two words need no comma. */
export function partsOf(text: string, forms: string): string[] {
  const marked = text.split(/[,;/]/);
  const parts = marked.length > 1 ? marked : (text.match(/[^\s(]+(?: ?\(no .\))?/gi) ?? []);
  if (parts.length !== 2) throw new InputError(forms);
  return parts;
}
