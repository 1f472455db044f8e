import { InputError, quote } from '../../../input-error';
import { fold, fromCodes, LATIN, letterCode, toCodes } from '../../language/alphabet';
import { randomIndex, type Random } from '../../../random';
import { NEGATED, shiftOf, type Tableau } from './tableau';

const DRAWN_LENGTHS = [4, 5, 6];

/** A few random letters, for a puzzle. */
export function drawKey(random: Random): string {
  const length = DRAWN_LENGTHS[randomIndex(random, DRAWN_LENGTHS.length)];
  return fromCodes(Uint8Array.from({ length }, () => randomIndex(random, LATIN.length)));
}

/** Takes letters, or a digit for each shift as in Gronsfeld's cipher. The whole key may be negated. */
export function readKey(tableau: Tableau, text: string): Uint8Array {
  const folded = fold(text, LATIN).trim().replaceAll('−', '-');
  const { negation } = tableau;
  const isNegated =
    negation && folded.startsWith(negation.prefix) && folded.endsWith(negation.suffix);
  const written = (isNegated ? folded.replace(negation.suffix, '') : folded).replace(
    /[\s'’-]/g,
    '',
  );
  if (!/^([a-z]+|\d+)$/.test(written))
    throw new InputError(
      `${quote(text)} is no key for this cipher. Give a word or a row of letters, such as "lemon".`,
    );
  const codes = /\d/.test(written) ? Uint8Array.from(written, Number) : toCodes(written);
  return codes.map((code) => code + (isNegated ? NEGATED : 0));
}

const lettersOf = (key: Uint8Array): string => fromCodes(key.map((code) => code % NEGATED));

export const writeKey = ({ negation }: Tableau, key: Uint8Array): string =>
  negation && key[0] >= NEGATED
    ? negation.prefix + lettersOf(key) + negation.suffix
    : lettersOf(key);

/** The written key that negates this one. Undefined if it is negated already. */
export function negated(tableau: Tableau, text: string): string | undefined {
  const key = readKey(tableau, text);
  return key[0] < NEGATED
    ? writeKey(
        tableau,
        key.map((code) => code + NEGATED),
      )
    : undefined;
}

/** A key's letters, after a minus sign if it is negated. */
export const signed = (key: Uint8Array): string => (key[0] < NEGATED ? '' : '-') + lettersOf(key);

/** A key that repeats itself, cut to the part that is repeated. */
export function shortestKey(tableau: Tableau, key: Uint8Array): Uint8Array {
  if (tableau.isAutokey) return key;
  const repeatsAfter = (period: number): boolean =>
    key.length % period === 0 &&
    key.every((code, at) => shiftOf(tableau, code) === shiftOf(tableau, key[at % period]));
  let period = 1;
  while (!repeatsAfter(period)) period++;
  return key.subarray(0, period);
}

/** Whatever is not a letter from a to z stays as it is, and uses up no key. */
export function encipher(tableau: Tableau, text: string, key: Uint8Array): string {
  const shifts = Array.from(key, (code) => shiftOf(tableau, code));
  let at = 0;
  return text.normalize().replace(/[a-z]/gi, (character) => {
    const plain = letterCode(character);
    shifts.push(tableau.isAutokey ? plain : shifts[at]);
    const letter = LATIN[tableau.encipher(plain, shifts[at++])];
    return character === LATIN[plain] ? letter : letter.toUpperCase();
  });
}
