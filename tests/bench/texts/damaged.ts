// Messages as they are miscopied, or whose key starts again or changes, and how to judge their answers.
import { range } from '../../../src/core/arrays';
import { CIPHERS } from '../../../src/core/decode/ciphers';
import { createRandom, type Random } from '../../../src/core/random';
import {
  asPlayfair,
  between,
  inFives,
  keyword,
  matrix,
  order,
  passage,
  randomKey,
} from '../../support/cipher-kinds';
import { lettersOf } from '../../support/context';

const LETTERS = 600;
/** On each side of the damage, so many letters may be wrong. A slip spoils a whole block, of up to 12. */
const REACH = 12;

type Keyer = (random: Random, sentences: string[]) => string;

const periodicKey: Keyer = (random) => randomKey(random, between(random, 3, 12));
const blockKey: Keyer = (random) =>
  order(random, between(random, 3, 12))
    .map((rank) => rank + 1)
    .join(' ');

/** A plaintext, and a number of letters within its middle half. */
function draft(random: Random, sentences: string[]) {
  const plaintext = passage(random, LETTERS, sentences);
  return { plaintext, at: between(random, LETTERS / 4, (3 * LETTERS) / 4) };
}

/** Even seeds lose a letter, and odd ones gain one. */
const slipped =
  (id: string, keyOf: Keyer) => (random: Random, sentences: string[], seed: number) => {
    const { plaintext, at } = draft(random, sentences);
    const whole = lettersOf(CIPHERS[id].encipher(lettersOf(plaintext), keyOf(random, sentences)));
    const rest =
      seed % 2 ? randomKey(random, 1).replace('j', 'i') + whole.slice(at) : whole.slice(at + 1);
    const text = inFives(whole.slice(0, at) + rest);
    return { plaintext, text, damagedAt: at / whole.length, isPlayfair: id === 'playfair' };
  };

/** The second key takes over at a word. Even seeds keep the word breaks. */
const rekeyed =
  (id: string, keysOf: (random: Random, before: number) => string[]) =>
  (random: Random, sentences: string[], seed: number) => {
    const { plaintext, at } = draft(random, sentences);
    const words = plaintext.split(' ');
    const cut = words.findIndex((_, i) => lettersOf(words.slice(0, i).join('')).length >= at);
    const halves = [words.slice(0, cut), words.slice(cut)].map((half) => half.join(' '));
    const before = lettersOf(halves[0]).length;
    const keys = keysOf(random, before);
    const text = halves.map((half, i) => CIPHERS[id].encipher(half, keys[i])).join(' ');
    const damagedAt = before / lettersOf(plaintext).length;
    return { plaintext, text: seed % 2 ? inFives(text) : text, damagedAt };
  };

/** A key whose length divides the first part would start again there anyway. */
function restartingKey(random: Random, before: number) {
  const key = periodicKey(random, []);
  return before % key.length === 0 ? restartingKey(random, before) : [key, key];
}

const twice = (keyOf) => (random: Random) => [keyOf(random), keyOf(random)];
const twoShifts = (random: Random) =>
  order(random, 25)
    .slice(0, 2)
    .map((shift) => `${shift + 1}`);

export const DAMAGED_KINDS = {
  'Vigenère, a letter lost or extra': slipped('vigenere', periodicKey),
  'Beaufort, a letter lost or extra': slipped('beaufort', periodicKey),
  'Porta, a letter lost or extra': slipped('porta', periodicKey),
  'Autokey, a letter lost or extra': slipped('autokey', periodicKey),
  'Hill, a letter lost or extra': slipped('hill', matrix),
  'Keyword Playfair, a letter lost or extra': slipped('playfair', (random, sentences) =>
    keyword(random, between(random, 5, 9), sentences),
  ),
  'Blocks, a letter lost or extra': slipped('block', blockKey),
  'Vigenère, the key starts again': rekeyed('vigenere', restartingKey),
  'Vigenère, the key changes': rekeyed('vigenere', twice(periodicKey)),
  'A shift that changes': rekeyed('substitution', twoShifts),
  'Substitution, the key changes': rekeyed('substitution', twice(CIPHERS.substitution.keys.draw)),
};

/** A smaller sample is the start of a larger. */
export const damaged = (kind: string, count: number, sentences: string[]) =>
  range(count).map((seed) => DAMAGED_KINDS[kind](createRandom(seed, kind), sentences, seed));

/** The answer's letters and the true ones, without what the cipher cannot tell from padding. */
const lettersToCompare = ({ answer, plaintext, isPlayfair }) =>
  [answer.plaintext, plaintext].map((text) =>
    isPlayfair ? asPlayfair(text) : lettersOf(text).replace(/x+$/, ''),
  );

/** Whether all is right up to the damage, counted from the start, and back to it, counted from the end. */
export function isWhole(result) {
  const [found, truth] = lettersToCompare(result);
  const at = Math.round(result.damagedAt * truth.length);
  return (
    found.startsWith(truth.slice(0, at - REACH)) &&
    found.endsWith(truth.slice(at + REACH)) &&
    Math.abs(found.length - truth.length) <= REACH
  );
}

/** Levenshtein's distance from the true letters, as a share of them. */
export function editedShare(result) {
  const [found, truth] = lettersToCompare(result);
  let row = range(truth.length + 1);
  for (const letter of found) {
    const next = [row[0] + 1];
    for (const at of range(truth.length))
      next.push(Math.min(next[at] + 1, row[at + 1] + 1, row[at] + Number(letter !== truth[at])));
    row = next;
  }
  return row.at(-1) / truth.length;
}
