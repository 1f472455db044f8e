// Notices a solver that has become worse. `npm run bench` says by how much.
import { beforeAll, expect, test } from 'vitest';
import { range } from '../../../../src/core/arrays';
import { CIPHER_IDS } from '../../../../src/core/decode/ciphers';
import { createRandom } from '../../../../src/core/random';
import { wrongShare } from '../../../support/cases';
import {
  asPlayfair,
  CIPHER_KINDS,
  passage,
  randomLetters,
  type Writer,
} from '../../../support/cipher-kinds';
import { ADFGX_KINDS } from '../../../support/contest/adfgx';
import { TRANSPOSITIONS_KINDS } from '../../../support/contest/transpositions';
import { CHECKERBOARD_KINDS } from '../../../support/contest/checkerboard';
import { MORSE_KINDS } from '../../../support/contest/morse';
import { POLYALPHABETIC_KINDS } from '../../../support/contest/polyalphabetic';
import { lettersOf } from '../../../support/context';
import { SQUARES_KINDS } from '../../../support/contest/squares';
import { answerFor } from '../../../support/english';
import { FIXED_KINDS, KEYED_KINDS } from '../../../support/puzzle-kinds';
import { ENGLISH, FOREIGN, HARD } from './plain-texts';

const written =
  (write, ownSentences?: string[]): Writer =>
  (random, letters, sentences) => {
    const plaintext = passage(random, letters, ownSentences ?? sentences);
    return { plaintext, text: write(plaintext, random) };
  };

const spaced = KEYED_KINDS.clean;
const unspaced = (text, random) => lettersOf(spaced(text, random));

type Kind = [name: string, write: Writer, letters: number, texts: number];

/** The messages are short for their kinds, since a weaker search would still read long ones. */
const KINDS: Kind[] = [
  ['substitution', written(spaced), 32, 6],
  ['substitution without spaces', written(unspaced), 42, 4],
  ...HARD.map((text, i): Kind => [`hard substitution ${i + 1}`, written(unspaced, [text]), 33, 1]),
  ['substitution, reversed', written(KEYED_KINDS.reversed), 70, 2],
  ['substitution amid plain text', written(KEYED_KINDS['plain text around it']), 50, 2],
  ['Spanish', written(spaced, FOREIGN.es), 45, 2],
  ['French', written(spaced, FOREIGN.fr), 45, 2],
  ['German', written(spaced, FOREIGN.de), 45, 2],
  ['Italian', written(spaced, FOREIGN.it), 45, 2],
  ['Portuguese', written(spaced, FOREIGN.pt), 45, 2],
  ['Dutch without spaces', written(unspaced, FOREIGN.nl), 70, 2],
  ['Vigenère', CIPHER_KINDS.Vigenère, 30, 3],
  ['Beaufort', CIPHER_KINDS.Beaufort, 30, 3],
  ['Porta', CIPHER_KINDS.Porta, 30, 3],
  ['autokey', CIPHER_KINDS.Autokey, 30, 3],
  ['rail fence', CIPHER_KINDS['Rail fence'], 40, 3],
  ['columnar', CIPHER_KINDS.Columnar, 50, 3],
  ['blocks', CIPHER_KINDS.Blocks, 50, 3],
  ['route', CIPHER_KINDS.Route, 80, 2],
  ['Myszkowski', TRANSPOSITIONS_KINDS.Myszkowski, 100, 2],
  ['AMSCO', TRANSPOSITIONS_KINDS.AMSCO, 100, 2],
  ['ADFGX', ADFGX_KINDS['ADFGX under a keyword'], 300, 1],
  ['ADFGVX', ADFGX_KINDS['ADFGVX under any square'], 300, 1],
  ['Hill', CIPHER_KINDS.Hill, 40, 3],
  ['checkerboard', CHECKERBOARD_KINDS['Checkerboard, a side with a letter twice'], 80, 2],
  ['Hill, 3 × 3', POLYALPHABETIC_KINDS['Hill, 3 × 3'], 150, 2],
  ['Quagmire', POLYALPHABETIC_KINDS['Quagmire III'], 200, 2],
  ['progressive key', POLYALPHABETIC_KINDS['Progressive key'], 100, 2],
  ['homophonic', CIPHER_KINDS.Homophonic, 250, 2],
  ['Playfair', CIPHER_KINDS.Playfair, 400, 2],
  ['Fractionated Morse', MORSE_KINDS['Fractionated Morse'], 50, 1],
  ['Morbit', MORSE_KINDS.Morbit, 50, 1],
  ['Pollux', MORSE_KINDS.Pollux, 50, 1],
  ['bifid', SQUARES_KINDS['Bifid with a keyword'], 200, 1],
  ['four-square', SQUARES_KINDS['Four-square with keywords'], 200, 1],
  ['Nihilist', SQUARES_KINDS['Nihilist with keywords'], 60, 2],
  ['Morse', written(FIXED_KINDS.Morse), 20, 2],
  ['Bacon', written(FIXED_KINDS.Bacon), 20, 2],
  ['Polybius', written(FIXED_KINDS.Polybius), 20, 2],
  ['hex over Base64 over ROT13', CIPHER_KINDS['Hex, Base64, ROT13'], 20, 2],
];

/** Of all the texts together. Today none is missed. */
const MOST_MISSES = 1;

/** An answer's `probability` is that of having no more than this share of its letters wrong. */
const MOST_WRONG = 0.1;

async function attempt(kind: string, { plaintext, text }) {
  const { best, cipher, plausibility } = await answerFor(text);
  const comparable = cipher?.id === 'playfair' ? asPlayfair : lettersOf;
  const isSolved = wrongShare(comparable(best.text), comparable(plaintext)) <= MOST_WRONG;
  return { kind, plaintext, answer: best.text, cipher: cipher?.id, plausibility, isSolved };
}

const attempts = [];
const misses = () => attempts.filter(({ isSolved }) => !isSolved);
const listed = (some) =>
  some.map(({ kind, plaintext, answer }) => `${kind}: ${plaintext} → ${answer}\n`).join('');

beforeAll(async () => {
  for (const [kind, write, letters, texts] of KINDS)
    for (const seed of range(texts))
      attempts.push(await attempt(kind, write(createRandom(seed, kind), letters, ENGLISH)));
}, 600_000);

test('nearly every text is solved, with neither its cipher nor its language given', () => {
  expect(misses().length, listed(misses())).toBeLessThanOrEqual(MOST_MISSES);
});

test.each(KINDS)('at least half are solved: %s', (name, _write, _letters, texts) => {
  const missed = misses().filter(({ kind }) => kind === name);
  expect(missed.length, listed(missed)).toBeLessThanOrEqual(texts / 2);
});

test('no answer is good and wrong', () => {
  expect(misses().filter(({ plausibility }) => plausibility === 'good')).toEqual([]);
});

test('nearly every right answer is good', () => {
  const doubted = attempts.filter(
    ({ isSolved, plausibility }) => isSolved && plausibility !== 'good',
  );
  expect(doubted.length, listed(doubted)).toBeLessThanOrEqual(attempts.length / 10);
});

test('every cipher is found, so a new one needs its line in KINDS', () => {
  const found = attempts.filter(({ isSolved }) => isSolved).map(({ cipher }) => cipher);
  expect(new Set(found)).toEqual(new Set(CIPHER_IDS));
});

test.each(range(2))('random letters are not called good: seed %i', async (seed) => {
  expect((await answerFor(randomLetters(seed))).plausibility).not.toBe('good');
});
