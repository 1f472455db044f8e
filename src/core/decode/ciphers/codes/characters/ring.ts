import { range } from '../../../../arrays';
import { LATIN } from '../../../language/alphabet';
import { MARK_LOGP } from '../../../message/marks';
import { characterCode, type CharacterKey } from './character-code';
import { digitsInWords } from './oddities';

const [CAPITALS, DIGITS] = [LATIN.toUpperCase(), '0123456789'];

/** A ring has no start, so one with its digits first is among these. The first two know no case. */
const RINGS = [
  { order: 'A–Z 0–9', characters: LATIN + DIGITS, share: 0.6 },
  { order: 'A–Z 1–9 0', characters: `${LATIN}1234567890`, share: 0.2 },
  { order: 'A–Z a–z 0–9', characters: CAPITALS + LATIN + DIGITS, share: 0.1 },
  { order: 'a–z A–Z 0–9', characters: LATIN + CAPITALS + DIGITS, share: 0.1 },
];

function keysOn({ order, characters, share }: (typeof RINGS)[number]): CharacterKey[] {
  const { length } = characters;
  const heedsCase = /[A-Z]/.test(characters);
  return range(length)
    .slice(1)
    .map((shift): CharacterKey => ({
      key: `${shift} on ${order}`,
      description: `Shift of ${shift} on the ring ${order}`,
      keyLogp: Math.log(share / length),
      plain(code): number {
        const written = String.fromCodePoint(code);
        const at =
          code < 128 ? characters.indexOf(heedsCase ? written : written.toLowerCase()) : -1;
        if (at < 0) return code;
        const plain = characters[(at + length - shift) % length];
        return (written === characters[at] ? plain : plain.toUpperCase()).charCodeAt(0);
      },
    }));
}

const [CASELESS_KEYS, ALL_KEYS] = [RINGS.slice(0, 2), RINGS].map((rings) => rings.flatMap(keysOn));

function keys(codes: number[]): CharacterKey[] {
  const used = String.fromCodePoint(...codes);
  return /[a-z]/.test(used) && /[A-Z]/.test(used) ? ALL_KEYS : CASELESS_KEYS;
}

/** A digit has no case, so the letter for it takes that of the text, or of its word's other letters. */
function withCapitals(decoded: string, written: string): string {
  if (!/[a-z]/.test(written)) return decoded.toUpperCase();
  return decoded.replace(/[a-z]+/gi, (word, at: number) => {
    const own = written.slice(at, at + word.length);
    const isInCapitals =
      /[A-Z]/.test(word.slice(1)) &&
      word.replace(/[A-Z]/g, '').length === own.replace(/\D/g, '').length;
    const opensSentence =
      /^\d/.test(own) && /(?:^|[.!?]\s+)$/.test(decoded.slice(Math.max(0, at - 3), at));
    if (isInCapitals) return word.toUpperCase();
    return opensSentence && /[A-Z]/.test(written) ? word[0].toUpperCase() + word.slice(1) : word;
  });
}

const digitsInNumbers = (text: string): number => text.match(/\b\d+\b/g)?.join('').length ?? 0;

/** The ranking charges a digit as an odd mark, which would favour a key that turns numbers into letters. */
const refundForDigits = (decoded: string, written: string): number =>
  (MARK_LOGP.usual - MARK_LOGP.odd) *
  Math.max(0, digitsInNumbers(decoded) - digitsInNumbers(written));

/** A Caesar shift in which the digits follow Z. */
export const ring = characterCode({
  logPrior: -3,
  isSuspected: (opening) => digitsInWords(opening) > 0,
  keys,
  evidenceFor: refundForDigits,
  finish: withCapitals,
});
