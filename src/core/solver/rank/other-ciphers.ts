import { maxBy, range, sum } from '../../arrays';
import { LATIN } from '../../language/alphabet';
import type { Language } from '../../language/language';
import type { Message } from '../../message/message';
import { possibleSpacings } from '../../message/spacing';
import type { Hypothesis } from '../hypotheses';
import type { Ranking } from './ranking';

/** Kinds of cipher that are no simple substitution. They are named, and not solved. */
export type OtherCipher = 'vigenere' | 'transposition' | 'base64';

const SIZE = LATIN.length;
const LONGEST_PERIOD = 14;
const MOST_LETTERS = 300;
const FEWEST_LETTERS = 24;
const LOG_PRIOR = -8;
/** For each word break, which the letters alone do not explain. */
const BREAK_LOGP = -1.8;
const FEWEST_BASE64_CHARACTERS = 12;

/** Whether the text is Base64 of readable text. Other ciphertext all but never is. */
function isBase64(text: string): boolean {
  const bare = text
    .replace(/[\s\p{Cf}]/gu, '')
    .replaceAll('-', '+')
    .replaceAll('_', '/');
  if (bare.length < FEWEST_BASE64_CHARACTERS || !/^[A-Za-z\d+/]+={0,2}$/.test(bare)) return false;
  const whole = bare.replace(/==?$/, '');
  const bytes = Uint8Array.from(atob(whole.length % 4 === 1 ? whole.slice(0, -1) : whole), (byte) =>
    byte.charCodeAt(0),
  );
  const decoded = new TextDecoder().decode(bytes);
  return (
    !/\ufffd|[^\P{Cc}\s]/u.test(decoded) &&
    (decoded.match(/[\p{L}\d ]/gu)?.length ?? 0) > 0.7 * decoded.length
  );
}

const sharesLogp = ({ letterShares }: Language, letters: number[], shift: number): number =>
  sum(letters.map((letter) => Math.log(letterShares[(letter + SIZE - shift) % SIZE])));

/** Fits each column's shift by its letters' shares, then mends one shift at a time by runs of letters. */
function vigenereLogp(language: Language, letters: number[], period: number): number {
  const { letterNgrams } = language;
  const columns = range(period).map((column) => letters.filter((_, i) => i % period === column));
  const shifts = columns.map((column) =>
    maxBy(range(SIZE), (shift) => sharesLogp(language, column, shift)),
  );
  const byShares = sum(columns.map((column, i) => sharesLogp(language, column, shifts[i])));
  const byRuns = (): number =>
    letterNgrams.runLogp(letters.length, (i) => (letters[i] + SIZE - shifts[i % period]) % SIZE);
  for (const column of [...range(period), ...range(period)])
    shifts[column] = maxBy(range(SIZE), (shift) => ((shifts[column] = shift), byRuns()));
  // One shift throughout is a simple substitution.
  if (new Set(shifts).size === 1) return -Infinity;
  return Math.max(byShares, byRuns()) - period * Math.log(SIZE);
}

/** The other cipher that explains the letters better than chance, and than a substitution of this ln p. */
function otherCipher(
  language: Language,
  message: Message,
  substitutionLogp: number,
): OtherCipher | undefined {
  const all = [...message.symbols].filter((symbol) => symbol < SIZE);
  if (message.kind !== 'letters' || all.length < FEWEST_LETTERS) return undefined;
  const letters = all.slice(0, MOST_LETTERS);
  const breaks = possibleSpacings(message).includes('none')
    ? 0
    : message.gaps.filter(Boolean).length;
  const share = letters.length / all.length;
  const toBeat = Math.max(
    (substitutionLogp - BREAK_LOGP * breaks) * share,
    -Math.log(SIZE) * letters.length,
  );
  const periods = range(Math.min(LONGEST_PERIOD, letters.length >> 2) + 1).slice(2);
  const candidates: [OtherCipher, number][] = [
    ['transposition', sharesLogp(language, letters, 0)],
    ['vigenere', Math.max(...periods.map((period) => vigenereLogp(language, letters, period)))],
  ];
  const [cipher, logp] = maxBy(candidates, (candidate) => candidate[1]);
  return logp + LOG_PRIOR > toBeat ? cipher : undefined;
}

/** The kind of cipher that explains the paste as it is written better than any reading that was found. */
export function otherCipherIn(
  { results }: Ranking,
  language: Language,
): { hypothesis: Hypothesis; looksLike: OtherCipher } | undefined {
  const bare = results
    .map(({ hypothesis }) => hypothesis)
    .filter(({ parse, isForeign }) => !parse.isDecoded && !isForeign);
  const encoded = bare.find(({ parse }) => isBase64(parse.text));
  if (encoded) return { hypothesis: encoded, looksLike: 'base64' };
  const [hypothesis] = bare;
  const looksLike =
    hypothesis &&
    otherCipher(language, hypothesis.problem.message, results[0].logJoint - hypothesis.unkeyedLogp);
  return looksLike && { hypothesis, looksLike };
}
